// Undo and redo. Each direction trades the present snapshot for a stored one.

import type { Content } from "./content.ts";
import type { Look } from "./model.ts";

/** The oldest entries are forgotten once the stack holds this much. */
const MOST_BYTES = 256_000_000;

export interface Snapshot {
  content: Content;
  selected: number | undefined;
  /** Kept when a whole figure is opened; an edit leaves the angle and the layers alone. */
  look: Look | undefined;
}

const weigh = ({ content }: Snapshot): number => content.coordinates.byteLength;

export class History {
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** What Redo would bring back. The next is the last. */
  get undone(): Content[] {
    return this.#future.map(({ content }) => content);
  }

  /** Forgets everything, so that Undo stops at the present. */
  restart(undone: Content[]): void {
    this.#past = [];
    this.#future = undone.map((content) => ({ content, selected: undefined, look: undefined }));
  }

  record(before: Snapshot): void {
    this.#past.push(before);
    this.#future = [];
    let bytes = this.#past.reduce((sum, snapshot) => sum + weigh(snapshot), 0);
    while (bytes > MOST_BYTES && this.#past.length > 1)
      bytes -= weigh(this.#past.shift() as Snapshot);
  }

  undo(trade: (stored: Snapshot) => Snapshot): void {
    const stored = this.#past.pop();
    if (stored) this.#future.push(trade(stored));
  }

  redo(trade: (stored: Snapshot) => Snapshot): void {
    const stored = this.#future.pop();
    if (stored) this.#past.push(trade(stored));
  }
}
