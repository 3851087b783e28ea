// The sweep at any angle of u, and the marks of what could happen next.

import { anchor, sweep } from "../api/index.ts";
import type { Motion, Place, Point, StepEvent } from "../api/types.ts";
import {
  bearing,
  distance,
  edge,
  minus,
  plus,
  radiusOf,
  room,
  type Segment,
  unit,
} from "./geometry.ts";
import type { Mark, Marks } from "./marks.ts";
import { midpointOf, type Stance } from "./stance.ts";

export interface Moment extends Stance {
  aEdge: Segment;
  area: number;
  motion: Motion;
  /** The angles at which this motion starts and ends, and the events that end it. */
  from: number;
  until: number;
  coming: StepEvent[];
}

export const EVENT_NAMES: Partial<Record<StepEvent, string>> = {
  "b-arrives": "{b} arrives",
  "c-arrives": "{c} arrives",
  "a-jumps": "{a} jumps",
  balance: "chord meets {M}",
};

/** In degrees: too little to see, but enough to be on one side of an event. */
export const INSTANT = 1e-6;

/** The vertex that a corner is at, or has last passed. */
export const vertexOf = (place: Place): number =>
  "vertex" in place ? place.vertex : place.edge[0];

/** For a strictly convex, counter-clockwise ring. The angle may be from −360° to 720°. */
export function momentsOf(ring: Point[]): (angle: number) => Moment {
  const turn = [...sweep(ring)].filter(
    ({ phase, events }) => phase === "turn" && events.some((event) => event in EVENT_NAMES),
  );
  const steps = [-720, -360, 0, 360, 720].flatMap((laps) =>
    turn.map((step) => ({ ...step, angle: step.angle + laps })),
  );
  return (angle) => {
    const index = steps.findLastIndex((step) => step.angle <= angle);
    const [step, next] = [steps[index], steps[index + 1]];
    if (!step || !next) throw new RangeError(`${angle}° is too far round`);
    const ahead = (corner: "a" | "b" | "c"): Segment => edge(ring, vertexOf(step.places[corner]));
    const { b, c, area } = anchor(ring, angle);
    return {
      ...{ ring, u: bearing(angle), a: step.a, b, c, area },
      ...{ aEdge: ahead("a"), bEdge: ahead("b"), cEdge: ahead("c") },
      ...{ motion: step.motion, from: step.angle, until: next.angle, coming: next.events },
    };
  };
}

/** The point that the chord turns about. */
export function pivotOf(moment: Moment): Point {
  const { motion, b, c } = moment;
  return motion === "b-slides" ? c : motion === "c-slides" ? b : (midpointOf(moment) ?? b);
}

export function reasonForMotion(moment: Moment): string {
  if (moment.motion === "both-slide") return "{M} is on the chord, so both ends slide.";
  if (moment.motion === "c-slides") return "{M} is below the chord, so {c} slides.";
  return midpointOf(moment)
    ? "{M} is above the chord, so {b} slides."
    : "The purple lines do not meet above the chord, so there is no {M}, and {b} slides.";
}

/** An arrow along its edge from each end that slides. */
export function slidingMarks({ motion, ring, b, c, bEdge, cEdge }: Moment): Marks {
  const arrow = (end: Point, [from, to]: Segment, look: string): Mark => ({
    points: [end, plus(end, unit(minus(to, from)), 0.24 * radiusOf(ring))],
    look: `arrow bold ${look}`,
  });
  return {
    sliding: [
      motion === "c-slides" ? undefined : arrow(b, bEdge, "b"),
      motion === "b-slides" ? undefined : arrow(c, cEdge, "c"),
    ],
  };
}

/** Where the chord would lie at each event that could end the motion. Some may be picked out. */
export function aheadMarks(moment: Moment, picked: StepEvent[] = []): Marks {
  const { ring, motion, aEdge, bEdge, cEdge } = moment;
  const [pivot, m] = [pivotOf(moment), midpointOf(moment)];
  const rival = (event: StepEvent, look: string, through: Point, least = 0): Marks => {
    const way = unit(minus(through, pivot));
    const end = (sign: number, least: number): Point =>
      plus(pivot, way, sign * Math.max(least, room(ring, pivot, plus([0, 0], way, sign))));
    return {
      [event]: {
        points: [motion === "both-slide" ? end(-1, 0) : pivot, end(1, least)],
        look: `rival ${look} ${picked.includes(event) ? "bold" : ""}`,
        label: EVENT_NAMES[event]?.replace(/[{}]/g, "") ?? "",
      },
    };
  };
  const shortest = 0.6 * radiusOf(ring);
  const parallel = plus(pivot, minus(aEdge[1], aEdge[0]), motion === "c-slides" ? -1 : 1);
  return {
    "a-edge": { points: aEdge, look: "edge a" },
    ...rival("a-jumps", "a", parallel, shortest),
    ...(motion !== "c-slides" && rival("b-arrives", "b", bEdge[1], distance(pivot, bEdge[1]))),
    ...(motion !== "b-slides" && rival("c-arrives", "c", cEdge[1], distance(pivot, cEdge[1]))),
    ...(motion !== "both-slide" &&
      m &&
      rival("balance", "q", m, Math.max(distance(pivot, m), shortest))),
  };
}
