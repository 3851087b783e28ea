// The log-log plot of work against n, counted as it is drawn.

import { html, render, svg, type TemplateResult } from "lit/html.js";
import { preset, work } from "../api/index.ts";
import type { Algorithm, Work } from "../api/types.ts";
import { ALGORITHMS } from "../generated/catalogue.ts";
import { formatNumber } from "../shared/numbers.ts";

const SIZES = [8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
const DECADES = [1, 2, 3, 4, 5, 6];

/** A line ends once it is past this many steps, which keeps the next count from stalling the page. */
const ENOUGH = 200_000;

const HEIGHT = 330;
const MARGIN = { left: 34, right: 112, top: 12, bottom: 38 };

/** How far down a label goes, where lines end close together. */
const NUDGES: Partial<Record<Algorithm, number>> = { boyce: 0, "dobkin-snyder": 2, jin: 11 };

type Series = [algorithm: Algorithm, counts: Work[]];

function plot(all: Series[], width: number): TemplateResult {
  const x = (index: number): number =>
    MARGIN.left + (index / (SIZES.length - 1)) * (width - MARGIN.left - MARGIN.right);
  const y = (steps: number): number =>
    MARGIN.top + (1 - (Math.log10(steps) - 1) / 5) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const line = ([algorithm, counts]: Series): TemplateResult => {
    const { shortLabel, isReliable } = ALGORITHMS[algorithm];
    const points = counts.map(({ steps }, k) => [x(k), y(steps)] as const);
    const [endX = 0, endY = 0] = points.at(-1) ?? [];
    const isCutShort = counts.length < SIZES.length;
    const nudge = isCutShort ? -8 : (NUDGES[algorithm] ?? 3);
    return svg`<g class="series ${algorithm}"><polyline points=${points.join(" ")} />
      <text x=${endX + (isCutShort ? 4 : 7)} y=${endY + nudge} text-anchor=${isCutShort ? "end" : "start"}>${shortLabel}${isReliable ? "" : "*"}</text></g>`;
  };
  return html`<svg viewBox="0 0 ${width} ${HEIGHT}" role="img" aria-label="Steps against n, for each algorithm. The table below has the numbers.">
    ${DECADES.map(
      (power) => svg`<path class="rule" d="M${x(0)} ${y(10 ** power)}H${x(SIZES.length - 1)}" />
      <text x=${x(0) - 6} y=${y(10 ** power) + 4} text-anchor="end">10<tspan dy="-5" font-size="9">${power}</tspan></text>`,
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
      if ((counts.at(-1)?.steps ?? 0) < ENOUGH) counts.push(work(points, { algorithm }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    render([plot(all, Math.min(container.clientWidth || 640, 640)), table(all)], container);
  }
}
