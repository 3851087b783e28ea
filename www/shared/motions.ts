// What the lesson and the practice page say about motions and events.

import { sweep } from "../api/index.ts";
import type { Place, Point, Step, StepEvent } from "../api/types.ts";
import type { AnchoredTriangleElement } from "../element/index.ts";
import { EVENT_NAMES as NAMES } from "../generated/catalogue.ts";
import { areaOf, vertex } from "./vectors.ts";

export const EVENT_NAMES: Partial<Record<StepEvent, string>> = NAMES;

/** In degrees: too little to see, but enough to be on one side of an event. */
export const INSTANT = 1e-6;

/** The vertex that a corner is at, or has last passed. */
const vertexOf = (place: Place): number => ("vertex" in place ? place.vertex : place.edge[0]);

export const cornersOf = ({ places: { a, b, c } }: Step): [number, number, number] => [
  vertexOf(a),
  vertexOf(b),
  vertexOf(c),
];

/** The steps of the turn at which a motion ends. */
export const eventsOf = (ring: Point[]): Step[] =>
  [...sweep(ring)].filter(
    ({ phase, events }) => phase === "turn" && events.some((event) => event in EVENT_NAMES),
  );

export function reasonForMotion({ step, geometry }: AnchoredTriangleElement): string {
  if (step?.motion === "both-slide") return "{M} is on the chord, so both ends slide.";
  if (step?.motion === "c-slides") return "{M} is below the chord, so {c} slides.";
  return geometry.M
    ? "{M} is above the chord, so {b} slides."
    : "The purple lines do not meet above the chord, so there is no {M}, and {b} slides.";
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
