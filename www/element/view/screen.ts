// Everything that is seen: the shadow tree and its canvases.

import { render } from "lit/html.js";
import { asCoded, codedError } from "../../api/errors.ts";
import type { Editor } from "../state/editor.ts";
import type { Figure } from "../state/figure.ts";
import type { Settings, Shown } from "../state/settings.ts";
import { Chart } from "./chart.ts";
import { layout, needsExtras } from "./layout.ts";
import { Palette } from "./palette.ts";
import type { BaseParts } from "./parts.ts";
import { Stage } from "./stage.ts";
import { adoptStyles } from "./styles/index.ts";

/** Paper shows more pixels than a screen has. */
const PRINT_RATIO = 3;

type Zooming = import("../extras.ts").Zooming;

let extras: typeof import("../extras.ts") | undefined;

export class Screen implements BaseParts {
  readonly host: HTMLElement;
  readonly figure: Figure;
  readonly palette = new Palette();
  readonly stage = new Stage(this.palette);
  readonly areaChart = new Chart(this.palette);
  readonly stairChart = new Chart(this.palette);
  readonly surfaces = [this.stage, this.areaChart, this.stairChart];
  switches: Shown[] | undefined;
  isPrinting = false;
  readonly #root: ShadowRoot;
  /** Those that the measures were taken with. */
  #settings: Settings | undefined;
  #fetching: Promise<void> | undefined;
  #editor: Editor | undefined;
  #zooming: Zooming | undefined;

  constructor(host: HTMLElement, figure: Figure) {
    this.host = host;
    this.figure = figure;
    this.#root = host.attachShadow({ mode: "open" });
    adoptStyles(this.#root);
  }

  get editor(): Editor | undefined {
    this.#editor ??= extras && new extras.Editor(this.figure);
    return this.#editor;
  }

  get drawingKeys(): Record<string, () => void> | undefined {
    return this.editor && extras?.drawingKeys(this.figure, this.editor);
  }

  get zooming(): Zooming | undefined {
    this.#zooming ??= extras && new extras.Zooming(this.figure, this.stage);
    return this.#zooming;
  }

  /** Fetches the editor, its tools and side panels, if the settings call for any. */
  async prepare(): Promise<void> {
    if (extras || !needsExtras(this.figure.settings)) return;
    this.#fetching ??= import("../extras.ts").then(
      (module) => {
        extras = module;
        this.remeasure();
        this.figure.changed();
      },
      (thrown: unknown) => {
        const message = `The panels could not be loaded: ${asCoded(thrown).message}`;
        this.figure.setFailure("panels", codedError("failed", message, thrown));
      },
    );
    await this.#fetching;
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
      this.prepare();
      this.palette.choose(isPrinting ? "light" : figure.settings.theme, this.host);
      for (const surface of this.surfaces) surface.remeasure(isPrinting ? PRINT_RATIO : 0);
    }
    adoptStyles(this.#root, extras?.styles);
    render(layout(this, extras), this.#root);
    this.stage.paint(figure);
    this.areaChart.paint(figure, false, !isPrinting);
    this.stairChart.paint(figure, true, !isPrinting);
    extras?.settle(this.#root, isStale);
  }

  release(): void {
    for (const surface of this.surfaces) surface.release();
  }
}
