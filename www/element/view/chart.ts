// A plot against time.

import type * as wasm from "../../generated/core.js";
import { engineOf } from "../state/engines.ts";
import type { Figure } from "../state/figure.ts";
import { Surface } from "./surface.ts";

/** How far the canvas reaches beyond the plot, as in plots.css, for the marks at its edges. */
const MARGIN = 9;

export class Chart extends Surface {
  #plot: wasm.Plot | undefined;

  paint({ model, playback, layers }: Figure, isStaircase: boolean, hasCursor: boolean): void {
    if (!model) return;
    const { time, ratio } = playback.now;
    this.repaint({
      dependsOn: [model, layers],
      compose: (size) => {
        this.#plot?.free();
        const { Plot } = engineOf(model.handle);
        this.#plot = Plot.of(model.handle, layers, isStaircase, ...size, MARGIN);
      },
      backdrop: (canvas) => this.#plot?.paintBackdrop(canvas),
      foreground: (canvas) => hasCursor && this.#plot?.paintCursor(canvas, time, ratio),
    });
  }

  timeUnder(event: PointerEvent): number | undefined {
    return this.#plot?.timeAt(this.pixelOf(event)[0]);
  }

  override release(): void {
    super.release();
    this.#plot?.free();
    this.#plot = undefined;
  }
}
