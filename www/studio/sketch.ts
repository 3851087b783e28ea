// Points as small SVG paths, for thumbnails and for choosing among a file's shapes.

import type { Axes, Point } from "../api/types.ts";

/** Gives a function from a run of points to a path, in which `all` fill a square of 100. */
export function pathsWithin(all: Point[], axes?: Axes): (run: Point[]) => string {
  const [[left, right], [bottom, top]] = ([0, 1] as const).map((axis) =>
    all.reduce<Point>(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  ) as [Point, Point];
  const across = axes === "map" ? Math.cos(((bottom + top) * Math.PI) / 360) : 1;
  const down = axes === "y-down" ? 1 : -1;
  const side = Math.max((right - left) * across, top - bottom) || 1;
  const place = ([x, y]: Point): string =>
    [(x - (left + right) / 2) * across, (y - (bottom + top) / 2) * down]
      .map((offset) => (50 + 100 * (offset / side)).toFixed(1))
      .join(" ");
  return (run) => (run.length ? `M${run.map(place).join("L")}z` : "");
}
