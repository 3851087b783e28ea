import { USUAL_ALGORITHM } from "../generated/catalogue.ts";
import * as wasm from "../generated/core.js";
import { codedError } from "./errors.ts";
import { requireInit } from "./load.ts";
import { flatten, isPair, pairs, withPlainHull } from "./points.ts";
import type {
  AnchoredTriangle,
  AxesOption,
  Direction,
  EnclosingPolygon,
  InscribedPolygon,
  LargestOptions,
  Options,
  Point,
  Points,
  SmallestOptions,
  Solution,
  Step,
  Work,
} from "./types.ts";

export { init, type WasmSource } from "./load.ts";
export type * from "./types.ts";

/** The points' hull, the largest triangle inside it and the smallest around it. */
export function solve(points: Points, options?: Options & AxesOption): Solution {
  requireInit();
  return withPlainHull(wasm.solve(flatten(points), algorithmIn(options), axesIn(options)));
}

/** The largest polygon inside the points' hull with so many corners. With three it is `solve`'s. */
export function largest(points: Points, options: LargestOptions = {}): InscribedPolygon {
  requireInit();
  return wasm.largest(flatten(points), cornersIn(options), axesIn(options));
}

/** The smallest polygon around the points with so many corners, or the smallest parallelogram. */
export function smallest(points: Points, options: SmallestOptions = {}): EnclosingPolygon {
  requireInit();
  if (options?.parallelogram && (options.corners ?? 4) !== 4)
    throw codedError("bad-corners", "a parallelogram has 4 corners");
  const corners = options?.parallelogram ? undefined : cornersIn(options);
  return wasm.smallest(flatten(points), corners, axesIn(options));
}

/** How much an algorithm has to do to find the largest triangle. */
export function work(points: Points, options?: Options): Work {
  requireInit();
  return wasm.work(flatten(points), algorithmIn(options));
}

/** The points of a preset, such as `nine-gon` or `random:100:7`. */
export function preset(name: string): Point[] {
  requireInit();
  return pairs(wasm.preset(String(name)));
}

/** The largest triangle abc in the points' hull whose base, bc, is at right angles to `direction`. */
export function anchor(points: Points, direction: Direction): AnchoredTriangle {
  requireInit();
  if (typeof direction === "number") return wasm.anchor(flatten(points), direction);
  if (isPair(direction)) return wasm.anchor(flatten(points), direction[0], direction[1]);
  throw codedError("bad-direction", "a direction is an angle in degrees, or a vector [x, y]");
}

/** The algorithm's steps, each computed when it is asked for. Bad points throw at once. */
export function sweep(points: Points, options?: Options): Generator<Step, void, undefined> {
  requireInit();
  return drain(new wasm.Steps(flatten(points), algorithmIn(options)));
}

function cornersIn(options: LargestOptions): number {
  // A bare number in place of the options would otherwise give a triangle.
  const corners = typeof options === "object" ? (options?.corners ?? 3) : Number.NaN;
  if (!Number.isInteger(corners) || corners < 3)
    throw codedError("bad-corners", "expected { corners }, a whole number of at least 3");
  return Math.min(corners, 2 ** 32 - 1);
}

function axesIn(options: AxesOption | undefined): string {
  return String(options?.axes ?? "y-up");
}

function algorithmIn(options: Options | undefined): string {
  return String(options?.algorithm ?? USUAL_ALGORITHM);
}

/** A sweep that is dropped without being closed is freed by the garbage collector. */
function* drain(steps: wasm.Steps): Generator<Step, void, undefined> {
  try {
    for (let step = steps.advance(); step; step = steps.advance()) yield step;
  } finally {
    steps.free();
  }
}
