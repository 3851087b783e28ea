// Follows the figure, and decides which drawing each change belongs to.
//
// A sitting runs from when a figure is shown until another takes its place. Undo changes a drawing
// only within the present sitting, so it can never eat into a drawing that the user has left.

import { figure, part } from "../page.ts";
import type { Draft } from "./draft.ts";
import type { Hash } from "./hash.ts";
import {
  changes,
  newId,
  numbered,
  SKETCH,
  saveIfLost,
  unsaved,
  update,
  type Work,
} from "./library.ts";
import { askToPersist } from "./persistence.ts";
import { connection } from "./store.ts";
import { hold } from "./tabs.ts";
import { fingerprint, pointCount } from "./thumbnail.ts";

/** Changing an example counts as real work only after this many milliseconds. */
const TRIAL = 60_000;

interface Sitting {
  work: Work;
  shown: Draft;
  /** The latest points that were not reached by undoing or by deleting a point. */
  fullest: Draft;
  /** When it starts to count as real work. */
  realFrom: number;
}

/** For each version of the figure's points, the sitting that it came from. */
const sittings = new WeakMap<object, Sitting>();
let sitting: Sitting;
let followed: object | undefined;

export const currentWork = (): Work => sitting.work;
export const checkOnCurrent = (): void => saveIfLost(sitting.work, sitting.shown);

function readFigure(ofPoints?: Hash): Draft {
  const { state, version } = figure;
  followed = version;
  return { state, print: fingerprint(state, ofPoints), changed: Date.now() };
}

function sitWith(work: Work, shown: Draft, realFrom = 0): void {
  if (sitting) checkOnCurrent();
  sitting = { work, shown, fullest: shown, realFrom };
  sittings.set(figure.version, sitting);
  changes.dispatchEvent(new Event("change"));
}

/** The figure has just been replaced by this work's points. `isNew` if they have yet to be saved. */
export function begin(work: Omit<Work, "print">, isNew = false, ofPoints?: Hash): void {
  const draft = readFigure(ofPoints);
  // Not a copy: a save that is under way has yet to note in it what was stored.
  sitWith(Object.assign(work, { print: draft.print }), draft);
  if (isNew) keepShown();
}

function keepShown(): void {
  const { work, shown, realFrom } = sitting;
  update(work, shown);
  if (work.id && figure.pointCount >= 3 && shown.changed >= realFrom) askToPersist();
}

function restoreFullest(): void {
  const { work, fullest } = sitting;
  if (fullest.print !== work.print) update(work, { ...fullest, changed: Date.now() });
}

function followChange(): void {
  // A figure that was just opened has been dealt with by `begin`.
  if (figure.version === followed) return;
  const [origin, draft] = [sittings.get(figure.version), readFigure()];
  const { print, state } = draft;
  const { work, shown } = sitting;

  if (origin && origin !== sitting) {
    // Undo or Redo has left the sitting. An earlier version of a drawing is not that drawing.
    restoreFullest();
    sitWith(origin.work.print === print ? origin.work : { name: origin.work.name, print }, draft);
  } else if (!origin && pointCount(state) === 0) {
    // The sheet was cleared, or its last point was deleted.
    if (pointCount(shown.state) === 1) restoreFullest();
    sitWith({ name: state.preset ?? SKETCH, print }, draft);
  } else if (!origin && !work.id && print !== shown.print) {
    // The first edit makes a drawing.
    const wasEmpty = !shown.state.preset && pointCount(shown.state) === 0;
    sitWith(
      { id: newId(), name: numbered(work.name), print },
      draft,
      wasEmpty ? 0 : draft.changed + TRIAL,
    );
    keepShown();
  } else {
    sittings.set(figure.version, sitting);
    sitting.shown = draft;
    if (!origin && pointCount(state) >= pointCount(shown.state)) sitting.fullest = draft;
    if (print !== work.print) keepShown();
  }
}

function warnOfFailure(): void {
  const failed = unsaved();
  const isShown = failed.includes(sitting.work);
  const { failure } = (isShown ? sitting.work : failed[0]) ?? {};
  part("#unsaved").hidden = !failure;
  part("#save").hidden = !isShown;
  const message = isShown
    ? `This drawing could not be saved: ${failure}. Download it before you close this tab.`
    : `An earlier drawing could not be saved: ${failure}. Before you close this tab, open Drawings and download a backup.`;
  if (failure && part("#unsaved span").textContent !== message)
    part("#unsaved span").textContent = message;
}

export function startSaving(name: string): void {
  begin({ name });
  figure.addEventListener("change", followChange);
  changes.addEventListener("change", () => {
    hold(sitting.work.id);
    warnOfFailure();
  });
  connection.addEventListener("close", checkOnCurrent);
  document.addEventListener("visibilitychange", checkOnCurrent);
}
