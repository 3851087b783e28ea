// A figure's shape, and where it came from.

import { DESCRIPTIONS, type Descriptions, type Shape, shapeFrom } from "../../api/shape.ts";
import type { Within } from "../../api/types.ts";
import * as wasm from "../../generated/core.js";
import type { FigureState } from "../types.ts";
import { descriptionsIn } from "./descriptions.ts";

/** Never changed in place, so that the undo history can share it. */
export interface Content extends Readonly<Shape> {
  /** The preset that the points came from, until they are edited. */
  readonly preset?: string | undefined;
  /** Whether the points were put one by one on an empty sheet. */
  readonly isDrawing?: boolean | undefined;
  /** Whether `within` is `hull` only because an edit has made the outline cross itself. */
  readonly isCrossed?: boolean | undefined;
  /** What the reader of a file had to say about it. */
  readonly notes?: string[] | undefined;
}

export function presetContent(name: string): Content {
  return { points: wasm.preset(name), preset: name };
}

/** A state with no points of its own describes those of `present`. `defaults` go with new points. */
export function contentOf(
  state: FigureState,
  present: Content = { points: new Float64Array() },
  defaults: Descriptions = {},
): Content {
  const described = descriptionsIn(state);
  if (state.preset !== undefined)
    return { ...presetContent(state.preset), ...defaults, ...described };
  if (!state.points) return Object.keys(described).length ? { ...present, ...described } : present;
  const shape = shapeFrom(state.points);
  return { ...shape, points: shape.points.slice(), ...defaults, ...described };
}

/** The inverse of `contentOf`. It shares the arrays, and leaves out what is empty or has its default. */
export function stateOf(content: Content): FigureState {
  const given = DESCRIPTIONS.filter(
    (name) => content[name]?.length && !(name === "axes" && content.axes === "y-up"),
  );
  return {
    ...(content.preset ? { preset: content.preset } : { points: content.points }),
    ...Object.fromEntries(given.map((name) => [name, content[name]])),
  };
}

export const hasOutline = ({ outlines, parts }: Shape): boolean =>
  Boolean(outlines?.length || parts?.length);

export const withinOf = (shape: Shape): Within =>
  shape.within ?? (hasOutline(shape) ? "outline" : "hull");

export function areEqual(one: ArrayLike<unknown> = [], other: ArrayLike<unknown> = []): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  for (let k = 0; k < one.length; k++) if (one[k] !== other[k]) return false;
  return true;
}

/** Whether they differ in nothing but their names, so that they have the same answers. */
export function isSameGeometry(one: Shape, other: Shape): boolean {
  const fields = ["points", "outlines", "parts", "crs", "within"] as const;
  const isAlike = (name: (typeof fields)[number]): boolean => areEqual(one[name], other[name]);
  return fields.every(isAlike) && (one.axes ?? "y-up") === (other.axes ?? "y-up");
}
