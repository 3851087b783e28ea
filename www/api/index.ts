import { DEFAULT_ALGORITHM } from "../generated/catalogue.ts";
import * as wasm from "../generated/core.js";
import { codedError } from "./errors.ts";
import { requireInit } from "./load.ts";
import { isPair, pairs, withPlainHull } from "./points.ts";
import { type Shape, shapeFrom } from "./shape.ts";
import type {
  AnchoredTriangle,
  AxesOption,
  Direction,
  EnclosingPolygon,
  Geometry,
  InHull,
  InscribedPolygon,
  LargestOptions,
  Options,
  Point,
  Points,
  SmallestOptions,
  Solution,
  Step,
  WithinOption,
  Work,
} from "./types.ts";

export { init, type WasmSource } from "./load.ts";
export type * from "./types.ts";

/** Inside an outline, a corner that is not one of the points has the index `null`. */
type Index = number | null;

type AllOptions = Options & AxesOption & WithinOption;

/** The points' hull, the largest triangle inside the shape, and the smallest around it. */
export function solve(points: Points, options?: InHull<Options & AxesOption>): Solution;
export function solve(points: Points | Geometry, options?: AllOptions): Solution<Index>;
export function solve(points: Points | Geometry, options?: AllOptions): Solution<Index> {
  return withPlainHull(
    wasm.solve(shapeIn(points, options), algorithmIn(options), options?.onProgress),
  );
}

/** The largest convex polygon inside the shape with so many corners. With three it is `solve`'s. */
export function largest(points: Points, options?: InHull<LargestOptions>): InscribedPolygon;
export function largest(
  points: Points | Geometry,
  options?: LargestOptions & WithinOption,
): InscribedPolygon<Index>;
export function largest(
  points: Points | Geometry,
  options: LargestOptions & WithinOption = {},
): InscribedPolygon<Index> {
  return wasm.largest(shapeIn(points, options), cornersIn(options), options?.onProgress);
}

/** The smallest polygon around the points with so many corners, or the smallest parallelogram. */
export function smallest(
  points: Points | Geometry,
  options: SmallestOptions = {},
): EnclosingPolygon {
  const shape = shapeIn(points, options);
  if (options?.parallelogram && (options.corners ?? 4) !== 4)
    throw codedError("bad-corners", "a parallelogram has 4 corners");
  return wasm.smallest(shape, options?.parallelogram ? undefined : cornersIn(options));
}

/** How much an algorithm has to do to find the largest triangle. */
export function work(points: Points | Geometry, options?: Options & WithinOption): Work {
  return wasm.work(shapeIn(points, options), algorithmIn(options), options?.onProgress);
}

/** The points of a preset, such as `nine-gon` or `random:100:7`. */
export function preset(name: string): Point[] {
  requireInit();
  return pairs(wasm.preset(String(name)));
}

/**
 * The largest triangle abc whose base, bc, is at right angles to `direction`. In a concave shape, it is
 * sought in the convex piece that holds the largest triangle of all.
 */
export function anchor(
  points: Points | Geometry,
  direction: Direction,
  options?: WithinOption & AxesOption,
): AnchoredTriangle {
  const shape = shapeIn(points, options);
  if (typeof direction === "number")
    return wasm.anchor(shape, direction, null, options?.onProgress);
  if (isPair(direction)) return wasm.anchor(shape, direction[0], direction[1], options?.onProgress);
  throw codedError("bad-direction", "a direction is an angle in degrees, or a vector [x, y]");
}

type Steps<Index> = Generator<Step<Index>, void, undefined>;

/**
 * The algorithm's steps, each computed when it is asked for. Bad points throw at once. In a concave
 * shape, it runs in the convex piece that holds the largest triangle.
 */
export function sweep(points: Points, options?: InHull<Options & AxesOption>): Steps<number>;
export function sweep(points: Points | Geometry, options?: AllOptions): Steps<Index>;
export function sweep(points: Points | Geometry, options?: AllOptions): Steps<Index> {
  return drain(new wasm.Steps(shapeIn(points, options), algorithmIn(options), options?.onProgress));
}

/** Rust checks the options' names. */
function shapeIn(
  points: Points | Geometry,
  options: (AxesOption & WithinOption) | undefined,
): Shape {
  requireInit();
  const shape = shapeFrom(points);
  const named = <T>(name: T): T | undefined =>
    name === null || name === undefined ? undefined : (String(name) as T);
  return Object.assign(shape, { axes: named(options?.axes), within: named(options?.within) });
}

function cornersIn(options: LargestOptions): number {
  // A bare number in place of the options would otherwise give a triangle.
  const corners = typeof options === "object" ? (options?.corners ?? 3) : Number.NaN;
  if (!Number.isInteger(corners) || corners < 3)
    throw codedError("bad-corners", "expected { corners }, a whole number of at least 3");
  return Math.min(corners, 2 ** 32 - 1);
}

function algorithmIn(options: Options | undefined): string {
  return String(options?.algorithm ?? DEFAULT_ALGORITHM);
}

/** A sweep that is dropped without being closed is freed by the garbage collector. */
function* drain(steps: wasm.Steps): Steps<Index> {
  try {
    for (let step = steps.advance(); step; step = steps.advance()) yield step;
  } finally {
    steps.free();
  }
}
