// What still stands between the moving vertex and the places that fool the walk.

import { solve, sweep } from "../../api/index.ts";
import type { Point } from "../../api/types.ts";
import { cornersOf } from "../../shared/motions.ts";
import { centreOf, minus, unit, vertex, wedge } from "../../shared/vectors.ts";

/** A line that every right place is beyond, because one triangle must be larger than another. */
export interface Hurdle {
  /** How far a place is beyond the line. */
  past: (place: Point) => number;
  /** The unit vector that crosses the line. */
  way: Point;
  /** The triangle that `meaning` calls purple. */
  triangle: Triple;
  /** The one that it calls dotted. */
  rival?: Triple;
  /** What holds beyond the line, and what that does to the walk. */
  meaning: string;
}

/** The walk goes clockwise, and so do these vertices. */
type Triple = number[];

export const namesOf = (triple: Triple): string => triple.toSorted().join("–");

export function hurdlesOf(points: Point[], loose: number, rightPlaces: Point[]): Hurdle[] {
  const [goal, n] = [centreOf(rightPlaces), points.length];
  const area = (triple: Triple, place: Point): number => {
    const corner = (k: number): Point => vertex(points.with(loose, place), triple[k] ?? 0);
    return wedge(minus(corner(2), corner(0)), minus(corner(1), corner(0)));
  };
  const hurdle = (larger: Triple, smaller: Triple, triangle: Triple, meaning: string): Hurdle => {
    // An area is a linear function of one corner's place.
    const lead = (place: Point): number => area(larger, place) - area(smaller, place);
    const slope: Point = [lead([1, 0]) - lead([0, 0]), lead([0, 1]) - lead([0, 0])];
    return {
      past: (place) => lead(place) / Math.hypot(...slope),
      way: unit(slope),
      triangle,
      meaning,
    };
  };

  const ring = points.with(loose, goal);
  const largest = solve(ring).inscribed.indices.toReversed();
  const visited = [...sweep(ring, { algorithm: "dobkin-snyder" })].map(cornersOf);
  const comparisons = visited.flatMap((here) => [
    {
      rival: largest,
      ...hurdle(
        largest,
        here,
        here,
        `the dotted triangle, ${namesOf(largest)}, is larger than the purple triangle, where the walk can get stuck`,
      ),
    },
    ...[1, 2].flatMap((k) => {
      const [from = 0, to] = [here[k], ((here[k] ?? 0) + n - 1) % n];
      const step = `move the purple triangle’s corner from ${from} to ${to}`;
      return [
        hurdle(
          here,
          here.with(k, to),
          here,
          `the walk will not ${step}, because that would lose area`,
        ),
        hurdle(here.with(k, to), here, here, `the walk will ${step}, which leads it astray`),
      ];
    }),
  ]);
  const corner = [loose + 1, loose, loose + n - 1].map((index) => index % n);
  const isVertex = hurdle(corner, [0, 0, 0], [], "the point is a vertex of the polygon again");
  return [...comparisons, isVertex].filter(
    ({ past }) => Number.isFinite(past(goal)) && rightPlaces.every((place) => past(place) >= 0),
  );
}
