// A canvas: its size, its colours, and painting it no more than needed.

import type { Canvas } from "../../generated/core.js";
import type { Pixel } from "../state/viewport.ts";
import type { Palette } from "./palette.ts";
import { BASE_FONT_SIZE } from "./styles/index.ts";

/** Browsers refuse canvases much larger than this. */
const MAX_PIXELS = 16_000_000;

interface Measures {
  /** In the scene's pixels. */
  size: Pixel;
  /** Device pixels to one of the scene's. */
  density: number;
  colours: string[];
  serif: string;
  sans: string;
}

interface Painting {
  /** The backdrop is composed again only when one of these has changed. */
  dependsOn: unknown[];
  compose(size: Pixel): void;
  backdrop(canvas: Canvas): void;
  foreground(canvas: Canvas): void;
}

export class Surface {
  readonly canvas = document.createElement("canvas");
  /** What holds still as u turns. */
  readonly #backdrop = document.createElement("canvas");
  readonly #palette: Palette;
  #measures: Measures | undefined;
  #needsMeasure = true;
  #leastRatio = 0;
  #painted: unknown[] = [];
  #isBackdropKept = false;

  constructor(palette: Palette) {
    this.#palette = palette;
  }

  /** Asks for the size, the pixel ratio and the colours to be read again. */
  remeasure(leastRatio = 0): void {
    this.#needsMeasure = true;
    this.#leastRatio = leastRatio;
  }

  /** Through the bounding box, so that it holds inside a scaled parent. */
  pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Pixel {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const [across, down] = this.#measures?.size ?? [0, 0];
    return [((clientX - left) / width) * across, ((clientY - top) / height) * down];
  }

  /** The other way: from the scene's pixels to CSS's, from the corner of an element round it. */
  placeIn(host: Element, [x, y]: Pixel): Pixel {
    const [own, outer] = [this.canvas.getBoundingClientRect(), host.getBoundingClientRect()];
    const scale = this.lengthOf(1);
    return [own.left - outer.left + x / scale, own.top - outer.top + y / scale];
  }

  /** A length on the screen, in the scene's pixels. */
  lengthOf(cssPixels: number): number {
    return (cssPixels * (this.#measures?.size[0] ?? 0)) / this.canvas.getBoundingClientRect().width;
  }

  /** Gives back the pixels. The next paint starts afresh. */
  release(): void {
    this.canvas.width = this.#backdrop.width = 0;
    this.#painted = [];
    this.#needsMeasure = true;
  }

  protected repaint({ dependsOn, compose, backdrop, foreground }: Painting): void {
    if (!this.canvas.isConnected) return;
    if (this.#needsMeasure) this.#measures = this.#measure();
    const measures = this.#measures;
    this.#needsMeasure = !measures;
    if (!measures) return;

    const causes = [JSON.stringify(measures), ...dependsOn];
    const front = cleared(this.canvas, measures);
    if (!front) return;
    const isNew = causes.some((cause, k) => cause !== this.#painted[k]);
    if (isNew) {
      compose(measures.size);
      [this.#painted, this.#isBackdropKept] = [causes, false];
    }
    // In a drag every frame has a new backdrop, so one is kept only when it is wanted a second time,
    // or when it is to be printed as a picture of a known resolution.
    if (isNew && !this.#leastRatio) {
      backdrop(front);
    } else {
      const behind = !this.#isBackdropKept && cleared(this.#backdrop, measures);
      if (behind) backdrop(behind);
      this.#isBackdropKept = true;
      front.context.drawImage(this.#backdrop, 0, 0, ...measures.size);
    }
    foreground(front);
  }

  #measure(): Measures | undefined {
    const style = getComputedStyle(this.canvas);
    const shown = this.canvas.getBoundingClientRect();
    if (shown.width === 0 || shown.height === 0) return undefined;
    const [width, height] = [Number.parseFloat(style.width), Number.parseFloat(style.height)];
    // Lines and letters grow with the type, as they do in full screen.
    const magnification = Number.parseFloat(style.fontSize) / BASE_FONT_SIZE || 1;
    const ratio = Math.min(
      Math.max(
        ((this.canvas.ownerDocument.defaultView?.devicePixelRatio ?? 1) * shown.width) / width,
        this.#leastRatio,
      ),
      Math.sqrt(MAX_PIXELS / (width * height)),
    );
    return {
      size: [width / magnification, height / magnification],
      density: ratio * magnification,
      colours: this.#palette.colours,
      serif: style.getPropertyValue("--serif"),
      sans: style.fontFamily,
    };
  }
}

function cleared(canvas: HTMLCanvasElement, measures: Measures): Canvas | undefined {
  const { size, density, colours, serif, sans } = measures;
  const context = canvas.getContext("2d");
  if (!context) return undefined;
  const [across = 1, down = 1] = size.map((side) => Math.round(side * density) || 1);
  if (canvas.width !== across) canvas.width = across;
  if (canvas.height !== down) canvas.height = down;
  context.setTransform(across / size[0], 0, 0, down / size[1], 0, 0);
  context.clearRect(0, 0, ...size);
  return {
    context,
    colours,
    font: (size, isItalic, isSerif) =>
      `${isItalic ? "italic" : ""} ${size}px ${isSerif ? serif : sans}`,
  };
}
