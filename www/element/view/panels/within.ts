// The switch between the outline and the hull, and the progress of a search inside the outline.

import { live } from "lit/directives/live.js";
import { html, nothing } from "lit/html.js";
import { hasOutline } from "../../state/content.ts";
import type { Parts } from "../parts.ts";

/** It shows only where it would make a difference. */
export function hullSwitch({ figure, editor }: Parts): unknown {
  const isOn = figure.content.within === "hull" && hasOutline(figure.content) && figure.isHull;
  if (!isOn && !figure.model?.summary?.isInPiece) return nothing;
  const toggle = (): void => editor.setWithin(isOn ? "outline" : "hull");
  return html`<label class="within"><input type="checkbox" role="switch" .checked=${live(isOn)}
    @change=${toggle}>Use the convex hull instead</label>`;
}

export function searching({ figure: { searching } }: Parts): unknown {
  const { progress } = searching;
  if (progress === undefined) return nothing;
  return html`<span class="searching" part="searching"><span role="status">Searching&hellip;</span>
    <progress aria-label="Progress of the search" value=${progress}></progress>
    <button @click=${() => searching.stop()}>Stop</button></span>`;
}
