import { shapeOfGeometry } from "../generated/core.js";
import type { Shape } from "../generated/reports.ts";
import { flatten } from "./points.ts";
import type { Geometry, Points } from "./types.ts";

export type { Shape };

/** All that a shape has besides its points. Each is also an attribute, and a field of a link. */
export const DESCRIPTIONS = ["outlines", "parts", "names", "axes", "crs", "within"] as const;

export type Description = (typeof DESCRIPTIONS)[number];

export type Descriptions = Pick<Shape, Description>;

export function isGeometry(points: unknown): points is Geometry {
  return typeof (points as Geometry | undefined)?.type === "string";
}

/** A flat array is passed through, not copied. */
export function shapeFrom(points: Points | Geometry): Shape {
  return isGeometry(points) ? shapeOfGeometry(points) : { points: flatten(points) };
}
