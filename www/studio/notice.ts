// The studio's latest message.

import { html, nothing, render, type TemplateResult } from "lit/html.js";
import { asCoded } from "../api/errors.ts";
import { onClick, part } from "./page.ts";

export function notify(text: string, choices?: TemplateResult): void {
  part("#notice").hidden = false;
  const message = part("#notice p");
  if (message.textContent !== text) message.textContent = text;
  render(choices ?? nothing, part("#notice .choices"));
}

export function notifyOfError(what: string, thrown: unknown): void {
  notify(`${what}: ${asCoded(thrown).message}.\nYour drawing is unchanged.`);
}

export function dismiss(): void {
  part("#notice").hidden = true;
}

export function choice(label: string, action: () => unknown): TemplateResult {
  return html`<button type="button" @click=${action}>${label}</button>`;
}

onClick("#notice .close", dismiss);
