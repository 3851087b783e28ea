// Saves each change of the figure to the drawing that is open.

import { figure, part } from "../page.ts";
import type { Draft } from "./draft.ts";
import type { Hash } from "./hash.ts";
import { historyToSave } from "./history.ts";
import { changes, newId, numbered, saveIfLost, unsaved, update, type Work } from "./library.ts";
import { askToPersist } from "./persistence.ts";
import { connection } from "./store.ts";
import { hold } from "./tabs.ts";
import { fingerprintOf, pointCount } from "./thumbnail.ts";

/** Changing an example counts as real work only after this many milliseconds. */
const TRIAL = 60_000;

/** What is open, and its points as they are on screen. */
let work: Work;
let shown: Draft;
/** The figure's `version` when `shown` was read. */
let version: object;
/** When the drawing starts to count as real work. */
let realFrom = 0;

export const currentWork = (): Work => work;
export const currentDraft = (): Draft => shown;
export const checkOnCurrent = (): void => saveIfLost(work, shown);

function readFigure(ofPoints?: Hash): void {
  const { state } = figure;
  const history = historyToSave(figure.history, state);
  version = figure.version;
  shown = { state, history, fingerprint: fingerprintOf(state, ofPoints), changed: Date.now() };
}

function setWork(next: Omit<Work, "fingerprint">, trial = 0): void {
  // Not a copy: a save that is under way has yet to note in it what was stored.
  work = Object.assign(next, { fingerprint: shown.fingerprint });
  realFrom = shown.changed + trial;
  changes.dispatchEvent(new Event("change"));
}

/** The figure has just been replaced by this work's points. `isNew` if they have yet to be saved. */
export function begin(next: Omit<Work, "fingerprint">, isNew = false, ofPoints?: Hash): void {
  if (work) checkOnCurrent();
  readFigure(ofPoints);
  setWork(next);
  if (isNew) saveShown();
}

function saveShown(): void {
  update(work, shown);
  if (work.id && figure.pointCount >= 3 && shown.changed >= realFrom) askToPersist();
}

function followChange(): void {
  // A figure that was just opened has been dealt with by `begin`.
  if (figure.version === version) return;
  const wasEmpty = !shown.state.preset && pointCount(shown.state) === 0;
  readFigure();
  // The first edit of an example, a link or an empty sheet makes a drawing.
  if (!work.id) setWork({ id: newId(), name: numbered(work.name) }, wasEmpty ? 0 : TRIAL);
  saveShown();
}

function warnOfFailure(): void {
  const failed = unsaved();
  const isShown = failed.includes(work);
  const { failure } = (isShown ? work : failed[0]) ?? {};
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
    hold(work.id);
    warnOfFailure();
  });
  connection.addEventListener("close", checkOnCurrent);
  document.addEventListener("visibilitychange", checkOnCurrent);
}
