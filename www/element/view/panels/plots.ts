// Area against angle, which is the scrubber; and the three staircases, on the same axis.

import { guard } from "lit/directives/guard.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import { MARKS } from "../../../generated/catalogue.ts";
import type { Figure } from "../../state/figure.ts";
import { isLayer } from "../../state/settings.ts";
import type { Chart } from "../chart.ts";
import type { Parts } from "../parts.ts";
import { swatch } from "../swatch.ts";
import { plain, typeset } from "../words.ts";

function frame(figure: Figure, name: string, label: string, { canvas }: Chart): TemplateResult {
  const { playback, isInteractive } = figure;
  // While it plays the value stands still, or a screen reader would read every frame.
  const slider = (value: string): unknown =>
    isInteractive ? guard([playback.playing || value], () => value) : nothing;
  return html`<div class="plot ${name}" part=${name} aria-label=${label}
    role=${isInteractive ? "slider" : "img"} tabindex=${isInteractive ? 0 : nothing}
    aria-valuemin=${slider("0")} aria-valuemax=${slider("360")} aria-valuenow=${slider(figure.angle.toFixed(1))}
  >${canvas}</div>`;
}

function keys(isSearch: boolean, hasJumps: boolean): TemplateResult[] {
  const hops = [...(hasJumps ? [MARKS["a-jumps"]] : []), MARKS["b-arrives"], MARKS["c-arrives"]];
  const marks = isSearch ? hops : Object.values(MARKS);
  const ends = isSearch ? [] : ["b", "c"];
  return [
    ...marks.map(
      (mark) => html`<span>${swatch(mark.swatch, "-6 -6 12 12")}${typeset(mark.label)}</span>`,
    ),
    ...ends.map(
      (end) => html`<span><i class="stripe ${end}"></i>${typeset(`{${end}} slides`)}</span>`,
    ),
  ];
}

export function areaPlot({ figure, areaChart }: Parts): TemplateResult {
  const { isSearch = false, lapses = [], passes = [] } = figure.model?.summary ?? {};
  const hasJumps = figure.settings.algorithm === "jin";
  const isDetailed = figure.explains || ![...figure.settings.show].some(isLayer);
  const title = `Area of {abc} ${isSearch ? "at each step" : "as {u} turns"}`;
  return html`${frame(figure, "plot", plain(title), areaChart)}
    <p class="legend ${figure.model?.problem ? "idle" : ""}" part="legend" aria-hidden="true"><span class="title">${typeset(title)}</span>
      ${guard([isDetailed, isSearch, hasJumps], () => (isDetailed ? keys(isSearch, hasJumps) : nothing))}
      ${!isDetailed && passes.length === 3 && figure.settings.show.has("largest") ? html`<span class="summit"><i></i>${typeset("Gold dots: {abc} matches the gold triangle.")}</span>` : nothing}
      ${lapses.length ? html`<span><i class="cross"></i>it walks past the answer</span>` : nothing}</p>`;
}

export function staircase({ figure, stairChart }: Parts): TemplateResult {
  return html`${frame(figure, "staircase", "Positions of a, b and c against the angle of u", stairChart)}
    <p class="legend"><span class="title">How many edges each corner has passed. No corner ever goes back, which is why the sweep is fast.</span></p>`;
}
