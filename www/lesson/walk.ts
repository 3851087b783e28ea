// Jin's walk, with a figure for each step of the argument.

import { solve, sweep } from "../api/index.ts";
import type { Point, Step } from "../api/types.ts";
import {
  between,
  centreOf,
  edge,
  leftOf,
  minus,
  plus,
  unit,
  upright,
  vertex,
} from "../diagram/geometry.ts";
import { dot, type Marks, moved, polygonMarks } from "../diagram/marks.ts";
import { momentsOf, vertexOf } from "../diagram/moment.ts";
import { bestMove, parallelMarks } from "../diagram/stable.ts";
import {
  arrowMark,
  balanceMarks,
  midpointOf,
  type Stance,
  stanceMarks,
} from "../diagram/stance.ts";
import type { Idea, Picture } from "./idea.ts";
import { WALKED as ring } from "./polygons.ts";

type Triple = [a: number, b: number, c: number];

const at = (index: number): Point => vertex(ring, index);

function stanceOn([a, b, c]: Triple): Stance {
  const u = unit(leftOf(minus(at(b), at(c))));
  return { ring, u, a: at(a), b: at(b), c: at(c), bEdge: edge(ring, b), cEdge: edge(ring, c) };
}

const tripleOf = ({ places: { a, b, c } }: Step): Triple => [vertexOf(a), vertexOf(b), vertexOf(c)];

/** The steps at which M decides which end moves. */
const decisions = (): Step[] =>
  [...sweep(ring, { algorithm: "jin" })].filter(({ events }) =>
    events.some((event) => event.endsWith("ruled-out")),
  );

const movesB = ({ events }: Step): boolean => events.includes("b-ruled-out");

function example(): Triple {
  const step = decisions().find(movesB);
  return step ? tripleOf(step) : [0, 1, 2];
}

export function startStable(idea: Idea): void {
  const [a, b, c] = solve(ring).inscribed.indices;
  const picture = (indices: Triple): Picture => {
    const [corners, move] = [indices.map(at), bestMove(ring, indices)];
    const parallels = parallelMarks(corners);
    const marks = {
      ...polygonMarks(ring, true),
      abc: { points: corners, look: "triangle" },
      parallels,
      // The lines' ends make room for them.
      ends: parallels.map(({ points }) => ({ points: points.slice(0, 1) })),
      gain: move && dot(at(move[1]), "handle q"),
    };
    const words = move
      ? `This triangle is not 3-stable. Vertex ${move[1]} is beyond the line through corner ${move[0]}, so that corner gains by moving there.`
      : "This triangle is 3-stable. No vertex is beyond any of the three lines.";
    return [marks, words];
  };
  idea.stepping([picture([a, b, c]), picture([a, b, (c + 1) % ring.length])]);
}

export function startStableIsAnchored(idea: Idea): void {
  const [p, q, r] = solve(ring).inscribed.indices;
  const turns: Triple[] = [
    [p, q, r],
    [q, r, p],
    [r, p, q],
  ];
  idea.stepping(
    turns.map((triple, k): Picture => {
      const stance = stanceOn(triple);
      const { a, b, c } = stance;
      const apex = plus(b, minus(c, a));
      const outer = { points: [apex, between(apex, b, 2), between(apex, c, 2)], look: "measure" };
      const marks = { outer, ...stanceMarks(stance), u: arrowMark(stance) };
      return [marks, `Side ${k + 1} of 3 is the chord. The triangle is anchored to this {u}.`];
    }),
  );
}

export function startHop(idea: Idea): void {
  const stance = stanceOn(example());
  const marks: Marks = {
    ...stanceMarks(stance),
    ...balanceMarks(stance),
    hop: { points: stance.bEdge, look: "arrow bold b" },
  };
  idea.stepping([[moved(marks, upright(stance.u, centreOf(ring)))]]);
}

export function startNoneMissed(idea: Idea): void {
  const [triple, momentAt] = [example(), momentsOf(ring)];
  const [[a, b, c], { u }] = [triple, stanceOn(triple)];
  const m = midpointOf(stanceOn(triple));
  const start = ((Math.atan2(u[1], u[0]) * 180) / Math.PI + 360) % 360;
  const later = Array.from(
    { length: (a - c - 1 + ring.length) % ring.length },
    (_, k) => c + k + 1,
  );
  idea.turning(ring, [start, start + 70], (angle) => {
    const moment = momentAt(angle);
    const marks: Marks = {
      ...stanceMarks(moment),
      u: arrowMark(moment),
      ours: { points: [at(b), at(c)], look: "edge q" },
      skipped: later.map((end) => ({ points: [at(b), at(end)], look: "measure q" })),
      M: m && dot(m, "q hollow", "M"),
      B: dot(at(b), "vertex", "B"),
      C: dot(at(c), "vertex", "C"),
    };
    const words =
      "The purple chord and {M} belong to the walk. The grey triangle belongs to the sweep.";
    return [moved(marks, upright(u, centreOf(ring))), words];
  });
}

export function startWalk(idea: Idea): void {
  const steps = decisions();
  const pictures = steps.map((step, k): Picture => {
    const stance = stanceOn(tripleOf(step));
    const [end, side, points] = movesB(step)
      ? ["b", "above", stance.bEdge]
      : ["c", "below", stance.cEdge];
    const reason = midpointOf(stance) ? `{M} is ${side} the chord` : "There is no {M}";
    const marks = {
      ...stanceMarks(stance, true),
      ...balanceMarks(stance),
      hop: { points, look: `arrow bold ${end}` },
    };
    return [
      moved(marks, upright(stance.u, centreOf(ring))),
      `Step ${k + 1} of ${steps.length + 1}. {a} has moved as far from the chord as it can. The area is ${step.area}. ${reason}, so {${end}} moves on.`,
    ];
  });
  const { vertices, area } = solve(ring).inscribed;
  idea.stepping([
    ...pictures,
    [
      { ...polygonMarks(ring, true), largest: { points: vertices, look: "gold" } },
      `Last step. {a} has reached the vertex where {b} began, so the walk stops. Its best triangle has area ${area}.`,
    ],
  ]);
}
