// The column of panels beside the picture.

import { html, nothing } from "lit/html.js";
import { DEFAULT_ALGORITHM } from "../../../generated/catalogue.ts";
import type { Settings } from "../../state/settings.ts";
import type { Parts } from "../parts.ts";
import { areas } from "./areas.ts";
import { method } from "./corners.ts";
import { peakPlot } from "./plots.ts";
import { chooser, layers, points } from "./setup.ts";
import { badge, code } from "./story.ts";

export function hasSide({ show, views }: Settings): boolean {
  const panels = ["code", "results", "layers", "points", "algorithm"] as const;
  return views || panels.some((name) => show.has(name));
}

export function side(parts: Parts): unknown {
  if (parts.figure.introducing) return nothing;
  const { show, views, editable, corners, algorithm } = parts.figure.settings;
  // With views, the set-up panels are under Options.
  const setup = [
    show.has("layers") && !views ? layers(parts) : nothing,
    show.has("points") && editable && !views ? points(parts) : nothing,
  ];
  const hasSetup = setup.some((panel) => panel !== nothing);
  // A newcomer has no use for other algorithms.
  const isChoosing = views && (show.has("code") || algorithm !== DEFAULT_ALGORITHM);
  return html`<div class="side ${hasSetup ? "has-setup" : ""}" role="group" aria-label="Details" tabindex="0">
    ${(show.has("algorithm") || isChoosing) && !corners ? chooser(parts) : nothing}
    ${badge(parts)}${peakPlot(parts)}
    ${show.has("code") && !corners ? code(parts) : nothing}
    ${show.has("results") ? areas(parts) : nothing}
    ${show.has("code") && corners ? method : nothing}
    ${setup}
  </div>`;
}
