// The names and the formulas that a program works with.

import { anchor } from "../api/index.ts";
import type { Point } from "../api/types.ts";
import { between, type Segment, UP } from "../diagram/geometry.ts";
import { dot, type Marks } from "../diagram/marks.ts";
import { aheadMarks, type Moment, reasonForMotion } from "../diagram/moment.ts";
import {
  balanceMarks,
  midpointOf,
  partOfHeight,
  type Stance,
  stanceAtHeight,
  stanceMarks,
} from "../diagram/stance.ts";
import { outerTriangle } from "./around.ts";
import type { Idea, Picture } from "./idea.ts";
import { turnThrough } from "./motions.ts";
import { EVERY_EVENT, ON_AN_EDGE } from "./polygons.ts";

const named = (points: Record<string, Point>): Marks =>
  Object.fromEntries(Object.entries(points).map(([name, at]) => [name, dot(at, "vertex", name)]));

const edgeEnds = ({ bEdge, cEdge }: Stance): Marks =>
  named({ B: bEdge[0], "B′": bEdge[1], C: cEdge[0], "C′": cEdge[1] });

const names = (moment: Moment): Marks => ({
  d: { points: [moment.b, between(moment.b, moment.c, 0.25)], look: "arrow bold", label: "d" },
  ...edgeEnds(moment),
  ...named({ "A′": moment.aEdge[1] }),
});

export function startNames(idea: Idea): void {
  turnThrough(idea, EVERY_EVENT, (moment) => {
    return [{ ...balanceMarks(moment), ...names(moment) }];
  });
}

export function startFormulas(idea: Idea): void {
  turnThrough(idea, EVERY_EVENT, (moment) => {
    const m = midpointOf(moment);
    const marks = { ...aheadMarks(moment), ...names(moment), M: m && dot(m, "q hollow", "M") };
    return [marks, reasonForMotion(moment)];
  });
}

/** The chord rises from an edge, vertex by vertex, to a peak that is at a vertex. */
export function startRising(idea: Idea): void {
  const ring = ON_AN_EDGE;
  const part = (point: Point): number => partOfHeight(ring, UP, point);
  const peak = part(anchor(ring, 90).b);
  const levels = [...new Set(ring.map(part))]
    .filter((level) => level <= peak)
    .sort((p, q) => p - q);
  const pictures = levels.map((level): Picture => {
    const stance = { ...stanceAtHeight(ring, UP, level + 1e-9), a: ring[1] ?? [0, 0] };
    const tops: Segment = [stance.bEdge[1], stance.cEdge[0]];
    const [name, p] = part(tops[0]) <= part(tops[1]) ? ["{B}′", tops[0]] : ["{C}", tops[1]];
    const reason = midpointOf(stance)
      ? "{M} is above {p}, so {Q} > 0 there."
      : "The edges spread apart, so {Q} > 0.";
    const words =
      level === peak
        ? "For the edges above the chord, {M} is below the chord, so {Q} < 0. This is the peak."
        : `The next vertex up, {p}, is ${name}. ${reason} The chord rises to {p}.`;
    const marks = {
      ...stanceMarks(stance, true),
      ...balanceMarks(stance),
      ...edgeEnds(stance),
      p: level === peak ? undefined : dot(p, "handle", "p"),
    };
    return [marks, words];
  });
  idea.stepping(pictures);
}

export function startApex(idea: Idea): void {
  turnThrough(idea, EVERY_EVENT, (moment) => {
    const [apex, left, right] = outerTriangle(moment);
    const corners = [dot(left, "vertex", "2c − T"), dot(right, "vertex", "2b − T")];
    const edges = [moment.bEdge, moment.cEdge].filter(
      (_, k) => moment.motion !== ["c-slides", "b-slides"][k],
    );
    const marks = {
      outer: { points: [apex, left, right], look: "outer" },
      sliding: edges.map((points) => ({ points, look: "edge q" })),
      corners,
      ...named({ T: apex }),
    };
    return [marks];
  });
}
