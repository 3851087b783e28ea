// The plots, with their titles and keys. Area against angle is also the scrubber.

import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import { MARKS } from "../../../generated/catalogue.ts";
import type { Figure } from "../../state/figure.ts";
import { isLayer } from "../../state/settings.ts";
import type { Chart } from "../chart.ts";
import type { Parts } from "../parts.ts";
import { swatch } from "../swatch.ts";
import { plain, typeset } from "../words.ts";

function frame(
  figure: Figure,
  label: string,
  { name, canvas }: Chart,
  isInteractive = figure.canTurn,
): TemplateResult {
  const { playback, settings } = figure;
  // While it plays the value stands still, or a screen reader would read every frame.
  const slider = (value: string): unknown =>
    isInteractive ? guard([playback.playing || value], () => value) : nothing;
  return html`<div class="plot ${name}" part=${name} aria-label=${label}
    role=${isInteractive ? "slider" : "img"} tabindex=${isInteractive ? 0 : nothing}
    aria-valuemin=${slider(String(settings.from ?? 0))} aria-valuemax=${slider(String(settings.to ?? 360))} aria-valuenow=${slider(figure.angle.toFixed(1))}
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

export function areaPlot({ figure, charts }: Parts): TemplateResult {
  const { isSearch = false, lapses = [] } = figure.model?.summary ?? {};
  const hasJumps = figure.settings.algorithm === "jin";
  const isDetailed = figure.explains || ![...figure.settings.show].some(isLayer);
  const title = `Area of {abc} ${isSearch ? "at each step" : "as {u} turns"}`;
  return html`${frame(figure, plain(title), charts.plot)}
    <p class="legend ${figure.model?.problem ? "idle" : ""}" part="legend" aria-hidden="true"><span class="title">${typeset(title)}</span>
      ${guard([isDetailed, isSearch, hasJumps], () => (isDetailed ? keys(isSearch, hasJumps) : nothing))}
      ${lapses.length ? html`<span><i class="cross"></i>it walks past the answer</span>` : nothing}</p>`;
}

export function staircase({ figure, charts }: Parts): TemplateResult {
  return html`${frame(figure, "Positions of a, b and c against the angle of u", charts.staircase)}
    <p class="legend" part="legend"><span class="title">How many edges each corner has passed. No corner ever goes back.</span></p>`;
}

export function tally({ figure, charts }: Parts): TemplateResult {
  return frame(figure, "The events so far, of at most 5n", charts.tally, false);
}

export function peakPlot({ figure, charts }: Parts): unknown {
  const { show, corners } = figure.settings;
  if (!show.has("peak") || corners || figure.model?.summary?.isSearch) return nothing;
  const title = "Area of {abc} against the chord\u2019s height";
  const slide = ({ target }: Event): void =>
    figure.stepChord((target as HTMLInputElement).valueAsNumber);
  const slider = html`<input type="range" part="slider" aria-label="Height of the chord, in per cent"
    .value=${live(String(Math.round(100 * figure.chordHeight)))} @input=${slide}>`;
  return html`<div class="dial">${frame(figure, plain(title), charts.peak, false)}${figure.settings.drag.has("chord") ? slider : nothing}
    <p class="legend" part="legend" aria-hidden="true"><span class="title">${typeset(title)}</span></p></div>`;
}

export function landscape({ figure, charts }: Parts): TemplateResult {
  return frame(figure, "The area for each b and c, with a held still", charts.landscape, false);
}
