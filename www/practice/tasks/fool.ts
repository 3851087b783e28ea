// Move a vertex until the greedy walk fails.

import { html } from "lit/html.js";
import { solve } from "../../api/index.ts";
import type { Point } from "../../api/types.ts";
import type { FoolQuestion } from "../../generated/tasks.ts";
import { ARROW_KEYS, type Mark, type Marks, onDrag, takeArrowKey } from "../../shared/marks.ts";
import { bearing, distance, leftOf, minus, plus, unit, vertex } from "../../shared/vectors.ts";
import type { Desk } from "../desk.ts";
import { hurdlesOf, namesOf } from "./fool-guide.ts";

/** The places that are tried, from the middle of the circle to its edge. */
const SAMPLES = 24;

/** How many presses of an arrow go that far. */
const NUDGES = 12;

const ARROWS = { Left: "←", Up: "↑", Down: "↓", Right: "→" };

export function askFool({ points, loose, reach }: FoolQuestion, desk: Desk): void {
  const { state, figure } = desk;
  const [start, pitch] = [vertex(points, loose), reach / SAMPLES];
  const ask = `The largest triangle is gold. Move vertex ${loose}, keeping it within the circle, until the greedy walk misses the largest triangle. Hint: cross each dashed line as it appears.`;
  const circle: Mark = {
    on: Array.from({ length: 72 }, (_, k) => plus(start, bearing(5 * k), reach)),
    look: "muted dotted",
  };
  const fit = (isClose: boolean): void => {
    const shown = [
      ...(isClose ? [] : points),
      plus(start, [reach, reach]),
      minus(start, [reach, reach]),
    ];
    const [low, high] = [Math.min, Math.max].map((pick) =>
      shown.reduce(([x, y], [s, t]) => [pick(x, s), pick(y, t)]),
    ) as [Point, Point];
    figure.viewbox = [...low, ...minus(high, low)].join(" ");
  };
  Object.assign(figure, { show: "numbers", className: "board held" });
  fit(false);

  const outcome = (place: Point) => {
    const moved = points.with(loose, place);
    const largest = solve(moved).inscribed;
    const found = solve(moved, { algorithm: "dobkin-snyder" }).inscribed;
    return { moved, largest, found, isFooled: found.area < largest.area };
  };
  const steps = Array.from({ length: 2 * SAMPLES + 1 }, (_, k) => pitch * (k - SAMPLES));
  const rightPlaces = steps
    .flatMap((y) => steps.map((x) => plus(start, [x, y])))
    .filter((point) => distance(point, start) <= reach && outcome(point).isFooled);
  const hurdles = hurdlesOf(points, loose, rightPlaces);

  /** The line that the vertex is farthest behind. */
  const guide = (place: Point): [Marks, string] => {
    const [next] = hurdles.toSorted((one, other) => one.past(place) - other.past(place));
    if (!next || next.past(place) > 0) {
      const [nearest = place] = rightPlaces.toSorted(
        (p, q) => distance(p, place) - distance(q, place),
      );
      const on = [place, plus(place, unit(minus(nearest, place)), reach / 2)];
      return [{ hurdle: { on, look: "q arrow" } }, "Try moving the way that the arrow points."];
    }
    const foot = plus(place, next.way, -next.past(place));
    const line = [1, -1].map((side) => plus(foot, leftOf(next.way), side * reach));
    const marks = {
      compared: next.triangle.length > 0 && { on: next.triangle, look: "q bold" },
      rival: next.rival && { on: next.rival, look: "bold dotted" },
      hurdle: { on: line, look: "q dashed" },
    };
    return [marks, `Once vertex ${loose} is across the dashed line, ${next.meaning}.`];
  };
  const picture = (place: Point): [Marks, string] => {
    const { moved, largest, found, isFooled } = outcome(place);
    const [marks, advice] = guide(place);
    figure.points = moved;
    const all: Marks = {
      largest: { on: largest.indices, look: "gold bold filled" },
      ...(isFooled ? { found: { on: found.indices, look: "bold filled" } } : marks),
      circle,
      loose: { on: [loose], look: "q bold" },
    };
    const fooled = `The walk is fooled. It finds the thickly outlined triangle, ${namesOf(found.indices)}, which is smaller than the gold one.`;
    return [all, isFooled ? fooled : `The walk finds the gold triangle. ${advice}`];
  };

  let place = start;
  const nudge = (way?: Point): void => way && moveTo(plus(place, way, reach / NUDGES));
  const onKey = (event: KeyboardEvent): void => nudge(takeArrowKey(event));
  const button = ([name, sign]: [string, string]): unknown =>
    html`<button type="button" aria-label=${name} @click=${() => nudge(ARROW_KEYS[`Arrow${name}`])}>${sign}</button>`;
  let isClose = false;
  const zoom = (): void => {
    isClose = !isClose;
    fit(isClose);
    moveTo(place);
  };
  const submit = (): void => {
    state.submit(place);
    explain();
  };
  const moveTo = (point: Point): void => {
    if (!desk.isOpen) return;
    // Rounding must not take it out of the circle.
    const part = Math.min(1, (reach - 1) / distance(point, start));
    place = plus(start, minus(point, start), part).map(Math.round) as Point;
    const [marks, words] = picture(place);
    const controls = html`<fieldset tabindex="-1" @keydown=${onKey}><legend>Move vertex ${loose}</legend>
      ${Object.entries(ARROWS).map(button)}
      <button type="button" @click=${zoom}>${isClose ? "Zoom out" : "Zoom in"}</button></fieldset>
      <div class="line">${desk.check(submit, Boolean(marks.found))}
        <button type="button" ?disabled=${Boolean(marks.found)} @click=${desk.once(submit)}>Give up</button></div>`;
    desk.show({ ask, marks, controls, words });
  };

  /** A strip for each run of right places in a row. */
  const shading = (): Mark[] => {
    const isNext = (k: number): boolean =>
      distance(vertex(rightPlaces, k), vertex(rightPlaces, k + 1)) < 1.1 * pitch &&
      vertex(rightPlaces, k)[1] === vertex(rightPlaces, k + 1)[1];
    const ends = rightPlaces.filter((_, k) => k === rightPlaces.length - 1 || !isNext(k));
    return rightPlaces
      .filter((_, k) => k === 0 || !isNext(k - 1))
      .map((first, run) => ({
        on: [45, 135, 225, 315].map((angle) =>
          plus(
            Math.abs(angle - 180) < 90 ? first : vertex(ends, run),
            bearing(angle),
            pitch / Math.SQRT2,
          ),
        ),
        look: "q shaded",
      }));
  };
  const explain = (): void => {
    // The triangles that it speaks of are out of view while the picture is zoomed in.
    fit(false);
    const [marks, words] = picture(state.answer as Point);
    desk.show({
      ask,
      marks: { ...marks, shade: shading() },
      isRight: state.marking.marks[0],
      words: `${words} The purple shading shows every place in the circle that fools the walk.`,
    });
  };

  // The vertex follows the pointer's movement, so that a finger need not cover it.
  let held = start;
  onDrag(figure, (point, from) => {
    if (point === from) held = distance(point, start) < reach ? point : place;
    moveTo(plus(held, minus(point, from)));
  });
  if (desk.isOpen) moveTo(start);
  else explain();
}
