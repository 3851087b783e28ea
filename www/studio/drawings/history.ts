// A drawing's undo history, as it is saved.

import type { AnchoredTriangleElement, FigureState } from "../../element/index.ts";
import { AXES, COORDINATE_LIMIT, WITHIN } from "../../generated/catalogue.ts";
import { decode, encode } from "../link.ts";
import { migrated, rustShapeOf } from "../state.ts";
import { pointCount } from "./thumbnail.ts";

export type EditHistory = AnchoredTriangleElement["history"];

export const NO_HISTORY: EditHistory = { past: [], future: [] };

/** This many points fit in a browser's history entry, and in its 5 MB of localStorage. */
const MAX_SMALL_POINTS = 25_000;

/** The whole history is written at every save, so it must stay short. */
const MAX_PAST_STEPS = 100;

const totalPoints = (states: readonly FigureState[]): number =>
  states.reduce((sum, state) => sum + pointCount(state), 0);

export const isSmall = (state: FigureState, { past, future }: EditHistory): boolean =>
  totalPoints([state, ...past, ...future]) <= MAX_SMALL_POINTS;

/** Drops the first steps if they only added points to an empty sheet. Undo then stops at the polygon as first drawn. */
function sinceStart(past: readonly FigureState[], present: FigureState): readonly FigureState[] {
  const counts = [...past, present].map(pointCount);
  if (counts[0] !== 0 || past[0]?.preset) return past;
  return past.slice(counts.findIndex((count, k) => count >= (counts[k + 1] ?? 0)));
}

/** Keeps every Redo step and the latest Undo step. Older Undo steps are kept while there is room. */
export function historyToSave({ past, future }: EditHistory, present: FigureState): EditHistory {
  const kept = sinceStart(past, present).slice(-MAX_PAST_STEPS);
  while (kept.length > 1 && !isSmall(present, { past: kept, future })) kept.shift();
  return { past: kept, future };
}

export const migratedHistory = ({ past, future }: EditHistory, version?: number): EditHistory => ({
  past: past.map((state) => migrated(state, version)),
  future: future.map((state) => migrated(state, version)),
});

/** Each step in the format of a link. */
export type HistoryText = Record<keyof EditHistory, string[]>;

export const encodeHistory = ({ past, future }: EditHistory): HistoryText => ({
  past: past.map(encode),
  future: future.map(encode),
});

/** It throws unless every step can be shown. */
export function decodeHistory(
  { past, future }: HistoryText = { past: [], future: [] },
): EditHistory {
  const decodeStep = (text: string): FigureState => {
    const state = decode(text);
    const {
      points,
      axes = "y-up",
      within = "hull",
      outlines = [],
      parts = [],
    } = rustShapeOf(state);
    const isKnown = AXES.includes(axes) && WITHIN.includes(within);
    if (
      points.some((x) => Math.abs(x) > COORDINATE_LIMIT) ||
      !isKnown ||
      outlines.length % 2 ||
      parts.length % 2
    )
      throw new Error("a step is out of range");
    return state;
  };
  return { past: past.map(decodeStep), future: future.map(decodeStep) };
}
