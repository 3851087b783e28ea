// The two halves of a figure's state.

import type { FigureState } from "../element/index.ts";

/** How the figure is shown, and at which moment. */
export function lookOf({
  points,
  outlines,
  names,
  axes,
  preset,
  ...look
}: FigureState): FigureState {
  return look;
}

/** Its points, with all that describes them. */
export function shapeOf(state: FigureState): FigureState {
  const { angle, step, show, family, algorithm, corners, ...shape } = state;
  return shape;
}
