// What is in localStorage, on its way into the list: the first release's three keys, and edits
// that a closing tab had no time to save.

import { type Draft, draftOf, drawingOf, type Heading, textOf } from "./draft.ts";
import { decodeHistory, encodeHistory, isSmall } from "./history.ts";
import { save } from "./store.ts";
import { fingerprintOf } from "./thumbnail.ts";

const AUTOSAVE = "anchored-triangle";
/** The start of a key. */
const UNSAVED_EDIT = `${AUTOSAVE}:parting:`;

/** The oldest first. */
const RELEASED: Record<string, string> = {
  [`${AUTOSAVE}:unreadable`]: "Earlier work",
  [`${AUTOSAVE}:previous`]: "My previous drawing",
  [AUTOSAVE]: "My drawing",
};

/** A drawing that has yet to be stored. */
export interface Arrival {
  heading: Heading;
  draft: Draft;
  /** The fingerprints of its own earlier points, which the store may hold. */
  replacing: string[];
}

/** Storage may be blocked or full. */
function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Unlike IndexedDB, this is done before the page has gone. Gives whether there was room. */
export function leave({ heading: { id, name }, draft, replacing }: Arrival): boolean {
  if (!isSmall(draft.state, draft.history)) return false;
  const { changed } = draft;
  const history = encodeHistory(draft.history);
  const text = JSON.stringify([{ id, name, changed, replacing, history }, textOf(draft)]);
  const write = (storage: Storage): boolean => {
    storage.setItem(UNSAVED_EDIT + id, text);
    return true;
  };
  return stored(write) ?? false;
}

export function withdraw(id: string): void {
  stored((storage) => storage.removeItem(UNSAVED_EDIT + id));
}

function readUnsavedEdit(text: string): Arrival | undefined {
  return stored(() => {
    const [{ id, name, changed, replacing = [], history }, link] = JSON.parse(text);
    return {
      heading: { id: String(id), name: String(name) },
      draft: { ...draftOf(String(link), Number(changed) || 0), history: decodeHistory(history) },
      // Release 2 wrote one fingerprint, not a list.
      replacing: [replacing].flat(),
    };
  });
}

/** Gives those that could not be saved. Their keys stay, for another time. */
export async function takeIn(): Promise<Arrival[]> {
  const edits = stored((storage) =>
    Object.keys(storage).filter((key) => key.startsWith(UNSAVED_EDIT)),
  );
  const unsaved: Arrival[] = [];
  for (const [order, key] of [...Object.keys(RELEASED), ...(edits ?? [])].entries()) {
    const found = stored((storage) => storage.getItem(key));
    if (!found) continue;
    // By its text, so that two tabs which both take it in make one drawing of it.
    const letters = Array.from(found, (letter) => letter.charCodeAt(0));
    const id = `old-${fingerprintOf({ outlines: letters, within: "hull" })}`;
    const { heading, draft, replacing } = readUnsavedEdit(found) ?? {
      heading: { id, name: RELEASED[key] ?? "Earlier work" },
      draft: draftOf(found, Date.now() + order),
      replacing: [],
    };
    try {
      if ((await save(drawingOf(heading, draft), replacing)) === undefined)
        await save(drawingOf({ ...heading, id: `${id}-2` }, draft));
      stored((storage) => storage.getItem(key) === found && storage.removeItem(key));
    } catch {
      unsaved.push({ heading, draft, replacing });
    }
  }
  return unsaved;
}
