// Arranges the stage and the panels. It needs no wasm, so nothing moves when that arrives.

import { guard } from "lit/directives/guard.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import { formatAreasOf } from "../../shared/numbers.ts";
import type { Figure } from "../state/figure.ts";
import { cornerControls } from "./panels/corners.ts";
import { lead } from "./panels/lead.ts";
import { areaPlot, landscape, peakPlot, staircase, tally } from "./panels/plots.ts";
import { hasSide, side } from "./panels/side.ts";
import { badge } from "./panels/story.ts";
import { aside, DRAWING_KEYS, editingTools, hint, MOVING_KEYS, tools } from "./panels/tools.ts";
import { playButton, transport } from "./panels/transport.ts";
import { bar, offer } from "./panels/views.ts";
import { searching } from "./panels/within.ts";
import type { Parts } from "./parts.ts";
import { plain, typeset, WATCHING_KEYS } from "./words.ts";

function description(figure: Figure): string {
  const summary = figure.model?.summary;
  if (!summary) return "A figure with no polygon yet.";
  const { area } = summary.missed ?? summary.found;
  const answer = figure.settings.corners
    ? figure.caption
    : `The ${summary.note ? "best triangle found" : "largest triangle"} in it has area ${formatAreasOf(summary)(area)}.`;
  const shape = summary.isInPiece
    ? `A shape with ${figure.content.points.length / 2} points, which is not convex`
    : `A convex polygon with ${summary.vertexCount} vertices`;
  return `${shape}. ${answer}`;
}

function stage(parts: Parts): TemplateResult {
  const { figure, host, palette } = parts;
  const { model, settings, isInteractive } = figure;
  // Without wasm, the author's fallback says more to a reader than an error would.
  // With views, the lead explains a refusal of many corners, beside the switch that mends it.
  const problems = figure.problems.filter(
    ({ code }) =>
      !(code === "no-wasm" && host.querySelector(":scope > :not(at-mark)")) &&
      !(code === "not-convex" && settings.views),
  );
  const watching = settings.corners
    ? "The arrow keys change the number of corners."
    : WATCHING_KEYS;
  const keys = [
    figure.canTurn && watching,
    settings.drag.has("chord") && "The Up and Down keys move the chord.",
    settings.editable ? DRAWING_KEYS : settings.drag.has("corners") && MOVING_KEYS,
  ];
  const isSettled = !settings.views && figure.searching.progress === undefined;
  const notes = [...(figure.content.notes ?? []), (isSettled && model?.summary?.note) || ""]
    .join(" ")
    .trim();
  const { canvas, ghost } = parts.stage;
  canvas.hidden = !model;
  return html`<div class="stage" part="stage">
    <div class="picture ${settings.editable ? "editable" : ""} ${settings.upright && settings.drag.has("u") ? "turns" : ""}" ?hidden=${!model} aria-label=${host.getAttribute("alt") ?? description(figure)}
      role=${isInteractive ? "application" : "img"} tabindex=${isInteractive ? 0 : nothing}
      aria-description=${isInteractive ? keys.filter(Boolean).join(" ") : nothing}>${canvas}${ghost}</div>
    ${model ? nothing : html`<div class="fallback"><slot></slot></div>`}
    ${settings.controls === "play" && !settings.corners ? playButton(figure) : nothing}
    ${hint(parts)}${settings.views ? nothing : searching(parts)}
    ${problems.length ? html`<p class="problem" part="message" role="alert">${problems.map(({ message }) => message).join("\n")}</p>` : nothing}
    ${notes && !problems.length ? html`<p class="notes" part="notes">${notes}</p>` : nothing}
    ${palette.swatches}
  </div>`;
}

function caption({ caption }: Figure): TemplateResult {
  return html`<p class="caption" part="caption">${guard([caption], () => typeset(caption))}</p>`;
}

/** With views, all the words are in one column. The studio fills the slot `remark`. */
function words(parts: Parts, caption: unknown): TemplateResult {
  return html`<div class="words" role="group" aria-label="About the picture" tabindex="0">
    <slot name="heading">${lead(parts)}</slot>${caption}
    <slot name="remark"></slot>${offer(parts)}${side(parts)}
  </div>`;
}

export function layout(parts: Parts): TemplateResult {
  const { figure, palette } = parts;
  const { settings, model } = figure;
  const { show, views, corners } = settings;
  const [controls, isSweep] = [settings.controls === true, !model?.summary?.isSearch];
  const isBeside = hasSide(settings);
  const foot = corners
    ? [controls ? cornerControls(parts) : nothing]
    : [
        isBeside ? nothing : peakPlot(parts),
        controls ? transport(parts) : nothing,
        controls || show.has("plot") ? areaPlot(parts) : nothing,
        show.has("staircase") && isSweep ? staircase(parts) : nothing,
        show.has("tally") && isSweep ? tally(parts) : nothing,
      ];
  const footer = foot.some((panel) => panel !== nothing)
    ? html`<div class="foot">${foot}</div>`
    : nothing;
  const told = show.has("caption") ? (aside(parts) ?? caption(figure)) : nothing;
  const classes = [
    palette.isDark && "dark",
    views ? "has-views" : isBeside && "has-side",
    show.has("plot") && "has-plot",
  ];
  return html`${palette.sensor}
  <div class="root ${classes.filter(Boolean).join(" ")}" .style=${palette.style}><div class="frame" part="frame">
    <div class="main">${tools(parts)}${show.has("landscape") && !corners ? html`<div class="beside">${stage(parts)}${landscape(parts)}</div>` : stage(parts)}${isBeside ? nothing : badge(parts)}</div>
    ${views ? [bar(parts), footer, editingTools(parts), words(parts, told)] : [told, footer, isBeside ? side(parts) : nothing]}
    <p class="spoken" aria-live="polite">${plain(figure.announcement)}</p>
  </div></div>`;
}
