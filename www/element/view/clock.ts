// Animation frames, for as long as there is movement and no longer.

interface Mover {
  readonly isMoving: boolean;
  tick(seconds: number): void;
}

/** After a stall, play carries on from where it was rather than leaping ahead. */
const MAX_TICK_SECONDS = 0.1;

export class Clock {
  readonly #mover: Mover;
  readonly #host: Element;
  #cancel: (() => void) | undefined;
  #lastTick = 0;

  constructor(mover: Mover, host: Element) {
    this.#host = host;
    this.#mover = mover;
  }

  /** Starts or stops, as the mover needs. */
  follow(): void {
    // The figure may have been moved to another window, with frames of its own.
    const page = this.#host.ownerDocument.defaultView;
    if (!this.#mover.isMoving || !page) {
      this.stop();
    } else if (!this.#cancel) {
      const frame = page.requestAnimationFrame((milliseconds) => this.#tick(milliseconds));
      this.#cancel = () => page.cancelAnimationFrame(frame);
    }
  }

  stop(): void {
    this.#cancel?.();
    [this.#lastTick, this.#cancel] = [0, undefined];
  }

  #tick(milliseconds: number): void {
    const elapsed = this.#lastTick ? milliseconds - this.#lastTick : 16;
    [this.#lastTick, this.#cancel] = [milliseconds, undefined];
    this.#mover.tick(Math.min(elapsed / 1000, MAX_TICK_SECONDS));
    this.follow();
  }
}
