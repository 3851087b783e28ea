import { html, type TemplateResult } from "lit/html.js";
import type { Algorithm } from "../api/types.ts";
import { ALGORITHMS } from "../generated/catalogue.ts";

export function algorithmMenu(
  label: string,
  chosen: Algorithm,
  choose: (algorithm: Algorithm) => void,
): TemplateResult {
  const change = (event: Event): void =>
    choose((event.target as HTMLSelectElement).value as Algorithm);
  return html`<select part="algorithm" aria-label=${label} @change=${change}>
    ${Object.entries(ALGORITHMS).map(([name, { label }]) => html`<option value=${name} .selected=${name === chosen}>${label}</option>`)}
  </select>`;
}
