// The user's drawings, in IndexedDB. docs/formats.md defines the records.

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { FigureState } from "../../element/index.ts";
import type { Thumbnail } from "./thumbnail.ts";

/** What the list shows. The points are apart, so that listing never loads them. */
export interface Entry {
  id: string;
  name: string;
  /** In milliseconds since 1970. */
  changed: number;
  /** The fingerprint of its points. */
  print: string;
  count: number;
  thumbnail: Thumbnail;
  /** Saved text that this release cannot open, kept for the user to take away. */
  unreadable?: string;
}

export interface Drawing {
  entry: Entry;
  state: FigureState;
}

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  states: { key: string; value: FigureState };
}

type Database = IDBPDatabase<Schema>;

const STORES = ["entries", "states"] as const;

/** Fires `close` when the browser takes the database away, as it does when storage is cleared. */
export const connection = new EventTarget();

let opening: Promise<Database> | undefined;

function disconnect(): void {
  opening?.then((database) => database.close()).catch(() => {});
  opening = undefined;
}

function connect(): Promise<Database> {
  const letGo = (): void => {
    disconnect();
    connection.dispatchEvent(new Event("close"));
  };
  opening ??= openDB<Schema>("anchored-triangle", 1, {
    upgrade(database) {
      database.createObjectStore("entries", { keyPath: "id" });
      database.createObjectStore("states");
    },
    // A later release, in another tab, must not be kept waiting.
    blocking: letGo,
    terminated: letGo,
  });
  return opening;
}

/** On iOS a connection can die with no event, so a failure is tried once more on a new one. */
async function withDatabase<T>(use: (database: Database) => Promise<T>): Promise<T> {
  try {
    return await use(await connect());
  } catch {
    disconnect();
    return use(await connect());
  }
}

export const list = (): Promise<Entry[]> => withDatabase((database) => database.getAll("entries"));

export function load(id: string): Promise<Drawing | undefined> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES);
    const [entry, state] = await Promise.all([
      transaction.objectStore("entries").get(id),
      transaction.objectStore("states").get(id),
      transaction.done,
    ]);
    return entry && state && { entry, state };
  });
}

/** Whether the store has no trace of a drawing, not even the one that `remove` leaves. */
export function isUnknown(id: string): Promise<boolean> {
  return withDatabase(async (database) => (await database.count("states", id)) === 0);
}

/**
 * Declines, with false, to replace any points but those with a fingerprint in `replacing`: others
 * are some other tab's work.
 */
export function save({ entry, state }: Drawing, replacing: string[] = []): Promise<boolean> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, "readwrite");
    const entries = transaction.objectStore("entries");
    const write = async (): Promise<boolean> => {
      const known = await entries.get(entry.id);
      if (known && ![entry.print, ...replacing].includes(known.print)) return false;
      // The points go first, so that no entry is ever without them.
      await transaction.objectStore("states").put(state, entry.id);
      // Only `setName` changes a name, and another tab may have called it.
      await entries.put({ ...entry, name: known?.name ?? entry.name });
      return true;
    };
    return (await Promise.all([write(), transaction.done]))[0];
  });
}

export function setName(id: string, name: string): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction("entries", "readwrite");
    const write = async (): Promise<unknown> => {
      const known = await store.get(id);
      return known && store.put({ ...known, name });
    };
    await Promise.all([write(), done]);
  });
}

/** An empty state stays behind, which tells a deleted drawing from one that the browser has lost. */
export function remove(id: string): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, "readwrite");
    const erase = async (): Promise<void> => {
      await transaction.objectStore("entries").delete(id);
      await transaction.objectStore("states").put({}, id);
    };
    await Promise.all([erase(), transaction.done]);
  });
}
