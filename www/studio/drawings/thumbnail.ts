// What the list knows of a drawing's points without loading them.

import { pointAt } from "../../api/points.ts";
import type { Shape } from "../../api/shape.ts";
import type { Point, Solution } from "../../api/types.ts";
import type { FigureState } from "../../element/index.ts";
import { Model } from "../../generated/core.js";
import { pathsWithin } from "../sketch.ts";
import { pointsOf, rustShapeOf } from "../state.ts";
import { extended, type Hash, hashOf } from "./hash.ts";

const MAX_POINTS = 80;
const MAX_OUTLINES = 20;

/** More points would take longer to solve than a frame lasts, and are shown as dots alone. */
const MAX_SOLVED = 25_000;

/** SVG paths on a square of 100. */
export interface Thumbnail {
  /** The outlines, if the answer is inside those. */
  hull: string;
  triangle: string;
  dots: string;
}

export const pointCount = (state: FigureState): number => pointsOf(state).length / 2;

/**
 * The same for the same shape, and as good as never for another. Stored drawings have it, so it must
 * not change for any shape that an earlier release could hold. All of those were within the hull.
 */
export function fingerprintOf(
  state: FigureState,
  ofPoints: Hash = hashOf(pointsOf(state)),
): string {
  const { outlines = [], parts = [], names = [], axes, crs, within, preset } = state;
  const letters = Uint32Array.from(new TextEncoder().encode(names.join("\n")));
  const [high, low] = [outlines, letters, parts].reduce<Hash>(
    (hash, words) => extended(hash, Uint32Array.from(words)),
    ofPoints,
  );
  const fingerprint =
    preset ??
    [pointsOf(state).length, high >>> 0, low >>> 0].map((part) => part.toString(36)).join("-");
  const isAsOfOld = within === (outlines.length ? "hull" : undefined);
  return [fingerprint, axes, crs, !isAsOfOld && (within ?? "default")].filter(Boolean).join(" ");
}

/** A model stops a long search early, which the function `solve` would not. */
function solved(shape: Shape): [Solution<number | null> | null, isInPiece: boolean] {
  let model: Model | undefined;
  try {
    model = new Model(shape, new Float64Array());
    return [model.result(), Boolean(model.summary()?.isInPiece)];
  } catch {
    // A backup may hold anything.
    return [null, false];
  } finally {
    model?.free();
  }
}

export function thumbnail(state: FigureState): Thumbnail {
  const shape = rustShapeOf(state);
  const { points, outlines = [] } = shape;
  const [result, isInPiece] = points.length <= 2 * MAX_SOLVED ? solved(shape) : [null, false];
  const sample = (count: number, index = (k: number): number => k): Point[] => {
    const length = Math.min(count, MAX_POINTS);
    return Array.from({ length }, (_, k) =>
      pointAt(points, index(Math.floor((k * count) / length))),
    );
  };
  const hull = result ? sample(result.hull.length, (k) => result.hull[k] ?? 0) : [];
  const runs = Array.from(
    { length: outlines.length >> 1 },
    (_, k) => [outlines[2 * k] ?? 0, outlines[2 * k + 1] ?? 0] as const,
  );
  const longest = runs.sort((p, q) => q[1] - p[1]).slice(0, MAX_OUTLINES);
  const rings = isInPiece
    ? longest.map(([start, length]) => sample(length, (k) => start + k))
    : [hull];
  const dots = sample(points.length / 2);
  const path = pathsWithin([...hull, ...dots], state.axes);
  return {
    hull: rings.map(path).join(""),
    triangle: path(result?.inscribed.vertices ?? []),
    dots: dots.map((dot) => path([dot])).join(""),
  };
}
