// A long search inside an outline goes on between frames, while the figure shows the best so far.

import type { Model } from "./model.ts";

/** About half a frame, so that a drag still follows the pointer. */
const MILLISECONDS_PER_SLICE = 8;

/** The clock is read after this many nodes, which take about a millisecond. */
const NODES_PER_CHECK = 16;

interface Owner {
  readonly model: Model | undefined;
  changed(): void;
  /** Reads the model's answers again. */
  refresh(): void;
}

export class Searching {
  readonly #owner: Owner;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** How much of its limit the search has used, from 0 to 1, while one is running. */
  get progress(): number | undefined {
    return this.#owner.model?.handle.progress();
  }

  /** Call it whenever the model has changed. */
  follow(): void {
    clearTimeout(this.#timer);
    if (this.progress !== undefined) this.#timer = setTimeout(() => this.#runSlice());
  }

  /** Settles for the best that has been found. */
  stop(): void {
    this.#owner.model?.handle.stop();
    this.#owner.refresh();
  }

  #runSlice(): void {
    const end = Date.now() + MILLISECONDS_PER_SLICE;
    do {
      if (this.#owner.model?.handle.search(NODES_PER_CHECK)) {
        this.#owner.refresh();
        return;
      }
    } while (Date.now() < end);
    this.follow();
    this.#owner.changed();
  }
}
