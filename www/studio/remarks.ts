// What the studio adds to the figure’s words: how little work the sweep does, and how much it covers.

import { styleMap } from "lit/directives/style-map.js";
import { html, nothing, render } from "lit/html.js";
import { preset, work } from "../api/index.ts";
import type { Summary } from "../generated/reports.ts";
import { counted, formatPercent, shareOf } from "../shared/numbers.ts";
import { stillness } from "../shared/stillness.ts";
import { VIEWS, viewOf } from "../shared/views.ts";
import { figure, part } from "./page.ts";
import { chooseExample } from "./presets.ts";

/** The share of an ellipse that its largest triangle covers. No convex shape has less (Blaschke, 1917). */
const MIN_SHARE = (3 * Math.sqrt(3)) / (4 * Math.PI);

const LARGE = { corners: 1000, preset: "random:1000:1" };

/** With fewer corners than this, trying them all is less work than the lap, and that needs explaining. */
const FEW = 7;

const GROWTH = html`With <var>n</var> corners, the first number grows like <var>n</var>³, and the second only like <var>n</var>.`;

/** For a million corners there are more than a double can count. */
function triples(corners: number): string {
  const n = BigInt(corners);
  return ((n * (n - 1n) * (n - 2n)) / 6n).toLocaleString("en-US");
}

async function watchLarge(): Promise<void> {
  await chooseExample("Random polygon with 1000 corners, changed", { preset: LARGE.preset });
  if (!stillness().matches) figure.play();
}

function counts({ vertexCount, stepCount, isInPiece }: Summary, largeSteps: number): unknown {
  // In a concave shape, the answer need not be on three corners.
  if (isInPiece) return nothing;
  const isLarge = 2 * vertexCount >= LARGE.corners;
  const offer = html`<button type="button" @click=${watchLarge}>Try ${counted(LARGE.corners, "corner")}
    <small>${triples(LARGE.corners)} tries, ${counted(largeSteps, "step")}</small></button>`;
  return html`<p>Checking every three corners takes <b>${triples(vertexCount)} ${vertexCount === 3 ? "try" : "tries"}</b>; one lap takes
    <b>${counted(stepCount, "step")}</b>. ${isLarge || vertexCount < FEW ? GROWTH : nothing}</p>
    ${isLarge ? nothing : offer}`;
}

/** The slider is logarithmic. */
function directions(): unknown {
  const slide = ({ target }: Event): void => {
    figure.family = Math.round(15 * 2 ** (target as HTMLInputElement).valueAsNumber);
  };
  return html`<label><span>${counted(figure.family, "direction")}</span>
      <input type="range" name="directions" aria-valuetext=${figure.family} min="-2" max="6" step="0.25" .value=${String(Math.log2(figure.family / 15))} @input=${slide}></label>
    <p>Kallus’s paper has this picture for another polygon.</p>
    <button type="button" @click=${() => part("#show-paper").click()}>See the paper’s figure</button>`;
}

function coverage(summary: Summary): unknown {
  const { found, missed, isInPiece } = summary;
  const share = shareOf(missed ?? found, summary);
  const [now, least] = [formatPercent(share), formatPercent(MIN_SHARE)];
  const challenge = now === least ? "You are at the limit!" : "Drag corners: how low can it go?";
  return html`<p>The answer covers <b>${now}</b>. ${isInPiece ? nothing : challenge}</p>
    <div class="gauge" style=${styleMap({ "--share": now, "--least": least })}>
      ${isInPiece ? nothing : html`<small>${least}, least possible</small>`}
    </div>`;
}

export function startRemarks(): void {
  const largeSteps = work(preset(LARGE.preset)).steps;
  let shown: unknown[] = [];
  const update = (): void => {
    const { summary, show, corners, family } = figure;
    const now = [summary, show, corners, family];
    if (now.every((value, k) => value === shown[k])) return;
    shown = now;
    const view = summary && viewOf(new Set(show.split(" ")), corners);
    const isSweep = view === VIEWS.sweep && !summary?.isSearch;
    const remark = view === VIEWS.family ? directions() : nothing;
    // In a concave shape, the answer comes from another search.
    part("#credit").hidden = !isSweep || Boolean(summary?.isInPiece);
    render(summary && isSweep ? counts(summary, largeSteps) : remark, part("#remark"));
    const hasRoom = view === VIEWS.sweep || view === VIEWS.family;
    render(summary && hasRoom ? coverage(summary) : nothing, part("#coverage"));
    for (const id of ["#remark", "#coverage"]) part(id).hidden = !part(id).firstElementChild;
  };
  figure.addEventListener("update", update);
  update();
}
