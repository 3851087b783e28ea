// Triangles around the polygon.

import { anchor } from "../api/index.ts";
import type { Point } from "../api/types.ts";
import { onDrag, takeArrowKey } from "../shared/marks.ts";
import { cornersOf, eventsOf, INSTANT } from "../shared/motions.ts";
import {
  areaOf,
  bearing,
  between,
  centreOf,
  height,
  leftOf,
  minus,
  plus,
  vertex,
  wedge,
} from "../shared/vectors.ts";
import type { Idea } from "./idea.ts";

/** The point on the line through two others that is level with `level`, if u is up. */
const levelWith = (from: Point, to: Point, level: Point, u: Point): Point =>
  between(from, to, height(level, from, u) / height(to, from, u));

const jumpsOf = (ring: Point[]) =>
  eventsOf(ring).filter(({ events }) => events.includes("a-jumps"));

export function startAround(idea: Idea): void {
  const { figure } = idea;
  const least = jumpsOf(figure.points).reduce((one, other) =>
    other.area < one.area ? other : one,
  );
  idea.watch(() => {
    const { area } = anchor(figure.points, figure.angle);
    const isLeast = area < least.area * (1 + 1e-7);
    idea.find("at-mark[name=outer]").setAttribute("look", isLeast ? "gold bold" : "");
    const areas = `{abc} has area ${area.toFixed(1)}, and the outer triangle has ${(4 * area).toFixed(1)}.`;
    idea.say(isLeast ? `${areas} No direction gives less.` : areas);
  });
  idea.find("button").addEventListener("click", () => idea.glideTo(least.angle + INSTANT));
}

/** The apex stays where the whole triangle is in view: this far to the side of the polygon's centre, and above it. */
const [MAX_ASIDE, MIN_ABOVE, MAX_ABOVE] = [7, 40, 52];

export function startAnyAround(idea: Idea): void {
  const { figure } = idea;
  const [ring, centre] = [figure.points, centreOf(figure.points)];
  let [aside, above] = [7, 51];
  const show = (): void => {
    const [u, { a, b, area }] = [bearing(figure.angle), anchor(ring, figure.angle)];
    const apex = plus(plus(centre, u, above), leftOf(u), -aside);
    const feet = ring
      .map((point) => levelWith(apex, point, a, u))
      .sort((p, q) => wedge(minus(p, q), u));
    const [left, right, foot] = [
      vertex(feet, 0),
      vertex(feet, -1),
      plus(apex, u, -height(apex, a, u)),
    ];
    const t = height(b, a, u) / height(apex, a, u);
    idea.mark({
      outer: { on: [apex, left, right] },
      base: { on: [left, right], look: "invisible" },
      across: {
        on: [right, left].map((end) => between(end, apex, t)),
        look: "dashed",
        label: "width 1 − {t}",
      },
      t: { on: [between(foot, apex, t), foot], look: "dashed", label: "t" },
      height: { on: [apex, foot], look: "muted dotted" },
      apex: [
        { on: [apex], look: "halo" },
        { on: [apex], label: "apex" },
      ],
    });
    const share = (100 * area) / areaOf([apex, left, right]);
    idea.say(
      `Here {t} is ${t.toFixed(2)}, and {abc} has ${share.toFixed(1)}% of the surrounding triangle’s area.`,
    );
  };
  const moveTo = ([x, y]: Point): void => {
    aside = Math.max(-MAX_ASIDE, Math.min(x, MAX_ASIDE));
    above = Math.max(MIN_ABOVE, Math.min(y, MAX_ABOVE));
    show();
  };
  onDrag(figure, (point) => {
    const u = bearing(figure.angle);
    moveTo([wedge(minus(point, centre), u), height(point, centre, u)]);
  });
  idea.find(".apex").addEventListener("keydown", (event) => {
    const way = takeArrowKey(event);
    if (way) moveTo(plus([aside, above], way));
  });
  idea.watch(show);
}

/** Angles of u at which the two triangles are well apart. */
const EXAMPLES = [97, 138, 326];

export function startRebasing(idea: Idea): void {
  const { figure } = idea;
  const ring = figure.points;
  idea.stepping(EXAMPLES, (angle) => {
    const step = eventsOf(ring).findLast((step) => step.angle <= angle);
    if (!step) return;
    // The apex is on the line of a sliding end's edge, at twice the chord's height.
    const [start, { a, b, c, area }] = [
      cornersOf(step)[step.motion === "c-slides" ? 2 : 1],
      anchor(ring, angle),
    ];
    const end = (start + 1) % ring.length;
    const apex = levelWith(
      vertex(ring, start),
      vertex(ring, end),
      between(a, b, 2),
      bearing(angle),
    );
    const jump = jumpsOf(ring).find((jump) => cornersOf(jump)[0] === end) ?? step;
    figure.angle = jump.angle + INSTANT;
    idea.mark({
      old: { on: [apex, between(apex, c, 2), between(apex, b, 2)], look: "dashed" },
      flush: { on: [start, end], look: "q bold" },
    });
    const [before, after] = [area, jump.area].map((area) => Math.round(4 * area));
    idea.say(
      `The dashed triangle has area ${before}. The gold one has ${after}, which is four times the area of {abc}.`,
    );
  });
}

export function startApex(idea: Idea): void {
  idea.watch(() => {
    const { motion } = idea.figure.step ?? {};
    const edges = ["B B'", "C C'"].filter((_, k) => motion !== ["c-slides", "b-slides"][k]);
    idea.mark({ sliding: edges.map((on) => ({ on, look: "q bold" })) });
  });
}
