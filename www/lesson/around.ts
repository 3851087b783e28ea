// Triangles around the polygon.

import { solve } from "../api/index.ts";
import type { Point } from "../api/types.ts";
import {
  areaOf,
  bearing,
  between,
  edge,
  levelWith,
  plus,
  radiusOf,
  type Segment,
  UP,
  upright,
} from "../diagram/geometry.ts";
import { dot, type Marks, moved } from "../diagram/marks.ts";
import { INSTANT, type Moment, momentsOf } from "../diagram/moment.ts";
import { glide } from "../diagram/motion.ts";
import { arrowMark, stanceMarks } from "../diagram/stance.ts";
import type { Idea, Picture } from "./idea.ts";
import { ROUND } from "./polygons.ts";

const RADIUS = radiusOf(ROUND);

const slidingEdge = ({ motion, bEdge, cEdge }: Moment): Segment =>
  motion === "c-slides" ? cEdge : bEdge;

/** The apex comes first. It is on the line of a sliding end's edge, at twice the chord's height. */
export function outerTriangle(moment: Moment): [Point, Point, Point] {
  const { a, b, c, u } = moment;
  const apex = levelWith(slidingEdge(moment), between(a, b, 2), u);
  return [apex, between(apex, c, 2), between(apex, b, 2)];
}

const outerMarks = ([apex, ...base]: [Point, Point, Point], look = "outer"): Marks => ({
  outer: { points: [apex, ...base], look },
  base: { points: base },
});

/** The direction of u for which an edge is at the bottom. */
const angleOver = ([from, to]: Segment): number =>
  (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI + 90;

export function startAround(idea: Idea): void {
  const [momentAt, { enclosing }] = [momentsOf(ROUND), solve(ROUND)];
  let now = 0;
  const turnTo = idea.turning(ROUND, [0, 360], (angle) => {
    now = angle;
    const moment = momentAt(angle);
    const isLeast = 4 * moment.area < enclosing.area * (1 + 1e-9);
    const marks = outerMarks(outerTriangle(moment), isLeast ? "gold outline" : "outer");
    const areas = `{abc} has area ${moment.area.toFixed(1)}, and the outer triangle has ${(4 * moment.area).toFixed(1)}.`;
    return [
      { ...marks, ...stanceMarks(moment), u: arrowMark(moment) },
      isLeast ? `${areas} No direction gives less.` : areas,
    ];
  });
  const least = ROUND.map((_, k) => (angleOver(edge(ROUND, k)) + 360) % 360).reduce((one, other) =>
    momentAt(other).area < momentAt(one).area ? other : one,
  );
  idea.find("button").addEventListener("click", () => glide(idea, now, least, turnTo));
}

/** The apex stays where the whole triangle is in view. In radii: its least and most x, and y. */
const APEX_RANGE = [
  [-0.45, 0.45],
  [1.7, 2.5],
] as const;

export function startAnyAround(idea: Idea): void {
  const [momentAt, slider] = [momentsOf(ROUND), idea.find<HTMLInputElement>("input")];
  const picture = (angle: number, apex: Point): Picture => {
    const moment = momentAt(angle);
    const camera = upright(bearing(angle), [0, 0]);
    const [a, b] = [camera(moment.a), camera(moment.b)];
    const feet = ROUND.map((vertex) => levelWith([apex, camera(vertex)], a, UP)[0]);
    const [left, right]: Segment = [
      [Math.min(...feet), a[1]],
      [Math.max(...feet), a[1]],
    ];
    const part = (b[1] - a[1]) / (apex[1] - a[1]);
    const share = (100 * moment.area) / areaOf([apex, left, right]);
    const marks: Marks = {
      ...outerMarks([apex, left, right]),
      ...moved(stanceMarks(moment), camera),
      across: {
        points: [left, right].map((end) => between(end, apex, part)),
        look: "measure",
        label: "width 1 − t",
      },
      t: {
        points: [part, 0].map((k): Point => [apex[0], between(a, apex, k)[1]]),
        look: "measure",
        label: "t",
      },
      height: { points: [apex, [apex[0], a[1]]], look: "guide" },
      apex: [dot(apex, "handle", "apex"), dot(apex, "vertex")],
    };
    return [
      marks,
      `Here {t} is ${part.toFixed(2)}, and {abc} has ${share.toFixed(1)}% of the surrounding triangle’s area.`,
    ];
  };
  const corners = APEX_RANGE[0].flatMap((x) =>
    APEX_RANGE[1].map((y): Point => [x * RADIUS, y * RADIUS]),
  );
  const board = idea.board(
    corners.flatMap((apex) => Array.from({ length: 36 }, (_, k) => picture(10 * k, apex))),
  );
  let apex: Point = [0.3 * RADIUS, 2.45 * RADIUS];
  const moveTo = (point: Point): void => {
    const within = (axis: 0 | 1): number =>
      Math.max(APEX_RANGE[axis][0] * RADIUS, Math.min(point[axis], APEX_RANGE[axis][1] * RADIUS));
    apex = [within(0), within(1)];
    idea.show(board, picture(360 * slider.valueAsNumber, apex));
  };
  board.onDrag = moveTo;
  board.onArrowKey = (way) => moveTo(plus(apex, way, RADIUS / 20));
  slider.addEventListener("input", () => moveTo(apex));
  moveTo(apex);
}

/** Angles of u at which the two triangles are well apart. */
const EXAMPLES = [97, 138, 326];

export function startRebasing(idea: Idea): void {
  const momentAt = momentsOf(ROUND);
  const picture = (moment: Moment): Picture => {
    const flush = slidingEdge(moment);
    const rebased = momentAt(angleOver(flush) + INSTANT);
    const marks = {
      new: { points: outerTriangle(rebased), look: "gold outline" },
      ...stanceMarks(rebased),
      old: { points: outerTriangle(moment), look: "measure" },
      flush: { points: flush, look: "edge bold q" },
    };
    const [before, after] = [moment, rebased].map(({ area }) => Math.round(4 * area));
    const words = `The dashed triangle has area ${before}. The gold one has ${after}, which is four times the area of {abc}.`;
    return [moved(marks, upright(rebased.u, [0, 0])), words];
  };
  idea.stepping(EXAMPLES.map(momentAt).map(picture));
}
