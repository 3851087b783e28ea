// All of the user's drawings: those in the store, and those that wait to be saved there.
// A drawing whose save has failed goes on waiting, and can still be listed and opened.

import { asCoded } from "../../api/errors.ts";
import { type Draft, drawingOf, type Heading } from "./draft.ts";
import { type Arrival, leave, takeIn, withdraw } from "./intake.ts";
import { freeName } from "./naming.ts";
import { type Entry, isUnknown, list, load, remove, save, setName } from "./store.ts";
import { isOpenElsewhere } from "./tabs.ts";

/** Saving waits for a drag to pause, where it cannot cost a frame. */
const DELAY = 300;

/** A figure that this tab has dealt with. */
export interface Work {
  /** Absent if it is not a drawing: an example, a link, or a drawing that was deleted. */
  id?: string | undefined;
  name: string;
  /** The fingerprints of its latest points, and of those that are in the store. */
  fingerprint: string;
  stored?: string | undefined;
  /** That of the points which are being written just now. */
  writing?: string | undefined;
  /** Why its last save failed. */
  failure?: string | undefined;
}

export interface Found {
  work: Work;
  draft: Draft;
}

/** Fires `change` when a drawing has been saved, has failed to be, or has another id. */
export const changes = new EventTarget();
const announce = (): boolean => changes.dispatchEvent(new Event("change"));

const works = new Map<string, Work>();
const waiting = new Map<Work, Draft>();
let queue: Promise<void> = Promise.resolve();
let timer: number | undefined;

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

/** What a drawing is called if it began on an empty sheet. It gets a number with its first point. */
export const SKETCH = "Drawing";
let lastSketch = 0;

export const numbered = (name: string): string =>
  name === SKETCH ? `${name} ${++lastSketch}` : name;

export const unsaved = (): Work[] => [...waiting.keys()].filter(({ failure }) => failure);

export function describeFailure(thrown: unknown): string {
  const name = (thrown as Error | undefined)?.name;
  if (name === "QuotaExceededError") return "the browser’s storage is full";
  if (name === "SecurityError") return "the browser’s storage is blocked";
  return asCoded(thrown).message.replace(/\.$/, "");
}

/** Makes these the work's points, to be saved soon. */
export function update(work: Work, draft: Draft): void {
  if (!work.id) return;
  work.fingerprint = draft.fingerprint;
  works.set(work.id, work);
  waiting.set(work, draft);
  if (timer === undefined) saveWaiting();
  clearTimeout(timer);
  timer = window.setTimeout(flush, DELAY);
}

export function add({ id, name }: Heading, draft: Draft, stored?: string): void {
  update({ id, name, fingerprint: draft.fingerprint, stored }, draft);
}

/** Saves a drawing again, if the browser's storage has been cleared since it was saved. */
export function saveIfLost(work: Work, draft: Draft): void {
  queue = queue.then(async () => {
    const isLost = work.id && work.stored && (await isUnknown(work.id).catch(() => false));
    if (!isLost || waiting.has(work) || work.fingerprint !== draft.fingerprint) return;
    waiting.set(work, draft);
    await saveOne(work);
  });
}

/** Resolves once all has been saved that can be. */
export function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return saveWaiting();
}

/** The store keeps its own names apart, but cannot do so for drawings that it has failed to take. */
function nameUnstored(stored: Entry[]): void {
  const ids = new Set<string | undefined>(stored.map(({ id }) => id));
  const taken = new Set(stored.map(({ name }) => name));
  for (const work of waiting.keys()) {
    if (ids.has(work.id)) continue;
    work.name = freeName(work.name, taken);
    taken.add(work.name);
  }
}

