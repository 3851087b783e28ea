// The interface's own words, and the setting of mathematics.

import { html, type TemplateResult } from "lit/html.js";
import { nameSpans } from "../../generated/core.js";
import { setLetters } from "../../shared/letters.ts";

export const WATCHING_KEYS =
  "Space plays and pauses. The arrow keys, Page Up and Page Down move one step. " +
  "Home and End go to the first and last step. B goes to the largest triangle.";

/** In the scene's sentences, these stand around a user's name for a point. */
const NAME_MARKS = /[\u2068\u2069]/;

function name(text: string): TemplateResult {
  const spans = nameSpans(text).map(([text, isMaths, isSubscript]) => {
    const letters = isMaths ? html`<var>${text}</var>` : text;
    return isSubscript ? html`<sub>${letters}</sub>` : letters;
  });
  return html`<bdi>${spans}</bdi>`;
}

/** Sets what is in braces as mathematics, with a, b and c in their colours. */
export function typeset(text: string): TemplateResult {
  return html`${text.split(NAME_MARKS).map((part, k) => (k % 2 ? name(part) : setLetters(part)))}`;
}

export function plain(text: string): string {
  const parts = text.split(NAME_MARKS);
  return parts.map((part, k) => (k % 2 ? part : part.replace(/[{}]/g, ""))).join("");
}
