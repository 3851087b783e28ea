// The greedy walk on the 9-gon, step by step, beside its landscape.

import { render } from "lit/html.js";
import { preset, solve, sweep } from "../api/index.ts";
import { areaOf, vertex } from "../diagram/geometry.ts";
import { polygonMarks, triangleMarks } from "../diagram/marks.ts";
import { vertexOf } from "../diagram/moment.ts";
import type { Idea } from "./idea.ts";
import { type Cell, drawLandscape, isPeak, type Landscape, percent } from "./landscape.ts";

export function startGreedy(idea: Idea): void {
  const [ring, algorithm] = [preset("nine-gon"), "dobkin-snyder"] as const;
  const [answer, found] = [solve(ring).inscribed, solve(ring, { algorithm }).inscribed];
  const steps = [...sweep(ring, { algorithm })]
    .slice(0, -1)
    .map(({ places: { a, b, c } }) => ({ a: vertexOf(a), cell: [b, c].map(vertexOf) as Cell }))
    .filter((step, k, all) => JSON.stringify(step) !== JSON.stringify(all[k - 1]));
  const board = idea.board([[polygonMarks(ring)]]);
  let place = 0;

  const show = (chosen?: Cell): void => {
    const { a = 0, cell = [1, 2] } = steps[place] ?? {};
    const corners = (ends: Cell) => [a, ...ends].map((index) => vertex(ring, index));
    const landscape: Landscape = {
      ...{ n: ring.length, a, chosen, choose: show },
      share: (ends) => areaOf(corners(ends)) / answer.area,
      path: steps.filter((step, k) => step.a === a && k <= place).map((step) => step.cell),
    };
    const [b, c] = chosen ?? cell;
    board.show({
      ...polygonMarks(ring, true),
      answer: { points: answer.vertices, look: "gold outline" },
      ...triangleMarks({ a: vertex(ring, a), b: vertex(ring, b), c: vertex(ring, c) }),
    });
    render(drawLandscape(landscape), idea.find(".landscape"));
    for (const [k, button] of buttons.entries())
      button.ariaPressed = String(answer.indices[k] === a);

    const next = steps[place + 1];
    const move =
      next?.a === a
        ? `Next, {${next.cell[0] === b ? "c" : "b"}} moves, because that loses no area.`
        : `Moving {b} or {c} on would lose area${isPeak(landscape, cell) ? ": this is a peak" : ""}. ${next ? "Next, {a} moves." : "The walk is over."}`;
    const state = `{a} is on ${a}, {b} on ${b} and {c} on ${c}, with ${percent(landscape.share([b, c]))}% of the largest area.`;
    idea.say(chosen ? state : `${state} ${move}`);
  };
  const goTo = (index: number): void => {
    place = (index + steps.length) % steps.length;
    show();
  };
  const hold = (a?: number): void => goTo(steps.findLastIndex((step) => step.a === a));
  const buttons = idea.offer(answer.indices.map(String), (k) => hold(answer.indices[k]));
  idea.onStep((by) => goTo(by ? place + by : 0));
  // It opens where the walk does best.
  hold(found.indices.find((index) => answer.indices.includes(index)));
}
