// Drag the chord to the triangle anchored to a given u.

import { live } from "lit/directives/live.js";
import { html } from "lit/html.js";
import { anchor } from "../../api/index.ts";
import type { ChordQuestion } from "../../generated/tasks.ts";
import type { Marks } from "../../shared/marks.ts";
import { bearing, between, distance, height, plus } from "../../shared/vectors.ts";
import type { Desk } from "../desk.ts";

/** The peak is never below half of the polygon's height. */
const START = 0.3;

const ASK =
  "Drag the chord {bc} to where the triangle {abc} has the most area. Hint: move the chord towards {M}. Stop when the chord meets {M}, or when {M} jumps across the chord.";

const NO_M =
  "The purple lines spread apart, so there is no {M}. The area grows if the chord moves the way that the arrow {u} points.";

export function askChord({ points, angle, tolerance }: ChordQuestion, desk: Desk): void {
  const { state, figure } = desk;
  const [u, peak] = [bearing(angle), anchor(points, angle)];
  const best =
    height(peak.b, peak.a, u) / Math.max(...points.map((point) => height(point, peak.a, u)));
  Object.assign(figure, { angle, show: "triangle balance" });
  const [low, high] = [-tolerance, tolerance].map(
    (by) => Object.assign(figure, { chord: Math.min(best + by, 1) }).geometry.M,
  );
  // The same room all round, so that the view says nothing about the answer.
  const radius = Math.max(...points.map((point) => distance(point, [0, 0])));
  const reach = Math.max(radius, ...[low ?? [], high ?? []].flat().map(Math.abs));
  Object.assign(figure, { chord: START, viewbox: [-reach, -reach, 2 * reach, 2 * reach] });

  /** It stands on the chord, to one side of where M usually is. */
  const arrow = (): Marks => {
    const foot = between(figure.geometry.b ?? peak.b, figure.geometry.c ?? peak.c, 0.78);
    return { u: { on: [foot, plus(foot, u, radius / 3)], look: "arrow", label: "u" } };
  };

  const ask = (): void => {
    if (!desk.isOpen) return;
    const part = Math.max(0.01, Math.min(figure.chord ?? START, 0.99));
    const slide = ({ target }: Event): void => {
      figure.chord = (target as HTMLInputElement).valueAsNumber;
    };
    const submit = (): void => {
      state.submit(part);
      explain();
    };
    desk.show({
      ask: ASK,
      marks: arrow(),
      words: figure.geometry.M ? "" : NO_M,
      controls: html`<label class="slider">Chord <input type="range" min="0.01" max="0.99" step="0.01"
        .value=${live(String(part))} @input=${slide}></label>${desk.check(submit, part !== START)}`,
    });
  };

  const explain = (): void => {
    const [part, isRight] = [Number(state.answer), state.marking.marks[0]];
    const m = Object.assign(figure, { chord: part, drag: "" }).geometry.M;
    const isVertex = (end: unknown): boolean => points.map(String).includes(String(end));
    const resting = (["b", "c"] as const).find((name) => isVertex(peak[name]));
    const where = resting
      ? `{${resting}} is on a vertex, where {M} switches from above the chord to below it`
      : "the chord passes through {M}";
    const percent = (part: number): string => `${Math.ceil(100 * part - 1e-9)}%`;
    const miss = `The chord is off by ${percent(Math.abs(part - best))} of the polygon’s height, and ${percent(tolerance)} is allowed.`;
    const why = `${miss} ${m ? "The area would still grow if the chord moved towards {M}." : NO_M}`;
    desk.show({
      ask: ASK,
      marks: {
        ...arrow(),
        peakM:
          resting || m || !low
            ? undefined
            : { on: [low], look: "q hollow", label: "{M} at the peak" },
        peak: { on: [peak.a, peak.b, peak.c], look: "gold bold" },
      },
      isRight,
      words: `${isRight ? "" : `${why} `}The gold triangle is the peak. There, ${where}.`,
    });
  };

  figure.addEventListener("update", ask);
  if (desk.isOpen) ask();
  else explain();
}