/** The latest first. If the store cannot be read, it says why, and gives only those that wait. */
export async function entries(): Promise<{ all: Entry[]; failure: string | undefined }> {
  await flush();
  let failure: string | undefined;
  const stored = await list().catch((thrown: unknown) => {
    failure = describeFailure(thrown);
    return [];
  });
  for (const { name } of stored)
    lastSketch = Math.max(lastSketch, Number(/^StoredDrawing (\d{1,9})$/.exec(name)?.[1] ?? 0));
  nameUnstored(stored);
  const newer = arrivals().map(({ heading, draft }) => drawingOf(heading, draft).entry);
  const byId = new Map([...stored, ...newer].map((entry) => [entry.id, entry]));
  return { all: [...byId.values()].sort((p, q) => q.changed - p.changed), failure };
}

export async function find(id: string): Promise<Found | undefined> {
  await flush();
  const known = works.get(id);
  const draft = known && waiting.get(known);
  if (draft) return { work: known, draft };

  const drawing = await load(id);
  if (!drawing) return undefined;
  const { id: _, name, count, thumbnail, hasHistory, ...rest } = drawing.entry;
  const work =
    known?.stored === rest.fingerprint ? known : { id, name, fingerprint: rest.fingerprint };
  works.set(id, Object.assign(work, { stored: rest.fingerprint }));
  return { work, draft: { ...rest, state: drawing.state, history: drawing.history } };
}

/** Gives the new name. */
export async function rename(id: string, wanted: string): Promise<string> {
  await flush();
  const work = works.get(id);
  const name = await setName(id, wanted).catch((thrown: unknown) => {
    // One that has never been stored will be, under its new name.
    if (!work || work.stored !== undefined) throw thrown;
    return wanted;
  });
  if (work) work.name = name;
  return name;
}

/** Deletes a drawing, and gives what `putBack` needs. */
export async function discard(id: string): Promise<Found | undefined> {
  const found = await find(id);
  if (!found) return undefined;
  await remove(id).catch((thrown: unknown) => {
    if (found.work.stored !== undefined) throw thrown;
  });
  withdraw(id);
  works.delete(id);
  waiting.delete(found.work);
  found.work.id = undefined;
  announce();
  return found;
}

export function putBack(id: string, { work, draft }: Found): void {
  update(Object.assign(work, { id }), draft);
}

function saveWaiting(): Promise<void> {
  queue = queue.then(async () => {
    for (const work of [...waiting.keys()]) await saveOne(work);
  });
  return queue;
}

async function saveOne(work: Work): Promise<void> {
  const [{ id, name }, draft] = [work, waiting.get(work)];
  if (!id || !draft) return;
  work.writing = draft.fingerprint;
  try {
    let savedAs = (await isOpenElsewhere(id))
      ? undefined
      : await save(drawingOf({ id, name }, draft), earlierPrints(work));
    if (savedAs === undefined) {
      // It goes on in a copy, and the drawing stays as the other tab has it.
      works.delete(id);
      [work.id, work.stored] = [newId(), undefined];
      works.set(work.id, work);
      announce();
      savedAs = await save(drawingOf({ id: work.id, name }, draft));
    }
    [work.name, work.stored, work.failure] = [savedAs ?? name, draft.fingerprint, undefined];
    if (waiting.get(work) === draft) {
      waiting.delete(work);
      withdraw(work.id ?? id);
    }
  } catch (thrown) {
    work.failure = describeFailure(thrown);
  }
  work.writing = undefined;
  announce();
}

const earlierPrints = ({ stored, writing }: Work): string[] =>
  [stored, writing].filter((fingerprint) => fingerprint !== undefined);

function arrivals(): Arrival[] {
  return [...waiting].flatMap(([work, draft]) =>
    work.id
      ? { heading: { id: work.id, name: work.name }, draft, replacing: earlierPrints(work) }
      : [],
  );
}

export function startLibrary(): void {
  queue = takeIn().then((left) => {
    for (const { heading, draft, replacing } of left) add(heading, draft, replacing[0]);
  });
  // This finds the last sketch's number.
  entries();
  document.addEventListener("visibilitychange", flush);
  const leaveAll = (): boolean => arrivals().map(leave).every(Boolean);
  addEventListener("pagehide", leaveAll);
  // The browser then asks whether to leave.
  addEventListener("beforeunload", (event) => leaveAll() || event.preventDefault());
}
