// What the list knows of a drawing's points without loading them.

import { preset, solve } from "../../api/index.ts";
import { flatten, pointAt } from "../../api/points.ts";
import type { Point, Solution } from "../../api/types.ts";
import type { FigureState } from "../../element/index.ts";
import { pathsWithin } from "../sketch.ts";
import { extended, type Hash, hashOf } from "./hash.ts";

const MOST_POINTS = 80;

/** More points would take longer to solve than a frame lasts, and are shown as dots alone. */
const MOST_SOLVED = 25_000;

/** SVG paths on a square of 100. */
export interface Thumbnail {
  hull: string;
  triangle: string;
  dots: string;
}

export function pointCount({ points }: FigureState): number {
  return points ? flatten(points).length / 2 : 0;
}

/** The same for the same points, outlines, names and axes, and as good as never for others. */
export function fingerprint(
  { points = [], outlines = [], names = [], axes, preset }: FigureState,
  ofPoints: Hash = hashOf(flatten(points)),
): string {
  const letters = Uint32Array.from(new TextEncoder().encode(names.join("\n")));
  const [high, low] = extended(extended(ofPoints, Uint32Array.from(outlines)), letters);
  const { length } = flatten(points);
  const print =
    preset ?? [length, high >>> 0, low >>> 0].map((part) => part.toString(36)).join("-");
  return axes ? `${print} ${axes}` : print;
}

function solved(points: Float64Array): Solution | null {
  try {
    return solve(points);
  } catch {
    // They have no interior yet.
    return null;
  }
}

export function thumbnail(state: FigureState): Thumbnail {
  const points = flatten(state.points ?? (state.preset ? preset(state.preset) : []));
  const result = points.length <= 2 * MOST_SOLVED ? solved(points) : null;
  const sample = (count: number, index = (k: number): number => k): Point[] => {
    const length = Math.min(count, MOST_POINTS);
    return Array.from({ length }, (_, k) =>
      pointAt(points, index(Math.floor((k * count) / length))),
    );
  };
  const hull = result ? sample(result.hull.length, (k) => result.hull[k] ?? 0) : [];
  const dots = sample(points.length / 2);
  const path = pathsWithin([...hull, ...dots], state.axes);
  return {
    hull: path(hull),
    triangle: path(result?.inscribed.vertices ?? []),
    dots: dots.map((dot) => path([dot])).join(""),
  };
}
