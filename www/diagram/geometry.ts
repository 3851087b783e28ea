// The places of marks. They are only drawn: the core decides everything.

import type { Point } from "../api/types.ts";

export type Segment = [Point, Point];

export const UP: Point = [0, 1];

export const plus = ([x, y]: Point, [p, q]: Point, times = 1): Point => [
  x + times * p,
  y + times * q,
];
export const minus = (point: Point, other: Point): Point => plus(point, other, -1);
export const between = (point: Point, other: Point, part = 0.5): Point =>
  plus(point, minus(other, point), part);
export const wedge = ([x, y]: Point, [p, q]: Point): number => x * q - y * p;
export const distance = (point: Point, other: Point): number => Math.hypot(...minus(point, other));
export const leftOf = ([x, y]: Point): Point => [-y, x];
export const unit = (way: Point): Point => plus([0, 0], way, 1 / (Math.hypot(...way) || 1));

export const bearing = (degrees: number): Point => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
];

/** How far a point is beyond another, along the unit vector u. */
export const height = (point: Point, over: Point, u: Point): number =>
  wedge(minus(point, over), leftOf(u));

export const areaOf = ([a, b, c]: Point[]): number =>
  a && b && c ? Math.abs(wedge(minus(b, a), minus(c, a))) / 2 : 0;

/** The vertex with this number, going round as often as need be. */
export const vertex = (ring: Point[], index: number): Point =>
  ring.at(index % ring.length) ?? [0, 0];

/** The edge that leaves a vertex of a counter-clockwise ring. */
export const edge = (ring: Point[], index: number): Segment => [
  vertex(ring, index),
  vertex(ring, index + 1),
];

export const centreOf = (points: Point[]): Point =>
  points.reduce((sum, point) => plus(sum, point, 1 / points.length), [0, 0]);

export const radiusOf = (points: Point[]): number =>
  points.reduce((most, point) => Math.max(most, distance(point, centreOf(points))), 0);

/** The point on a segment's line that is level with `level`, if u is up. */
export const levelWith = ([from, to]: Segment, level: Point, u: Point): Point =>
  between(from, to, height(level, from, u) / height(to, from, u));

/** X: where the lines of b's and c's counter-clockwise edges meet, if they converge. */
export function meeting([from, to]: Segment, [start, end]: Segment): Point | undefined {
  const [along, other] = [minus(to, from), minus(end, start)];
  const turn = wedge(along, other);
  return turn > 0 ? plus(from, along, wedge(minus(start, from), other) / turn) : undefined;
}

/** How far a point in the ring can go along a unit vector, and stay in. */
export function room(ring: Point[], from: Point, way: Point): number {
  const limits = ring.map((_, index) => {
    const [start, end] = edge(ring, index);
    const closing = wedge(way, unit(minus(end, start)));
    return closing > 1e-9 ? wedge(minus(start, from), unit(minus(end, start))) / closing : Infinity;
  });
  return Math.min(...limits);
}

/** Turns the plane about a point, which becomes the origin, until u points up. */
export const upright =
  (u: Point, about: Point) =>
  (point: Point): Point => [wedge(minus(point, about), u), height(point, about, u)];
