// The answers' corners, as tables to read.

import { html, nothing, type TemplateResult } from "lit/html.js";
import type { EnclosingPolygon, Point } from "../../api/types.ts";
import { formatAreas, formatNumber } from "../../shared/numbers.ts";
import type { Answers } from "./writers.ts";

const MAX_ROWS = 100;

/** That is a millimetre on any map, and hides the rounding in 14.100000000000001. */
const DIGITS = 11;
const rounded = (x: number): string => String(Number(x.toPrecision(DIGITS))).replace("-", "−");

function table(title: string, polygon?: EnclosingPolygon, titles?: string[]): unknown {
  if (!polygon) return nothing;
  const { vertices, area, groundArea } = polygon;
  const shown = formatAreas([], groundArea !== undefined)(groundArea ?? area);
  const row = ([x, y]: Point, k: number): TemplateResult =>
    html`<tr><td>${rounded(x)}</td><td>${rounded(y)}</td><td><bdi>${titles?.[k]}</bdi></td></tr>`;
  const more = vertices.length - MAX_ROWS;
  return html`<table>
    <caption>${title}, area ${shown}</caption>
    <tr><th>x</th><th>y</th>${titles ? html`<th>your point</th>` : html`<td></td>`}</tr>
    ${vertices.slice(0, MAX_ROWS).map(row)}
    ${more > 0 ? html`<tr><td colspan="3">The file has ${formatNumber(more)} more.</td></tr>` : nothing}
  </table>`;
}

export function cornerTables(
  { largest, smallest, parallelogram }: Answers,
  names: readonly string[] = [],
): unknown {
  const titles = largest.indices.map((index) =>
    index === null ? "" : names[index] || `no. ${index}`,
  );
  return [
    table(largest.note ? "Best found inside" : "Largest inside", largest, titles),
    table("Smallest around", smallest),
    table("Smallest parallelogram", parallelogram),
    html`<p>These numbers are rounded. Save and Copy give every digit.</p>`,
  ];
}
