// The lesson's polygons. Most were found by a search, so that in their figures the events are well
// apart, and M and X stay in view. All are strictly convex and counter-clockwise.

import { pairs, parsePoints } from "../api/points.ts";
import type { Point } from "../api/types.ts";

const ring = (text: string): Point[] => pairs(parsePoints(text));

export const HILL = ring("0,0 8,2 11,8 6,14 1,17 -4,14 -10,9 -7,2");
export const ROOF = ring("-1.5,0 5,1.5 1,7.5 -1,7.5 -5,1.5");
export const LEDGE = ring("0,0 6,1 4,4 0,6 -2,6 -4,1");
export const ON_AN_EDGE = ring("-4,0 4,0 10,4 8,10 3,15 -3,15 -10,6");
export const ROUND = ring("17,9 5,20 -11,16 -17,5 -15,-13 1,-16 15,-6");
export const WALKED = ring("16,4 7,16 -4,21 -18,4 -17,-11 8,-16 17,-8");

/** Some motions in a row: those under way at two angles of u, and any between them. */
export interface Stretch {
  ring: Point[];
  angles: [first: number, last: number];
}

const stretch = (points: string, first: number, last = first): Stretch => ({
  ring: ring(points),
  angles: [first, last],
});

export const C_RESTS = stretch("-79,-24 -37,-51 59,-40 76,5 40,40 -22,49 -66,21", 90);
export const B_RESTS = stretch("66,21 22,49 -40,40 -76,5 -59,-40 37,-51 79,-24", 90);
export const BOTH_SLIDE = stretch("16,3 -4,19 -16,1 -10,-13 11,-17", 200);
export const EVERY_EVENT = stretch("20,7 0,20 -11,18 -15,-8 1,-21 11,-16", -5, 40);
export const A_JUMP = stretch("19,8 8,18 -14,10 -21,0 0,-16 14,-11", 280, 300);
