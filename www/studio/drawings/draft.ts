// A drawing's content at one time, as data and as text.

import { preset } from "../../api/index.ts";
import { decode, encode } from "../link.ts";
import { NO_HISTORY } from "./history.ts";
import type { Entry, StoredDrawing } from "./store.ts";
import { fingerprintOf, pointCount, thumbnail } from "./thumbnail.ts";

export type Heading = Pick<Entry, "id" | "name">;
export type Draft = Pick<Entry, "changed" | "fingerprint" | "unreadable"> &
  Omit<StoredDrawing, "entry">;

export function drawingOf(
  { id, name }: Heading,
  { state, history, ...rest }: Draft,
): StoredDrawing {
  const hasHistory = history.past.length + history.future.length > 0;
  const looks = { count: pointCount(state), thumbnail: thumbnail(state) };
  return { entry: { ...rest, id, name, ...looks, hasHistory }, state, history };
}

/** An example has a picture, but no points of its own. */
export const isEmpty = ({ count, thumbnail, unreadable }: Entry): boolean =>
  count === 0 && !thumbnail.dots && unreadable === undefined;

export const textOf = ({ state, unreadable }: Draft): string => unreadable ?? encode(state);

/** From the text of a link. Text that cannot be opened is kept as it is. */
export function draftOf(text: string, changed: number): Draft {
  try {
    const state = decode(text);
    // This throws for a preset that does not exist.
    if (state.preset !== undefined) preset(state.preset);
    return { state, history: NO_HISTORY, changed, fingerprint: fingerprintOf(state) };
  } catch {
    return { state: {}, history: NO_HISTORY, changed, fingerprint: "", unreadable: text };
  }
}
