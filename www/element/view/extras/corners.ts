// The number of corners of the largest polygon, which takes the place of the playback controls.

import { live } from "lit/directives/live.js";
import { html, type TemplateResult } from "lit/html.js";
import { button } from "../icons.ts";
import { onNumber, showing } from "../panels/field.ts";
import type { Parts } from "../parts.ts";

/** The slider stops here, where one polygon looks like the next. The field goes on. */
const MOST_ON_SLIDER = 24;

const stepButton = button({ fewer: "M6 12h12", more: "M6 12h12M12 6v12" });

export function cornerControls({ figure }: Parts): TemplateResult {
  const corners = figure.settings.corners ?? 3;
  const vertices = figure.model?.summary?.vertexCount ?? 3;
  const set = (count: number): void => {
    figure.set("corners", String(Math.round(count)));
    figure.announce(figure.caption);
  };
  const typed = onNumber(3, 999_999_999, set);
  return html`<div class="corners" part="controls" role="group" aria-label="Corners">
    <label for="corners">Corners</label>
    ${stepButton("fewer", "One corner fewer", () => set(Math.max(3, Math.min(corners, vertices) - 1)), { enabled: corners > 3 })}
    <input id="corners" inputmode="numeric" autocomplete="off" ${showing(String(corners))} @change=${typed}>
    ${stepButton("more", "One more corner", () => set(corners + 1), { enabled: corners < vertices })}
    <input type="range" aria-label="Number of corners" min="3" max=${Math.max(corners, Math.min(vertices, MOST_ON_SLIDER))}
      .value=${live(String(corners))} @input=${typed}>
  </div>`;
}

export const method = html`<details>
  <summary>How the computer finds it</summary>
  <p class="aside">The answer always has its corners on vertices of the polygon. So first fix one corner
    on any vertex, and work out the best vertices for the other corners.</p>
  <p class="aside">The true answer has a corner between each neighbouring pair of those corners. So try
    the middle vertex of one such stretch as the fixed corner, and repeat on both halves of the stretch.</p>
  <p class="aside">That method is by Boyce, Dobkin, Drysdale and Guibas (1982). For 3 or 4 corners, a
    faster method is used, which goes round the polygon only once.</p>
</details>`;
