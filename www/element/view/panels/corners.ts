// The number of corners of the polygons inside and around, which takes the place of the playback controls.

import { live } from "lit/directives/live.js";
import { html, type TemplateResult } from "lit/html.js";
import { iconButton } from "../icons.ts";
import type { Parts } from "../parts.ts";
import { onNumber, showing } from "./field.ts";

/** The slider stops here, where one polygon looks like the next. The field goes on. */
const MAX_ON_SLIDER = 24;

export function cornerControls({ figure }: Parts): TemplateResult {
  const corners = figure.settings.corners ?? 3;
  const vertices = figure.model?.summary?.vertexCount ?? 3;
  const set = (count: number): void => figure.count(Math.round(count));
  const typed = onNumber(3, 999_999_999, set);
  return html`<div class="corners" part="controls" role="group" aria-label="Corners">
    <label for="corners">Corners</label>
    ${iconButton("fewer", "One corner fewer", () => set(Math.max(3, Math.min(corners, vertices) - 1)), { enabled: corners > 3 })}
    <input id="corners" inputmode="numeric" autocomplete="off" ${showing(String(corners))} @change=${typed}>
    ${iconButton("more", "One more corner", () => set(corners + 1), { enabled: corners < vertices })}
    <input type="range" aria-label="Number of corners" min="3" max=${Math.max(corners, Math.min(vertices, MAX_ON_SLIDER))}
      .value=${live(String(corners))} @input=${typed}>
    <label class="parallelogram ${corners === 4 && figure.settings.show.has("around") ? "" : "idle"}">
      <input type="checkbox" .checked=${live(figure.settings.show.has("parallelogram"))} @change=${() => figure.toggle("parallelogram")}>Parallelogram
    </label>
  </div>`;
}

export const method = html`<details>
  <summary>How the computer finds them</summary>
  <p class="aside">The largest polygon inside has its corners on vertices of the shape. The smallest
    polygon around has its sides along edges of the shape, except perhaps one side.</p>
  <p class="aside">For each, the computer fixes one vertex or edge, and works out the best choices for the
    rest. Each such trial narrows down the next, so few choices are ever compared.</p>
  <p class="aside">These methods are by Boyce, Dobkin, Drysdale and Guibas (1982), and by Aggarwal, Chang
    and Yap (1985).</p>
</details>`;
