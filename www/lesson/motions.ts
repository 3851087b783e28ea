// A few motions of the sweep. The polygon turns clockwise, so that u always points up.

import type { Point } from "../api/types.ts";
import { between, centreOf, edge, type Segment, upright } from "../diagram/geometry.ts";
import { dot, type Marks, moved } from "../diagram/marks.ts";
import {
  aheadMarks,
  EVENT_NAMES,
  INSTANT,
  type Moment,
  momentsOf,
  pivotOf,
  reasonForMotion,
  slidingMarks,
} from "../diagram/moment.ts";
import { glide } from "../diagram/motion.ts";
import { balanceMarks, midpointOf, restingMarks, stanceMarks } from "../diagram/stance.ts";
import type { Idea, Picture } from "./idea.ts";
import { A_JUMP, B_RESTS, BOTH_SLIDE, C_RESTS, EVERY_EVENT, type Stretch } from "./polygons.ts";

/** The part of the stretch that is left off at each end, so that no event is about to happen. */
const TRIM = 0.08;

/** A single motion is shown with its pivot held still. */
export function turnThrough(
  idea: Idea,
  { ring, angles: [first, last] }: Stretch,
  picture: (moment: Moment, angle: number) => Picture,
): (angle: number) => void {
  const momentAt = momentsOf(ring);
  const [{ from }, { until }] = [momentAt(first), momentAt(last)];
  const trim = first === last ? TRIM * (until - from) : INSTANT;
  return idea.turning(ring, [from + trim, until - trim], (angle) => {
    const moment = momentAt(angle);
    const [marks, words = ""] = picture(moment, angle);
    const camera = upright(moment.u, first === last ? pivotOf(moment) : centreOf(ring));
    return [moved({ ...stanceMarks(moment), ...marks }, camera), words];
  });
}

const edgeBefore = (ring: Point[], [start]: Segment): Segment =>
  edge(ring, ring.indexOf(start) - 1);

export function startCResting(idea: Idea): void {
  turnThrough(idea, C_RESTS, (moment) => {
    const upper = edgeBefore(moment.ring, moment.cEdge);
    return [{ ...restingMarks(moment, "cEdge", [moment.cEdge, upper]), ...slidingMarks(moment) }];
  });
}

export function startBResting(idea: Idea): void {
  turnThrough(idea, B_RESTS, (moment) => {
    const lower = edgeBefore(moment.ring, moment.bEdge);
    return [{ ...restingMarks(moment, "bEdge", [lower, moment.bEdge]), ...slidingMarks(moment) }];
  });
}

const motionMarks = (moment: Moment): Marks => ({
  ...balanceMarks(moment),
  ...slidingMarks(moment),
});

export function startBothSliding(idea: Idea): void {
  turnThrough(idea, BOTH_SLIDE, (moment) => [motionMarks(moment)]);
}

export function startRule(idea: Idea): void {
  turnThrough(idea, EVERY_EVENT, (moment) => {
    const { ring, motion, cEdge } = moment;
    const upper = { ...moment, cEdge: edgeBefore(ring, cEdge) };
    const other = motion === "b-slides" && balanceMarks(upper, "₂", "idle");
    return [
      { ...other, upper: { points: upper.cEdge }, ...motionMarks(moment) },
      reasonForMotion(moment),
    ];
  });
}

export function startEvents(idea: Idea): void {
  const momentAt = momentsOf(EVERY_EVENT.ring);
  const [first, last] = EVERY_EVENT.angles;
  let now = first;
  const turnTo = turnThrough(idea, EVERY_EVENT, (moment, angle) => {
    now = angle;
    const next = moment.coming.map((event) => EVENT_NAMES[event]).join(" and ");
    return [
      { ...balanceMarks(moment), ...aheadMarks(moment, moment.coming) },
      `${reasonForMotion(moment)} The next event is “${next}”.`,
    ];
  });
  idea.onStep(() => {
    const [{ until }, end] = [momentAt(now), momentAt(last).until];
    if (now >= end - 2 * INSTANT) turnTo(momentAt(first).from + INSTANT);
    else glide(idea, now, Math.min(until + INSTANT, end - INSTANT), turnTo);
  });
}

export function startJump(idea: Idea): void {
  const momentAt = momentsOf(A_JUMP.ring);
  const [before, after] = [momentAt(A_JUMP.angles[0]), momentAt(A_JUMP.angles[1])];
  const picture = (angle: number, other: Moment, label: string, words: string): Picture => {
    const moment = momentAt(angle);
    const otherM: Point = midpointOf(other) ?? other.a;
    const marks: Marks = {
      ...stanceMarks(moment),
      ...balanceMarks(moment),
      "a-edge": { points: before.aEdge, look: "edge a" },
      other: [
        dot(other.a, "corner a idle"),
        dot(other.a, "vertex", label),
        dot(otherM, "q hollow idle"),
        { points: [other.a, between(other.a, otherM, 2)], look: "q spine idle" },
      ],
    };
    return [moved(marks, upright(moment.u, [0, 0])), words];
  };
  idea.stepping([
    picture(
      after.from + INSTANT,
      before,
      "a was here",
      "Just after the jump, {M} is still on the chord.",
    ),
    picture(
      after.from - INSTANT,
      after,
      "a jumps to here",
      "Just before the jump, {M} is on the chord.",
    ),
  ]);
}
