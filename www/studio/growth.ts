// Steps for each vertex against n, counted as it is drawn. Linear time is a flat line.

import { html, render, svg, type TemplateResult } from "lit/html.js";
import { preset, work } from "../api/index.ts";
import type { Algorithm, Point, Work } from "../api/types.ts";
import { ALGORITHMS } from "../generated/catalogue.ts";
import { formatNumber } from "../shared/numbers.ts";
import { between, vertex } from "../shared/vectors.ts";

const SIZES = [8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
const TICKS = [2, 5, 10, 20, 50, 100, 200];

/** A line ends where it leaves the plot, which also keeps the next count from stalling the page. */
const [BOTTOM, TOP] = [Math.min(...TICKS), Math.max(...TICKS)];

const HEIGHT = 330;
const MARGIN = { left: 34, right: 112, top: 22, bottom: 38 };

type Series = [algorithm: Algorithm, counts: Work[]];

const perVertex = ({ steps }: Work, place: number): number => steps / (SIZES[place] ?? 1);

function plot(all: Series[], width: number): TemplateResult {
  const x = (index: number): number =>
    MARGIN.left + (index / (SIZES.length - 1)) * (width - MARGIN.left - MARGIN.right);
  const y = (steps: number): number =>
    MARGIN.top +
    (Math.log(TOP / steps) / Math.log(TOP / BOTTOM)) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const line = ([algorithm, counts]: Series): TemplateResult => {
    const { shortLabel, isReliable } = ALGORITHMS[algorithm];
    const points = counts.map((count, k): Point => [x(k), y(perVertex(count, k))]);
    const [before, last] = [vertex(points, -2), vertex(points, -1)];
    const leaves = last[1] < y(TOP);
    const end = leaves ? between(before, last, (y(TOP) - before[1]) / (last[1] - before[1])) : last;
    const isLeft = algorithm === "brute-force";
    return svg`<g class="series ${algorithm}"><polyline points=${points.with(-1, end).join(" ")} />
      <text x=${end[0] + (isLeft ? 10 : leaves ? -10 : 7)} y=${end[1] + (leaves ? -6 : 4)} text-anchor=${isLeft ? "end" : "start"}>${shortLabel}${isReliable ? "" : "*"}</text></g>`;
  };
  return html`<svg viewBox="0 0 ${width} ${HEIGHT}" role="img" aria-label="Steps divided by n, against n, for each algorithm. The table below has the numbers.">
    ${TICKS.map(
      (tick) => svg`<path class="rule" d="M${x(0)} ${y(tick)}H${x(SIZES.length - 1)}" />
      <text x=${x(0) - 6} y=${y(tick) + 4} text-anchor="end">${tick}</text>`,
    )}
    ${SIZES.map((n, k) => (k % 3 === 0 ? svg`<text x=${x(k)} y=${HEIGHT - 20} text-anchor="middle">${formatNumber(n)}</text>` : ""))}
    <text x=${x(4.5)} y=${HEIGHT - 3} text-anchor="middle">vertices, n</text>
    <text x=${width} y=${HEIGHT - 3} text-anchor="end">* can be wrong</text>
    ${all.map(line)}
  </svg>`;
}

function table(all: Series[]): TemplateResult {
  const cell = (count?: Work): TemplateResult =>
    html`<td>${count && `${formatNumber(count.steps)} (${formatNumber(count.comparisons)})`}</td>`;
  return html`<details><summary>Table of steps, with the number of area comparisons in brackets</summary><div class="counts" tabindex="0"><table>
    <tr><th scope="col">n</th>${all.map(([algorithm]) => html`<th scope="col">${ALGORITHMS[algorithm].label}</th>`)}</tr>
    ${SIZES.map((n, k) => html`<tr><th scope="row">${formatNumber(n)}</th>${all.map(([, counts]) => cell(counts[k]))}</tr>`)}
  </table></div></details>`;
}

export async function plotGrowth(container: HTMLElement): Promise<void> {
  const all = (Object.keys(ALGORITHMS) as Algorithm[]).map((algorithm): Series => [algorithm, []]);
  for (const n of SIZES) {
    const points = preset(`random:${n}:1`);
    for (const [algorithm, counts] of all) {
      if (counts.every((count, k) => perVertex(count, k) <= TOP))
        counts.push(work(points, { algorithm }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    render([plot(all, Math.min(container.clientWidth || 640, 640)), table(all)], container);
  }
}
