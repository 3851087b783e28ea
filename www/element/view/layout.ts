// Arranges the stage and the panels. It needs no wasm, so nothing moves when that arrives.

import { guard } from "lit/directives/guard.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import { formatAreas } from "../../shared/numbers.ts";
import type { Editor } from "../state/editor.ts";
import type { Figure } from "../state/figure.ts";
import type { Settings } from "../state/settings.ts";
import { areaPlot, staircase } from "./panels/plots.ts";
import { transport } from "./panels/transport.ts";
import type { BaseParts } from "./parts.ts";
import { plain, typeset, WATCHING_KEYS } from "./words.ts";

/**
 * What is fetched only for the figures that have it. Each gives nothing where it is not shown.
 * By the time that they are called, the parts have their editor.
 */
export interface Extras {
  readonly Editor: new (figure: Figure) => Editor;
  readonly styles: string;
  readonly DRAWING_KEYS: string;
  tools(parts: BaseParts): unknown;
  hint(parts: BaseParts): unknown;
  /** Words that take the caption's place for a while. */
  aside(parts: BaseParts): unknown;
  badge(parts: BaseParts): unknown;
  lead(parts: BaseParts): unknown;
  offer(parts: BaseParts): unknown;
  bar(parts: BaseParts): unknown;
  side(parts: BaseParts): unknown;
  cornerControls(parts: BaseParts): unknown;
  /** Once they are in the page, and whenever their size may have changed. */
  settle(root: ShadowRoot, hasResized: boolean): void;
}

function hasSide({ show, views }: Settings): boolean {
  const panels = ["code", "results", "layers", "points", "algorithm"] as const;
  return views || panels.some((name) => show.has(name));
}

export function needsExtras(settings: Settings): boolean {
  const { editable, show, corners, controls } = settings;
  return hasSide(settings) || editable || show.has("badge") || Boolean(corners && controls);
}

function description(figure: Figure): string {
  const summary = figure.model?.summary;
  if (!summary) return "A figure with no polygon yet.";
  const { area } = summary.missed ?? summary.found;
  const answer = figure.settings.corners
    ? figure.caption
    : `The largest triangle in it has area ${formatAreas([], summary.isOnGround)(area)}.`;
  return `A convex polygon with ${summary.vertexCount} vertices. ${answer}`;
}

function stage(parts: BaseParts, extras?: Extras): TemplateResult {
  const { figure, host, palette } = parts;
  const { model, settings, isInteractive } = figure;
  // Without wasm, the author's fallback says more to a reader than an error would.
  const problems = figure.problems.filter(
    ({ code }) => code !== "no-wasm" || !host.firstElementChild,
  );
  const watching = settings.corners
    ? "The arrow keys change the number of corners."
    : WATCHING_KEYS;
  const keys = settings.editable && extras ? `${watching} ${extras.DRAWING_KEYS}` : watching;
  const notes = figure.content.notes?.join(" ");
  const { canvas, ghost } = parts.stage;
  canvas.hidden = !model;
  return html`<div class="stage" part="stage">
    <div class="picture ${settings.editable ? "editable" : ""}" ?hidden=${!model} aria-label=${description(figure)}
      role=${isInteractive ? "application" : "img"} tabindex=${isInteractive ? 0 : nothing}
      aria-description=${isInteractive ? keys : nothing}>${canvas}${ghost}</div>
    ${model ? nothing : html`<div class="fallback"><slot></slot></div>`}
    ${extras?.hint(parts)}
    ${problems.length ? html`<p class="problem" part="message" role="alert">${problems.map(({ message }) => message).join("\n")}</p>` : nothing}
    ${notes && !problems.length ? html`<p class="notes" part="notes">${notes}</p>` : nothing}
    ${palette.swatches}
  </div>`;
}

function caption({ caption }: Figure): TemplateResult {
  return html`<p class="caption" part="caption">${guard([caption], () => typeset(caption))}</p>`;
}

export function layout(parts: BaseParts, extras?: Extras): TemplateResult {
  const { figure, palette } = parts;
  const { settings, model } = figure;
  const { show, controls, views, corners } = settings;
  const isBeside = hasSide(settings);
  const foot = corners
    ? [controls ? extras?.cornerControls(parts) : nothing]
    : [
        controls ? transport(parts) : nothing,
        controls || show.has("plot") ? areaPlot(parts) : nothing,
        show.has("staircase") && !model?.summary?.isSearch ? staircase(parts) : nothing,
      ];
  const classes = [palette.isDark && "dark", isBeside && "has-side", views && "has-views"];
  return html`${palette.sensor}
  <div class="root ${classes.filter(Boolean).join(" ")}" .style=${palette.style}><div class="frame" part="frame">
    <div class="main">${extras?.tools(parts)}${stage(parts, extras)}${isBeside ? nothing : extras?.badge(parts)}</div>
    ${views ? html`<slot name="heading">${extras?.lead(parts)}</slot>` : nothing}
    ${show.has("caption") ? (extras?.aside(parts) ?? caption(figure)) : nothing}
    ${extras?.offer(parts)}
    ${foot.some((panel) => panel !== nothing) ? html`<div class="foot">${foot}</div>` : nothing}
    ${extras?.bar(parts)}
    ${isBeside ? extras?.side(parts) : nothing}
    <p class="spoken" aria-live="polite">${plain(figure.announcement)}</p>
  </div></div>`;
}
