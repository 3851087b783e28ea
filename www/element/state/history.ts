// Undo and redo. Each direction trades the present snapshot for a stored one.

import type { Content } from "./content.ts";
import type { Look } from "./model.ts";

/** The oldest entries are forgotten once the stack holds this much. */
const MAX_BYTES = 256_000_000;

export interface Snapshot {
  content: Content;
  selected: number | undefined;
  /** Kept when a whole figure is opened; an edit leaves the angle and the layers alone. */
  look: Look | undefined;
}

const weigh = ({ content }: Snapshot): number => content.points.byteLength;
const contentIn = ({ content }: Snapshot): Content => content;
const snapshotOf = (content: Content): Snapshot => ({
  content,
  selected: undefined,
  look: undefined,
});

export class History {
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** The contents that Undo and Redo would bring back. In each list, the next is the last. */
  get contents(): Record<"past" | "future", Content[]> {
    return { past: this.#past.map(contentIn), future: this.#future.map(contentIn) };
  }

  set contents({ past, future }: Record<"past" | "future", Content[]>) {
    [this.#past, this.#future] = [past.map(snapshotOf), future.map(snapshotOf)];
  }

  record(before: Snapshot): void {
    this.#past.push(before);
    this.#future = [];
    let bytes = this.#past.reduce((sum, snapshot) => sum + weigh(snapshot), 0);
    while (bytes > MAX_BYTES && this.#past.length > 1)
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
