// Everything that is seen: the shadow tree and its canvases.

import { render } from "lit/html.js";
import { PLOT_NAMES } from "../../generated/catalogue.ts";
import { part } from "../../shared/part.ts";
import type { Editor } from "../state/editor.ts";
import type { Figure } from "../state/figure.ts";
import type { Settings, Shown } from "../state/settings.ts";
import { Chart } from "./chart.ts";
import { layout } from "./layout.ts";
import { Palette } from "./palette.ts";
import { settle } from "./panels/story.ts";
import type { Parts } from "./parts.ts";
import { Stage } from "./stage.ts";
import { adoptStyles } from "./styles/index.ts";

/** Paper shows more pixels than a screen has. */
const PRINT_RATIO = 3;

/** In ems. */
const MIN_PICTURE = 17;

export class Screen implements Parts {
  readonly host: HTMLElement;
  readonly figure: Figure;
  readonly editor: Editor;
  readonly palette = new Palette();
  readonly stage = new Stage(this.palette);
  readonly charts = Object.fromEntries(
    PLOT_NAMES.map((name) => [name, new Chart(this.palette, name)]),
  ) as Parts["charts"];
  readonly surfaces = [this.stage, ...Object.values(this.charts)];
  switches: Shown[] | undefined;
  isPrinting = false;
  readonly #root: ShadowRoot;
  /** Those that the measures were taken with. */
  #settings: Settings | undefined;

  constructor(host: HTMLElement, figure: Figure, editor: Editor) {
    this.host = host;
    this.figure = figure;
    this.editor = editor;
    this.#root = host.attachShadow({ mode: "open" });
    adoptStyles(this.#root);
  }

  /** Asks for sizes, colours and the page's theme to be read again. */
  remeasure(): void {
    this.#settings = undefined;
  }

  paint(): void {
    const { figure, isPrinting } = this;
    const isStale = figure.settings !== this.#settings;
    if (isStale) {
      this.#settings = figure.settings;
      this.palette.choose(isPrinting ? "light" : figure.settings.theme, this.host);
      for (const surface of this.surfaces) surface.remeasure(isPrinting ? PRINT_RATIO : 0);
    }
    adoptStyles(this.#root);
    render(layout(this), this.#root);
    if (isStale && figure.settings.controls === true) this.#spareThePicture();
    this.stage.paint(figure);
    for (const chart of Object.values(this.charts)) chart.paint(figure, !isPrinting);
    settle(this.#root, isStale);
  }

  release(): void {
    for (const surface of this.surfaces) surface.release();
  }

  /** In a low element, the lesser controls give way. CSS cannot ask whether a height is fixed. */
  #spareThePicture(): void {
    const [frame, stage] = [part(".frame", this.#root), part(".stage", this.#root)];
    frame.classList.remove("low");
    const least = MIN_PICTURE * Number.parseFloat(getComputedStyle(stage).fontSize);
    frame.classList.toggle(
      "low",
      !this.figure.settings.views && stage.clientHeight < Math.min(least, stage.scrollHeight - 1),
    );
  }
}
