// The table of areas. They are rounded to be read, and whole when they are copied.

import { html, nothing, type TemplateResult } from "lit/html.js";
import { formatAreas, formatNumber, formatPercent } from "../../../shared/numbers.ts";
import type { Figure } from "../../state/figure.ts";
import type { Parts } from "../parts.ts";
import { typeset } from "../words.ts";

type Row = [name: string, area: number, ratio: number];

function rowsOf({ model, settings, playback, isHull, explains }: Figure): Row[] {
  const summary = model?.summary;
  if (!summary) return [];
  const { area, missedArea, largestArea, inscribedArea, inscribedRatio, vertexCount } = summary;
  const { views, show, corners } = settings;
  const rows: Row[] = [];
  const count = Math.min(corners ?? 3, vertexCount);
  if (count > 3 && largestArea !== null)
    rows.push([
      `Largest with ${formatNumber(count)} corners`,
      largestArea,
      summary.largestRatio ?? 0,
    ]);
  if (missedArea === null) rows.push(["Largest triangle", inscribedArea, inscribedRatio]);
  else rows.push(["Largest triangle", missedArea, missedArea / area]);
  if (missedArea !== null && !corners) rows.push(["Triangle found", inscribedArea, inscribedRatio]);
  // Otherwise this is beside the playback buttons.
  if (
    views &&
    !explains &&
    !corners &&
    show.has("triangle") &&
    !(playback.isAtEnd && summary.isSearch)
  )
    rows.push(["Triangle {abc}", playback.now.ratio * area, playback.now.ratio]);
  if (show.has("smallest") || !(views || corners))
    rows.push(["Smallest around", summary.enclosingArea, summary.enclosingRatio]);
  return [...rows, [isHull ? "Convex hull" : "Polygon", area, 1]];
}

/** One number if just that is selected, and otherwise the whole table. */
function copy(event: ClipboardEvent): void {
  const table = event.currentTarget as HTMLTableElement;
  const selected = String(table.ownerDocument.getSelection()).trim();
  const numbers = [...table.querySelectorAll("data")];
  const line = (number: HTMLDataElement): string =>
    `${number.closest("tr")?.cells[0]?.textContent}\t${number.value}`;
  const one = numbers.find(({ textContent }) => textContent === selected);
  event.clipboardData?.setData("text/plain", one?.value ?? numbers.map(line).join("\n"));
  event.preventDefault();
}

export function areas({ figure }: Parts): unknown {
  const rows = rowsOf(figure);
  // The area of abc is left out of this, or all the numbers would change as it came near another.
  const still = rows.filter(([name]) => !name.includes("{")).map(([, area]) => area);
  const rounded = rows.length ? formatAreas(still) : String;
  const row = ([name, area, ratio]: Row): TemplateResult =>
    html`<tr><th scope="row">${typeset(name)}</th>
      <td><data value=${area} title=${area}>${rounded(area)}</data></td>
      <td>${ratio === 1 || figure.settings.views ? nothing : formatPercent(ratio)}</td></tr>`;
  return html`<section part="results" ?hidden=${figure.settings.views && !rows.length}>
    <p class="heading">Areas</p>
    <table aria-label="Areas" @copy=${copy}>${rows.map(row)}</table>
  </section>`;
}
