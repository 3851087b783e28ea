// A figure's points, with all that describes them.

import { flatten } from "../../api/points.ts";
import type { Axes } from "../../api/types.ts";
import * as wasm from "../../generated/core.js";
import type { FigureState } from "../types.ts";
import { tidyNames } from "./names.ts";
import { readAxes } from "./settings.ts";

/** Never changed in place, so that the undo history can share it. */
export interface Content {
  readonly coordinates: Float64Array;
  /** Runs of points to join: a first index and a length for each. */
  readonly outlines?: Uint32Array | undefined;
  /** Of the points in order, as far as any has one. */
  readonly names?: readonly string[] | undefined;
  /** What the coordinates mean. */
  readonly axes?: Axes | undefined;
  /** The preset that the points came from, until they are edited. */
  readonly preset?: string | undefined;
  /** Whether the points were put one by one on an empty sheet. */
  readonly isDrawing?: boolean | undefined;
  /** What the reader of a file had to say about it. */
  readonly notes?: string[] | undefined;
}

export function presetContent(name: string): Content {
  return { coordinates: wasm.preset(name), preset: name };
}

/** A state with no points of its own describes those of `present`. */
export function contentOf(
  { points, outlines = [], names, axes, preset }: FigureState,
  present: Content = { coordinates: new Float64Array() },
  defaultAxes?: Axes,
): Content {
  let content = present;
  if (preset !== undefined) content = presetContent(preset);
  else if (points)
    content = { coordinates: flatten(points).slice(), outlines: Uint32Array.from(outlines) };
  if (axes || content !== present) content = { ...content, axes: readAxes(axes) ?? defaultAxes };
  return names ? { ...content, names: tidyNames(names) } : content;
}

/** The inverse of `contentOf`. It shares the arrays. */
export function stateOf({ coordinates, outlines, names, axes, preset }: Content): FigureState {
  return {
    ...(preset ? { preset } : { points: coordinates }),
    ...(outlines?.length && { outlines }),
    ...(names?.length && { names }),
    ...(axes && axes !== "y-up" && { axes }),
  };
}

export function areEqual<T>(one: ArrayLike<T> = [], other: ArrayLike<T> = []): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  for (let k = 0; k < one.length; k++) if (one[k] !== other[k]) return false;
  return true;
}

export function isSameContent(one: Content, other: Content): boolean {
  return (
    areEqual(one.coordinates, other.coordinates) &&
    areEqual(one.outlines, other.outlines) &&
    areEqual(one.names, other.names) &&
    (one.axes ?? "y-up") === (other.axes ?? "y-up")
  );
}
