// The user's drawings, in IndexedDB.
//
// The database is `anchored-triangle`, at version 1. A drawing has a record in each of two object
// stores, under the same id:
//
// - `entries` holds what the list of drawings shows.
// - `states` holds the fields of a saved figure. Its field `history` has two lists of such states:
//   `past` for Undo, and `future` for Redo. In each list, the next step is the last. Its field
//   `version` is that of links, and is absent before version 4.

import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from "idb";
import type { FigureState } from "../../element/index.ts";
import { SAVED_VERSION } from "../../generated/catalogue.ts";
import { migrated } from "../state.ts";
import { type EditHistory, migratedHistory, NO_HISTORY } from "./history.ts";
import { freeName } from "./naming.ts";
import type { Thumbnail } from "./thumbnail.ts";

/** What the list shows. The points are apart, so that listing never loads them. */
export interface Entry {
  id: string;
  name: string;
  /** In milliseconds since 1970. */
  changed: number;
  /** Of its points. */
  fingerprint: string;
  count: number;
  thumbnail: Thumbnail;
  /** Whether it has steps to undo or redo. */
  hasHistory?: boolean;
  /** Saved text that this release cannot open, kept for the user to take away. */
  unreadable?: string;
}

export interface StoredDrawing {
  entry: Entry;
  state: FigureState;
  history: EditHistory;
}

/** The database calls the fingerprint `print`. */
type EntryRecord = Omit<Entry, "fingerprint"> & { print: string };

const entryOf = ({ print, ...rest }: EntryRecord): Entry => ({ ...rest, fingerprint: print });
const recordOf = ({ fingerprint, ...rest }: Entry): EntryRecord => ({
  ...rest,
  print: fingerprint,
});

interface Schema extends DBSchema {
  entries: { key: string; value: EntryRecord };
  states: { key: string; value: FigureState & { history?: EditHistory; version?: number } };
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

type Stores<Mode extends IDBTransactionMode> = {
  [Name in (typeof STORES)[number]]: IDBPObjectStore<Schema, typeof STORES, Name, Mode>;
};

/**
 * The one way to the database. idb's shortcuts, such as `database.getAll`, do not wait for their
 * transaction, so if it is aborted they leave an unhandled rejection.
 */
async function transact<Mode extends IDBTransactionMode, T>(
  mode: Mode,
  use: (stores: Stores<Mode>) => Promise<T>,
): Promise<T> {
  const attempt = async (): Promise<T> => {
    const transaction = (await connect()).transaction(STORES, mode);
    const run = async (): Promise<T> =>
      use({
        entries: transaction.objectStore("entries"),
        states: transaction.objectStore("states"),
      });
    return (await Promise.all([run(), transaction.done]))[0];
  };
  // On iOS a connection can die with no event, so a failure is tried once more on a new one.
  return attempt().catch(() => {
    disconnect();
    return attempt();
  });
}

export const list = (): Promise<Entry[]> =>
  transact("readonly", async ({ entries }) => (await entries.getAll()).map(entryOf));

export function load(id: string): Promise<StoredDrawing | undefined> {
  return transact("readonly", async ({ entries, states }) => {
    const [entry, record] = [await entries.get(id), await states.get(id)];
    if (!entry || !record) return undefined;
    const { history = NO_HISTORY, version, ...state } = record;
    return {
      entry: entryOf(entry),
      state: migrated(state, version),
      history: migratedHistory(history, version),
    };
  });
}

/** Whether the store has no trace of a drawing, not even the one that `remove` leaves. */
export function isUnknown(id: string): Promise<boolean> {
  return transact("readonly", async ({ states }) => (await states.count(id)) === 0);
}

async function nameFor(
  { id, name }: Pick<Entry, "id" | "name">,
  entries: Stores<"readwrite">["entries"],
): Promise<string> {
  const others = (await entries.getAll()).filter((other) => other.id !== id);
  return freeName(name, new Set(others.map((other) => other.name)));
}

/**
 * Gives the name that the drawing has in the store. Declines, with undefined, to replace any points
 * but those with a fingerprint in `replacing`: others are some other tab's work.
 */
export function save(
  { entry, state, history }: StoredDrawing,
  replacing: string[] = [],
): Promise<string | undefined> {
  return transact("readwrite", async ({ entries, states }) => {
    const known = await entries.get(entry.id);
    if (known && ![entry.fingerprint, ...replacing].includes(known.print)) return undefined;
    // Only `setName` changes a name, and another tab may have called it.
    const name = known?.name ?? (await nameFor(entry, entries));
    // The points go first, so that no entry is ever without them.
    await states.put({ ...state, history, version: SAVED_VERSION }, entry.id);
    await entries.put(recordOf({ ...entry, name }));
    return name;
  });
}

/** Gives the new name, which has a number added if it was taken. */
export function setName(id: string, wanted: string): Promise<string> {
  return transact("readwrite", async ({ entries }) => {
    const [known, name] = [await entries.get(id), await nameFor({ id, name: wanted }, entries)];
    if (known) await entries.put({ ...known, name });
    return name;
  });
}

/** An empty state stays behind, which tells a deleted drawing from one that the browser has lost. */
export function remove(id: string): Promise<void> {
  return transact("readwrite", async ({ entries, states }) => {
    await entries.delete(id);
    await states.put({}, id);
  });
}
