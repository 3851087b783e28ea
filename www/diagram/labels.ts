// Puts each label near its mark, where it is least in the way. All is in pixels.

import type { Point } from "../api/types.ts";
import type { Segment } from "./geometry.ts";
import { bearing, between, centreOf, distance, edge, minus, plus, unit } from "./geometry.ts";
import { has, type Mark } from "./marks.ts";

export interface Label {
  mark: Mark;
  /** A class in marks.css. */
  type: "letter" | "number" | "note";
  at: Point;
}

/** Half the height, and the width of a character. Letters choose their places first. */
const SIZES = { letter: [10, 12], number: [7, 7], note: [8, 7] } as const;

const WAYS = Array.from({ length: 24 }, (_, k) => bearing(15 * k));

function typeOf({ label = "" }: Mark): Label["type"] {
  return /^\d+$/.test(label) ? "number" : /^\p{L}[′₁₂]?$/u.test(label) ? "letter" : "note";
}

function gap([x, y]: Point, [[p, q], [r, s]]: Segment): number {
  const [across, down] = [r - p, s - q];
  const part = ((x - p) * across + (y - q) * down) / (across ** 2 + down ** 2 || 1);
  const along = Math.max(0, Math.min(part, 1));
  return Math.sqrt((x - p - along * across) ** 2 + (y - q - along * down) ** 2);
}

function anchors(mark: Mark): Point[] {
  const [from = [0, 0], to, third] = mark.points;
  if (third) return [centreOf(mark.points)];
  const parts = has(mark, "arrow") ? [1] : has(mark, "rival") ? [1, 0.85, 0.7] : [0.5, 0.35, 0.65];
  return to ? parts.map((part) => between(from, to, part)) : [from];
}

export function placeLabels(marks: Mark[], [width, height]: Point): Label[] {
  const centre = centreOf(marks.find((mark) => has(mark, "polygon"))?.points ?? [[0, 0]]);
  const obstacles = marks.flatMap((mark) => {
    const isFaint = ["bare", "shade", "spine", "guide"].some((look) => has(mark, look));
    const thickness = mark.points.length > 1 ? 2 : has(mark, "vertex") ? 4 : 8;
    const sides = mark.points.slice(mark.points.length === 2 ? 1 : 0);
    return mark.look && !isFaint
      ? sides.map((_, k) => ({ segment: edge(mark.points, k), thickness, weight: 1 }))
      : [];
  });

  const place = (mark: Mark, type: Label["type"]): Label => {
    const [half, character] = SIZES[type];
    const wing = Math.max(0, ((mark.label?.length ?? 0) * character) / 2 - half);
    const spine = ([x, y]: Point): Segment => [
      [x - wing, y],
      [x + wing, y],
    ];
    const crowding = (at: Point): number => {
      const samples = wing ? [0, 0.2, 0.4, 0.6, 0.8, 1].map((k) => between(...spine(at), k)) : [at];
      let sum = 9 * Math.max(0, wing + half - Math.min(at[0], width - at[0]));
      sum += 9 * Math.max(0, half - Math.min(at[1], height - at[1]));
      for (const { segment, thickness, weight } of obstacles) {
        const least = Math.min(...samples.map((sample) => gap(sample, segment)));
        sum += weight * Math.max(0, half + thickness - least);
      }
      return sum;
    };
    const near = half + (has(mark, "corner") || has(mark, "hollow") ? 9 : 6);
    const behind = (has(mark, "arrow") && mark.points[0]) || centre;
    const places = anchors(mark).flatMap((anchor, rank) =>
      WAYS.flatMap((way) =>
        [0, 7].map((further) => {
          const at = plus(plus(anchor, way, near + further), [wing * way[0], 0]);
          const inwards = distance(way, unit(minus(anchor, behind)));
          return { at, cost: inwards + rank + further / 4 };
        }),
      ),
    );
    let best = { at: centre, cost: Infinity };
    // The best-liked places come first, so most of the others need no test.
    for (const { at, cost } of places.sort((one, other) => one.cost - other.cost)) {
      const total = cost < best.cost ? cost + crowding(at) : Infinity;
      if (total < best.cost) best = { at, cost: total };
    }
    const { at } = best;
    obstacles.push({ segment: spine(at), thickness: half, weight: 4 });
    return { mark, type, at };
  };

  return (Object.keys(SIZES) as Label["type"][]).flatMap((type) =>
    marks.filter((mark) => mark.label && typeOf(mark) === type).map((mark) => place(mark, type)),
  );
}
