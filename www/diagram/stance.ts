// A triangle with its chord across a polygon, and the marks that tell which way its area grows.

import type { Point } from "../api/types.ts";
import {
  between,
  distance,
  edge,
  height,
  levelWith,
  meeting,
  minus,
  plus,
  radiusOf,
  type Segment,
  unit,
} from "./geometry.ts";
import { dot, type Mark, type Marks, polygonMarks, triangleMarks } from "./marks.ts";

export interface Stance {
  ring: Point[];
  u: Point;
  a: Point;
  b: Point;
  c: Point;
  /** Both run counter-clockwise. */
  bEdge: Segment;
  cEdge: Segment;
}

/** The lowest vertex and the highest, if u is up. */
export function extremes(ring: Point[], u: Point): Segment {
  const sorted = ring.toSorted((one, other) => height(one, other, u));
  return [sorted[0] ?? [0, 0], sorted.at(-1) ?? [0, 0]];
}

/** A point's height as a part of the polygon's. */
export function partOfHeight(ring: Point[], u: Point, point: Point): number {
  const [a, top] = extremes(ring, u);
  return height(point, a, u) / height(top, a, u);
}

export function stanceAtHeight(ring: Point[], u: Point, part: number): Stance {
  const [a, top] = extremes(ring, u);
  const level = between(a, top, Math.max(1e-9, Math.min(part, 1 - 1e-9)));
  const isAbove = (point: Point): boolean => height(point, level, u) > 0;
  const crossing = (rises: boolean): Segment =>
    ring
      .map((_, index) => edge(ring, index))
      .find(([from, to]) => isAbove(to) === rises && isAbove(from) !== rises) ?? [a, top];
  const [bEdge, cEdge] = [crossing(true), crossing(false)];
  return { ring, u, a, b: levelWith(bEdge, level, u), c: levelWith(cEdge, level, u), bEdge, cEdge };
}

export const stanceMarks = (stance: Stance, isNumbered = false): Marks => ({
  ...polygonMarks(stance.ring, isNumbered),
  ...triangleMarks(stance),
});

/** The arrow u, standing on the chord, to one side of where M usually is. */
export function arrowMark({ ring, u, b, c }: Stance): Mark {
  const foot = between(b, c, 0.78);
  return { points: [foot, plus(foot, u, 0.33 * radiusOf(ring))], look: "arrow", label: "u" };
}

export function midpointOf({ a, bEdge, cEdge }: Stance): Point | undefined {
  const x = meeting(bEdge, cEdge);
  return x && between(a, x);
}

/** The two edges, their lines, X, M and Q. A suffix, such as a prime, goes after each name. */
export function balanceMarks(stance: Stance, suffix = "", look = ""): Marks {
  const { ring, u, a, b, c, bEdge, cEdge } = stance;
  const [x, m, radius] = [meeting(bEdge, cEdge), midpointOf(stance), radiusOf(ring)];
  const foot = m && plus(m, u, -height(m, b, u));
  const line = (points: Point[], kind: string): Mark => ({ points, look: `q ${kind} ${look}` });
  const side = ([from, to]: Segment): Mark[] => [
    line([from, to], "edge"),
    line([to, x ?? plus(to, unit(minus(to, from)), 9 * radius)], "ray"),
  ];
  const hasBar = m && Math.abs(height(m, b, u)) > 0.13 * radius && !suffix;
  const marks: Marks = {
    edges: [...side(bEdge), ...side([cEdge[1], cEdge[0]])],
    spine: x && line([a, x], "spine"),
    level:
      foot && distance(foot, between(b, c)) > distance(b, c) / 2
        ? { points: [distance(foot, b) < distance(foot, c) ? b : c, foot], look: "guide" }
        : undefined,
    M: m && dot(m, `q hollow ${look}`, `M${suffix}`),
    X: x && dot(x, `q ${look}`, `X${suffix}`),
    Q: m && foot && { ...line([foot, m], "gap"), label: hasBar ? "Q" : "" },
  };
  return Object.fromEntries(Object.entries(marks).map(([name, mark]) => [name + suffix, mark]));
}

/** Both edges of a resting end, each with its own M. `way` fades the upper (1) or the lower (−1). */
export function restingMarks(
  stance: Stance,
  end: "bEdge" | "cEdge",
  [lower, upper]: [Segment, Segment],
  way = 0,
): Marks {
  return {
    ...balanceMarks({ ...stance, [end]: lower }, "₁", way < 0 ? "idle" : ""),
    ...balanceMarks({ ...stance, [end]: upper }, "₂", way > 0 ? "idle" : ""),
    lower: { points: lower },
    upper: { points: upper },
  };
}
