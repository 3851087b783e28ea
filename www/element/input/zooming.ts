// The gestures that zoom an editable figure.

import type { Figure } from "../state/figure.ts";
import type { Pixel } from "../state/viewport.ts";

interface Stage {
  pixelOf(event: { clientX: number; clientY: number }): Pixel;
}

export class Zooming {
  readonly #figure: Figure;
  readonly #stage: Stage;
  #pinch: { centre: Pixel; spread: number } | undefined;

  constructor(figure: Figure, stage: Stage) {
    this.#figure = figure;
    this.#stage = stage;
  }

  /** A plain wheel belongs to the page. With Ctrl, as a trackpad's pinch sends it, it zooms. */
  followWheel(event: WheelEvent): void {
    if (!this.#figure.settings.editable || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const factor = 2 ** (-Math.max(-50, Math.min(event.deltaY, 50)) / 120);
    this.#figure.viewport.zoom(factor, this.#stage.pixelOf(event));
  }

  /** One finger off the handles scrolls the page. Two pan and zoom. Gives whether there are two. */
  followTouches(event: TouchEvent): boolean {
    const [one, other] = [...event.targetTouches].map((touch) => this.#stage.pixelOf(touch));
    const [last, { viewport, settings }] = [this.#pinch, this.#figure];
    this.#pinch = undefined;
    if (!one || !other || !settings.editable) return false;
    const centre: Pixel = [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2];
    const spread = Math.hypot(one[0] - other[0], one[1] - other[1]) || 1;
    this.#pinch = { centre, spread };
    if (last) {
      viewport.pan([centre[0] - last.centre[0], centre[1] - last.centre[1]]);
      viewport.zoom(spread / last.spread, centre);
    }
    return true;
  }
}
