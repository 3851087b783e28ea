import { html } from "lit/html.js";

/** Sets the letters between braces as mathematics, each in its colour. */
export function mathematics(text: string): unknown[] {
  const letter = (name: string): unknown => html`<var class=${name}>${name}</var>`;
  return text
    .replace(/ ([<>=]) /g, "\u00a0$1\u00a0")
    .split(/[{}]/)
    .flatMap((part, k) => (k % 2 ? [...part].map(letter) : [part]));
}
