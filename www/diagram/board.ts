// A sheet with a view of its own, which holds still while its marks move.

import type { Point } from "../api/types.ts";
import { between } from "./geometry.ts";
import { listed, type Marks } from "./marks.ts";
import { Sheet } from "./sheet.ts";

/** In pixels: room for the letters. */
const MARGIN = 30;

export const ARROW_KEYS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The way that an arrow key points. The key is then ours, and does not scroll the page. */
export function takeArrowKey(event: KeyboardEvent): Point | undefined {
  const way = event.altKey || event.metaKey ? undefined : ARROW_KEYS[event.key];
  if (way) event.preventDefault();
  return way;
}

export class Board extends Sheet {
  /** Whether to show, in a corner, that u points up. */
  isUpright = false;
  /** Hears the pointer's place while it is down, and where it went down. */
  onDrag: ((point: Point, start: Point) => void) | undefined;
  onArrowKey: ((way: Point) => void) | undefined;

  #low: Point = [0, 0];
  #high: Point = [1, 1];

  constructor(host: HTMLElement) {
    super(host);
    let start: Point = [0, 0];
    host.addEventListener("pointerdown", (event) => {
      if (!this.onDrag || event.button !== 0) return;
      host.setPointerCapture(event.pointerId);
      start = this.#unproject(event);
      this.onDrag(start, start);
    });
    host.addEventListener("pointermove", (event) => {
      if (host.hasPointerCapture(event.pointerId)) this.onDrag?.(this.#unproject(event), start);
    });
    host.addEventListener("keydown", (event) => {
      const way = this.onArrowKey && takeArrowKey(event);
      if (way) this.onArrowKey?.(way);
    });
  }

  /** Makes room for every dot and area in these pictures. Lines may run off the edge. */
  fit(pictures: Marks[]): void {
    const all = pictures
      .flatMap(listed)
      .flatMap(({ points }) => (points.length === 2 ? [] : points));
    const corner = (pick: typeof Math.min): Point =>
      all.reduce(([x, y], [s, t]) => [pick(x, s), pick(y, t)]);
    [this.#low, this.#high] = [corner(Math.min), corner(Math.max)];
  }

  protected projection(): (point: Point) => Point {
    const [[width, height], [s, t], scale] = [this.size, this.#centre, this.#scale];
    return ([x, y]) => [width / 2 + scale * (x - s), height / 2 - scale * (y - t)];
  }

  protected override fixtures(): Marks {
    const points: Point[] = [
      [16, 76],
      [16, 30],
    ];
    return this.isUpright ? { u: { points, look: "arrow", label: "u" } } : {};
  }

  get #centre(): Point {
    return between(this.#low, this.#high);
  }

  get #scale(): number {
    const along = (axis: 0 | 1): number =>
      (this.size[axis] - 2 * MARGIN) / (this.#high[axis] - this.#low[axis]);
    return Math.min(along(0), along(1));
  }

  #unproject({ clientX, clientY }: PointerEvent): Point {
    const { x, y, width, height } = this.host.getBoundingClientRect();
    const [[s, t], scale] = [this.#centre, this.#scale];
    return [s + (clientX - x - width / 2) / scale, t - (clientY - y - height / 2) / scale];
  }
}
