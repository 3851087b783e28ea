// Shapes that are not convex.

import { seeded } from "../../../bench/random.ts";

/** The largest triangle inside has an area of 50/9, and that in its hull has 35. */
export const L = [
  [0, 0],
  [10, 0],
  [10, 1],
  [1, 1],
  [1, 7],
  [0, 7],
];

/** With many thin arms, its search is long. */
export const star = (arms, waist) =>
  Array.from({ length: 2 * arms }, (_, k) =>
    [Math.cos, Math.sin].map((along) => (k % 2 ? waist : 1) * along((k * Math.PI) / arms)),
  );

/** A state with every kind of description. Between them, seeds 0 to 5 have each of the axes and each `within`. */
export function randomShape(seed) {
  const random = seeded(seed + 1);
  const [points, outlines, parts] = [[], [], []];
  for (const x of [10, 13].slice(0, 1 + (seed % 2))) {
    const first = points.length;
    for (const radius of [1, 0.2].slice(0, random() < 0.5 ? 1 : 2)) {
      const ring = star(3 + Math.floor(3 * random()), 0.4);
      outlines.push(points.length, ring.length);
      points.push(...ring.map(([p, q]) => [x + radius * p, 50 + radius * q * (1 + random() / 4)]));
    }
    parts.push(first, points.length - first);
  }
  return plainShape({
    points,
    outlines,
    parts: parts.length > 2 ? parts : [],
    names: ["A", "", '<b>"&,'].slice(0, random() < 0.5 ? 1 : 3),
    axes: [undefined, "y-down", "map"][seed % 3],
    crs: seed % 3 === 2 ? undefined : 'EPSG:27700 "<a>"',
    within: [undefined, "hull", "outline"][(seed >> 1) % 3],
  });
}

/** The shape in a state, with arrays that can be compared. */
export const plainShape = ({
  points,
  outlines = [],
  parts = [],
  names = [],
  axes,
  crs,
  within,
}) => ({
  points: Object.values(points).flat(),
  outlines: Object.values(outlines),
  parts: Object.values(parts),
  names,
  axes,
  crs,
  within,
});

export const stateOfShape = (shape) => ({
  ...shape,
  points: Float64Array.from(shape.points),
  parts: shape.parts.length ? shape.parts : undefined,
});
