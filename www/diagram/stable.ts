// The test of whether a corner of a triangle gains by moving alone.

import type { Point } from "../api/types.ts";
import { areaOf, minus, plus, vertex } from "./geometry.ts";
import type { Mark } from "./marks.ts";

/** Through each corner, a line parallel to the opposite side, and `reach` times as long each way. */
export function parallelMarks(corners: Point[], reach = 1): Mark[] {
  return corners.map((corner, k) => {
    const side = minus(vertex(corners, k + 1), vertex(corners, k + 2));
    return { points: [plus(corner, side, reach), plus(corner, side, -reach)], look: "measure" };
  });
}

/** The best move of one corner, from one vertex to another, if any move gains. */
export function bestMove(ring: Point[], indices: number[]): [number, number] | undefined {
  const area = (some: number[]): number => areaOf(some.map((index) => vertex(ring, index)));
  const moves = indices.flatMap((from, k) =>
    ring.map((_, to) => ({ from, to, gain: area(indices.with(k, to)) - area(indices) })),
  );
  const { from, to, gain } = moves.reduce((best, move) => (move.gain > best.gain ? move : best));
  return gain > 0 ? [from, to] : undefined;
}
