// Which figure this tab shows. Each is an entry in its history, for reloading, Back and Forward.

import { asCoded } from "../api/errors.ts";
import type { FigureState, OpenOptions } from "../element/index.ts";
import { SAVED_VERSION } from "../generated/catalogue.ts";
import { isEmpty } from "./drawings/draft.ts";
import type { Hash } from "./drawings/hash.ts";
import { type EditHistory, isSmall, migratedHistory, NO_HISTORY } from "./drawings/history.ts";
import { changes, entries, type Found, find, newId, startLibrary } from "./drawings/library.ts";
import { begin, currentDraft, currentWork, startSaving } from "./drawings/saving.ts";
import { isUnknown } from "./drawings/store.ts";
import { fingerprintOf } from "./drawings/thumbnail.ts";
import { decode, isLink, UNSAID } from "./link.ts";
import { dismiss, notify, notifyOfError } from "./notice.ts";
import { figure, openings } from "./page.ts";
import { lookOf, migrated, shapeOf, UNSTAGED } from "./state.ts";
import { runOpening } from "./tasks.ts";

/** Safari refuses to rewrite the history much more often than this. */
const REMEMBER_EVERY = 500;

/** An entry in the history. It has the points if they fit, since it outlasts cleared storage. */
interface Place {
  id?: string | undefined;
  name: string;
  state: FigureState;
  edits?: EditHistory;
  /** The fingerprint of the points that the store had. */
  stored?: string | undefined;
  /** In milliseconds since 1970. */
  time: number;
  /** That of links, when it was written. */
  version?: number;
}

interface Opening extends OpenOptions {
  /** That of the drawing which it is, or would become. */
  name: string;
  /** Whether it is a drawing from the start, as a file is. */
  isKept?: boolean;
  /** Whether it takes the place of the figure before, and that one's entry in the history. */
  replaces?: boolean;
  /** That of its points, if it is known. */
  hash?: Hash;
}

/** While this is above 0, the figure on screen is not yet the one that the history's entry means. */
let arrivals = 0;
let timer: number | undefined;

function writeHistory(
  method: "pushState" | "replaceState",
  place: Place | null,
  url?: string,
): void {
  try {
    history[method](place, "", url);
  } catch {
    // Too often for this browser. Drawings are saved all the same.
  }
}

function remember(): void {
  clearTimeout(timer);
  timer = undefined;
  if (arrivals > 0) return;
  const { id, name, stored } = currentWork();
  const draft = currentDraft();
  const held = isSmall(draft.state, draft.history)
    ? { state: figure.state, edits: draft.history }
    : { state: figure.briefState };
  if (!isLink(location.hash))
    writeHistory("replaceState", {
      id,
      name,
      ...held,
      stored,
      time: Date.now(),
      version: SAVED_VERSION,
    });
}

/** Shows the figure that belongs to the entry which the tab has come to. */
async function arrive<T>(show: () => Promise<T>): Promise<T> {
  arrivals++;
  try {
    return await show();
  } finally {
    arrivals--;
    remember();
  }
}

/**
 * Replaces the figure and its undo history, so that Undo never leads to another drawing. `shown` is
 * called at that moment, and not at all if another opening wins.
 */
function show(state: FigureState, options: OpenOptions, shown: () => void): Promise<void> {
  options.signal?.throwIfAborted();
  const onShown = (): void => {
    shown();
    openings.dispatchEvent(new Event("open"));
  };
  return figure.open({ ...UNSTAGED, ...state }, { history: NO_HISTORY, ...options, onShown });
}

/** Like `show`, in a new entry of the history. */
function advance(state: FigureState, options: OpenOptions, shown: () => void): Promise<void> {
  remember();
  return show(state, options, () => {
    writeHistory("pushState", null);
    shown();
    remember();
  });
}

/** Shows another figure. Back returns to the old one. */
export function replaceFigure(
  state: FigureState,
  { name, isKept, replaces, hash, ...options }: Opening,
): Promise<void> {
  return (replaces ? show : advance)(state, options, () => {
    const work = replaces ? currentWork() : { name, id: undefined };
    if (isKept) work.id ??= newId();
    begin(work, isKept, hash);
    dismiss();
  });
}

function stateOf({ draft }: Found, look = draft.state): FigureState {
  return { ...shapeOf(draft.state), ...UNSAID, ...lookOf(look) };
}

const asTask = <T>(work: (options: OpenOptions) => Promise<T>): Promise<T | undefined> =>
  runOpening("Opening your drawing", "Your drawing cannot be opened", ({ signal, report }) =>
    work({ signal, onProgress: report }),
  );

