// For one a, the area over every b and c, with the greedy walk's path across it.

import { nothing, svg } from "lit/html.js";
import type { Point } from "../api/types.ts";

/** The vertices of b and c. */
export type Cell = [number, number];

export interface Landscape {
  n: number;
  a: number;
  /** As a part of the largest area. */
  share: (cell: Cell) => number;
  path: Cell[];
  chosen: Cell | undefined;
  choose: (cell?: Cell) => void;
}

const SIDE = 30;

/** The walk goes clockwise, so this is the vertex that it meets so many after a. */
const ahead = ({ n, a }: Landscape, count: number): number => (a - count + n) % n;

const placeOf = (landscape: Landscape, [b, c]: Cell): Point => [
  ahead(landscape, c),
  ahead(landscape, b),
];

function cellsOf(landscape: Landscape): Cell[] {
  const counts = Array.from({ length: landscape.n - 2 }, (_, k) => k + 1);
  return counts.flatMap((i) =>
    counts.filter((j) => j >= i).map((j): Cell => [ahead(landscape, i), ahead(landscape, j + 1)]),
  );
}

/** The cells that b or c can reach by one move, forwards or back. */
function neighbours(landscape: Landscape, cell: Cell): Cell[] {
  const [x, y] = placeOf(landscape, cell);
  return cellsOf(landscape).filter((other) => {
    const [s, t] = placeOf(landscape, other);
    return Math.abs(s - x) + Math.abs(t - y) === 1;
  });
}

export const isPeak = (landscape: Landscape, cell: Cell): boolean =>
  neighbours(landscape, cell).every((other) => landscape.share(other) < landscape.share(cell));

/** Rounded down, so that a near miss never reads as 100. */
export const percent = (share: number): string =>
  share === 1 ? "100" : (Math.floor(1000 * share) / 10).toFixed(1);

export function drawLandscape(landscape: Landscape): unknown {
  const { n, a, share, path, chosen, choose } = landscape;
  const centre = (cell: Cell): Point => {
    const [x, y] = placeOf(landscape, cell);
    return [(x + 0.5) * SIDE, (n - 1.5 - y) * SIDE];
  };
  const square = (cell: Cell): unknown => {
    const [[x, y], isHigh] = [centre(cell), isPeak(landscape, cell)];
    return svg`<g class=${isHigh ? "peak" : ""} data-cell=${cell} @pointerenter=${() => choose(cell)}
      @pointerleave=${({ pointerType }: PointerEvent) => pointerType === "touch" || choose()}>
      <rect x=${x - SIDE / 2} y=${y - SIDE / 2} width=${SIDE} height=${SIDE} fill-opacity=${isHigh ? 0.7 : 0.02 + 0.2 * share(cell) ** 4} />
      <text class="share" x=${x} y=${y}>${percent(share(cell))}</text></g>`;
  };
  const move = (cell: Cell, k: number): unknown => {
    const [[x, y], [s, t]] = [centre(path[k] ?? cell), centre(cell)];
    return svg`<path class="move" d="M-2.5 -4L2.5 0L-2.5 4z" transform="translate(${(x + s) / 2} ${(y + t) / 2}) rotate(${x === s ? -90 : 0})" />`;
  };
  const frame = (cell: Cell | undefined, look: string): unknown => {
    const [x, y] = cell ? centre(cell) : [];
    return x && y
      ? svg`<rect class=${look} x=${x - 14} y=${y - 14} width="28" height="28" />`
      : nothing;
  };
  const axes = (k: number): unknown =>
    svg`<text class="b" x=${(k + 0.6) * SIDE} y=${centre([ahead(landscape, k), a])[1]}>${ahead(landscape, k)}</text>
      <text class="c" x=${(k + 1.5) * SIDE} y=${(n - 2) * SIDE + 12}>${ahead(landscape, k + 1)}</text>`;
  return svg`${cellsOf(landscape).map(square)}${Array.from({ length: n - 2 }, (_, k) => axes(k + 1))}
    <text class="b name" x=${3.2 * SIDE} y=${2.9 * SIDE}>b</text>
    <text class="c name" x=${1.5 * SIDE} y=${(n - 2) * SIDE + 11}>c</text>
    ${frame(chosen, "chosen")}${frame(path.at(-1), "here")}${path.slice(1).map(move)}`;
}
