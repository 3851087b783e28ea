// All of the drawings as one file, and back. docs/formats.md defines the file.

import { checkSize } from "../../api/download.ts";
import { asCoded } from "../../api/errors.ts";
import { textIn } from "../../shared/text-in.ts";
import { type Draft, draftOf, drawingOf, textOf } from "./draft.ts";
import { decodeHistory, encodeHistory, type HistoryText } from "./history.ts";
import { add, entries, find, flush, newId } from "./library.ts";
import { withoutNumber } from "./naming.ts";
import type { Entry } from "./store.ts";

const FORMAT = "anchored-triangle-drawings";
const VERSION = 1;

interface Item {
  name: string;
  /** As ISO 8601 writes it. */
  changed: string;
  /** The text of a link. */
  figure: string;
  history?: HistoryText;
}

export interface Outcome {
  added: number;
  /** How many were in the list already. */
  known: number;
  /** How many of those added cannot be opened. */
  unreadable: number;
}

export async function writeBackup(ids: string[]): Promise<Blob> {
  const drawings: Item[] = [];
  for (const id of ids) {
    // Another tab may have deleted it meanwhile.
    const { work, draft } = (await find(id)) ?? {};
    if (work && draft) {
      const changed = new Date(draft.changed).toISOString();
      drawings.push({
        name: work.name,
        changed,
        figure: textOf(draft),
        history: encodeHistory(draft.history),
      });
    }
  }
  const file = new Blob([JSON.stringify({ format: FORMAT, version: VERSION, drawings }, null, 2)]);
  // Better no backup than one which cannot be opened.
  checkSize(file.size);
  return file;
}

/** From its two ends, since a tool that sorts the keys puts `format` after the drawings. */
export async function isBackup(file: Blob): Promise<boolean> {
  // A file that cannot be read is reported by whatever opens it next.
  const ends = await textIn(new Blob([file.slice(0, 400), file.slice(-400)])).catch(() => "");
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(ends);
}

function parse(text: string): { version?: unknown; drawings?: unknown } {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    throw new Error(`the backup is cut short or damaged (${asCoded(thrown).message})`);
  }
}

function readBackup(text: string): [name: string, draft: Draft][] {
  const { version, drawings } = parse(text);
  if (typeof version !== "number") throw new Error("the backup has no version number");
  if (version > VERSION) throw new Error("the backup comes from a newer version of this page");
  if (!Array.isArray(drawings)) throw new Error("the backup has no list of drawings");
  return drawings.map((item: Partial<Item> | null, index) => {
    const lacks = (what: string): Error => new Error(`drawing ${index + 1} has no ${what}`);
    if (typeof item?.name !== "string") throw lacks("name");
    if (typeof item.figure !== "string") throw lacks("figure");
    const changed = /^\d{4}-\d\d-\d\d/.test(item.changed ?? "") && Date.parse(`${item.changed}`);
    if (changed === false || Number.isNaN(changed)) throw lacks("date in the form 2030-01-31");
    try {
      return [
        item.name,
        { ...draftOf(item.figure, changed), history: decodeHistory(item.history) },
      ];
    } catch {
      throw new Error(`drawing ${index + 1} has a damaged history`);
    }
  });
}

/** The same for a drawing and its copy in a backup. */
function identity({ name, fingerprint, unreadable, count, hasHistory, changed }: Entry): string {
  // Drawings whose points are all in their history look alike, so the date tells them apart.
  const date = count === 0 && hasHistory ? changed : undefined;
  // An earlier import may have had to number the name.
  return JSON.stringify([withoutNumber(name), fingerprint, unreadable, date]);
}

/** Adds to the list, and never replaces a drawing. If it rejects, nothing was added. */
export async function addBackup(file: Blob): Promise<Outcome> {
  checkSize(file.size);
  const drawings = readBackup(await textIn(file));
  const listed = new Set((await entries()).all.map(identity));
  const fresh = drawings.filter(
    ([name, draft]) => !listed.has(identity(drawingOf({ id: "", name }, draft).entry)),
  );
  for (const [name, draft] of fresh) add({ id: newId(), name }, draft);
  await flush();
  return {
    added: fresh.length,
    known: drawings.length - fresh.length,
    unreadable: fresh.filter(([, draft]) => draft.unreadable !== undefined).length,
  };
}
