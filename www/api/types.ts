// The types of what the functions take. Those of what they give are generated from Rust's.

import type { Algorithm, Axes, Point, Within } from "../generated/reports.ts";

export type {
  Algorithm,
  AnchoredTriangle,
  Axes,
  Boundary,
  EnclosingPolygon,
  EnclosingTriangle,
  InscribedPolygon,
  InscribedTriangle,
  Motion,
  Phase,
  Place,
  Point,
  Solution,
  Step,
  StepEvent,
  Within,
  Work,
} from "../generated/reports.ts";

/** Pairs, or flat coordinates `x0, y0, x1, y1, …`. Order, repeats and inner points do not matter. */
export type Points = ReadonlyArray<Readonly<Point> | readonly number[]> | Float64Array;

/** A GeoJSON geometry, feature or collection. A polygon's answers are inside its outline. */
export interface Geometry {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometry?: unknown;
  readonly geometries?: unknown;
  readonly features?: unknown;
  readonly properties?: unknown;
  readonly crs?: unknown;
}

/** Degrees counter-clockwise from +x, or a vector. Multiples of 45° and all vectors are exact. */
export type Direction = number | Readonly<Point>;

export interface WithinOption {
  /** `outline` for a GeoJSON polygon, and `hull` for a list of points, unless it is given. */
  within?: Within | undefined;
  /**
   * During a long search inside an outline, it hears how much of the limit is used, from 0 to 1.
   * If it throws, that cancels the search, and the call throws the same.
   */
  onProgress?: ((used: number) => void) | undefined;
}

/** With these options, every corner of an answer for a list of points is one of those points. */
export type InHull<T> = T & { within?: "hull" | undefined };

export interface Options {
  /** How to find the largest triangle; `kallus` unless given. `dobkin-snyder` can miss it. */
  algorithm?: Algorithm | undefined;
}

export interface AxesOption {
  /** With `map`, the points are longitude and latitude, and each `area` has a `groundArea` beside it. */
  axes?: Axes | undefined;
}

export interface LargestOptions extends AxesOption {
  /** A whole number, 3 unless given. With as many as the hull has, or more, the answer is the hull. */
  corners?: number | undefined;
}

export interface SmallestOptions extends LargestOptions {
  /** Whether to find the smallest parallelogram instead. */
  parallelogram?: boolean | undefined;
}

/** What every function here throws. docs/api.md lists the codes. */
export interface AnchoredTriangleError extends Error {
  code: string;
}