export function openDrawing(id: string): Promise<unknown> {
  return asTask(async (options) => {
    const found = await find(id);
    if (!found) throw new Error("it has been deleted");
    await advance(stateOf(found), { ...options, history: found.draft.history }, () =>
      begin(found.work),
    );
    dismiss();
  });
}

/** Resolves to whether the place's figure still exists. */
async function showPlace(place: Place, options: OpenOptions): Promise<boolean> {
  const { id, name, stored, time, version } = place;
  const [state, edits] = [
    migrated(place.state, version),
    place.edits && migratedHistory(place.edits, version),
  ];
  const fingerprint = state.points || state.preset !== undefined ? fingerprintOf(state) : undefined;
  // With the points at hand, a store that cannot be read is no obstacle.
  const found = id ? await (fingerprint ? find(id).catch(() => undefined) : find(id)) : undefined;
  // After a save that failed, the history has the later points.
  const isLater = ({ draft }: Found): boolean =>
    fingerprint !== undefined &&
    fingerprint !== stored &&
    fingerprint !== draft.fingerprint &&
    time > draft.changed;
  if (found && !isLater(found)) {
    // An edit that was undone before it could be saved is only in the tab's entry.
    const { draft } = found;
    const latest =
      (fingerprint === draft.fingerprint && time > draft.changed && edits) || draft.history;
    await show(stateOf(found, state), { ...options, history: latest }, () => begin(found.work));
  } else if (fingerprint) {
    // A drawing that the user deleted is shown, but does not come back into the list.
    const isKept = Boolean(id && (found || (await isUnknown(id).catch(() => true))));
    const work = isKept ? { id, name, stored } : { name };
    await show({ ...UNSAID, ...state }, { ...options, history: edits ?? NO_HISTORY }, () =>
      begin(work, isKept),
    );
  }
  return Boolean(found || fingerprint);
}

/** After a reload, Back or Forward. */
async function revisit(place: Place): Promise<void> {
  const exists = await arrive(() => asTask((options) => showPlace(place, options)));
  if (exists === false)
    notify(
      `“${place.name}” is no longer in this browser’s list of drawings. It was deleted there, or the browser’s storage was cleared.\nIf you have the original file or a backup, open that file.`,
    );
}

async function followLink(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (!isLink(fragment)) return;
  // Left in the address, the link would be opened again over later work at every reload.
  writeHistory("replaceState", null, location.pathname + location.search);
  await openLink(fragment);
}

export async function openLink(fragment: string): Promise<void> {
  try {
    const shown = (): void => begin({ name: "From a link" });
    await arrive(() => show({ ...UNSAID, ...decode(fragment) }, {}, shown));
    dismiss();
  } catch (thrown) {
    notifyOfError("This link cannot be opened", thrown);
  }
}

/** A new tab carries on with the latest drawing. Resolves to whether there is one. */
async function resume(): Promise<boolean> {
  const { version } = figure;
  // An empty drawing would pass for a new sheet, and be drawn over.
  const latest = (await entries()).all.find((entry) => !isEmpty(entry));
  // The user has not waited.
  if (figure.version !== version) return true;
  if (latest?.unreadable !== undefined) {
    try {
      const shown = (): void => begin({ name: latest.name });
      await show(decode(latest.unreadable), {}, shown);
    } catch (thrown) {
      notify(
        `Your saved work cannot be opened: ${asCoded(thrown).message}. It is kept under Drawings.`,
      );
    }
  } else if (latest) {
    await asTask(async (options) => {
      const found = await find(latest.id);
      if (found)
        await show(stateOf(found), { ...options, history: found.draft.history }, () =>
          begin(found.work),
        );
    });
  }
  return latest !== undefined;
}

/** Resolves to whether there was anything to open. */
export async function startKeeping(): Promise<boolean> {
  const known: Place | null = history.state;
  startLibrary();
  startSaving("Heptagon, changed");
  changes.addEventListener("change", () => {
    const { id, stored } = currentWork();
    if (id !== history.state?.id || stored !== history.state?.stored) remember();
  });
  figure.addEventListener("update", () => {
    timer ??= window.setTimeout(remember, REMEMBER_EVERY);
  });
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, remember);
  addEventListener("hashchange", followLink);
  addEventListener("popstate", ({ state }) => state && revisit(state));

  if (isLink(location.hash)) await followLink();
  else if (known) await revisit(known);
  else return arrive(resume);
  return true;
}
