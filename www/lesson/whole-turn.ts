// The element itself, through a whole turn of u.

import { sweep } from "../api/index.ts";
import { between, plus, radiusOf } from "../diagram/geometry.ts";
import { dot, type Marks } from "../diagram/marks.ts";
import { momentsOf, pivotOf } from "../diagram/moment.ts";
import { glide, stopGliding } from "../diagram/motion.ts";
import type { AnchoredTriangleElement } from "../element/index.ts";
import type { Idea } from "./idea.ts";
import { figureOf, follow } from "./overlay.ts";

/** The slider turns u, and so does a sideways drag on the picture. */
function turnBySlider(idea: Idea, figure: AnchoredTriangleElement, marks: () => Marks): void {
  const slider = idea.find<HTMLInputElement>("input");
  const turnTo = (angle: number): void => {
    stopGliding(idea);
    figure.angle = Math.max(0, Math.min(angle, Number(slider.max)));
  };
  slider.addEventListener("input", () => turnTo(slider.valueAsNumber));
  figure.addEventListener("pointermove", (event) => {
    const isOnPlot = event.composedPath().some((node) => (node as Element).matches?.(".foot"));
    if (event.buttons === 1 && !isOnPlot) turnTo(figure.angle + event.movementX);
  });
  follow(idea, figure, () => {
    slider.valueAsNumber = figure.angle;
    return marks();
  });
}

export async function startSeesaw(idea: Idea): Promise<void> {
  const figure = await figureOf(idea);
  const momentAt = momentsOf(figure.points);
  turnBySlider(idea, figure, () => {
    const moment = momentAt(figure.angle);
    const pivot = { "b-slides": "{c}", "c-slides": "{b}" }[String(moment.motion)] ?? "{M}";
    idea.say(`The chord is turning about ${pivot}.`);
    return {
      pivot: [
        dot(pivotOf(moment), "q handle"),
        pivot === "{M}" ? dot(pivotOf(moment), "q hollow", "M") : undefined,
      ],
    };
  });
}

export async function startFamily(idea: Idea): Promise<void> {
  const figure = await figureOf(idea);
  const largest = figure.result?.inscribed.area;
  const maxima = [...sweep(figure.points)].filter(({ area }) => area === largest);
  const degrees = (angle: number): string => `${Math.round(angle)}°`;
  idea.offer(
    maxima.map(({ angle }) => degrees(angle)),
    (index) =>
      glide(idea, figure.angle, maxima[index]?.angle ?? 0, (angle) => {
        figure.angle = angle;
      }),
  );
  const arrows = maxima.map(({ b, c, direction }) => {
    const foot = between(b, c, 0.25);
    const tip = plus(foot, direction, 0.25 * radiusOf(figure.points));
    return { points: [foot, tip], look: "arrow gold bold" };
  });
  figure.angle = maxima[0]?.angle ?? 0;
  turnBySlider(idea, figure, () => ({
    maxima: arrows,
    largest: { points: figure.result?.inscribed.vertices ?? [] },
  }));
}
