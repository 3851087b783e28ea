// The pseudocode, and how the greedy walk fares.

import { guard } from "lit/directives/guard.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import { ALGORITHMS, DEFAULT_ALGORITHM } from "../../../generated/catalogue.ts";
import type { Parts } from "../parts.ts";
import { typeset } from "../words.ts";

/** With views, it comes by itself while that algorithm is followed. */
export function badge({ figure: { model, settings } }: Parts): unknown {
  const { show, views, algorithm, corners } = settings;
  if (!show.has("badge") && !(views && !corners && algorithm === "dobkin-snyder")) return nothing;
  return guard([model], () => {
    const misses = model?.handle.foolsGreedy();
    const steps = model?.summary?.lapses.map((index) => index + 1).sort((p, q) => p - q) ?? [];
    const verdict = [
      `On this polygon, Dobkin and Snyder’s method of 1979 ${misses ? "misses" : "finds"} the largest triangle.`,
      steps.length
        ? `It walks past the answer at steps ${new Intl.ListFormat("en-GB").format(steps.map(String))}.`
        : "",
    ];
    return html`<p class="badge" part="badge"><span role="status">${misses === undefined ? "" : verdict.join(" ").trim()}</span>
      ${misses ? html`<slot name="missed"></slot>` : nothing}</p>`;
  });
}

const litLines = new WeakMap<ShadowRoot, Element>();

/** Scrolls the pseudocode, and never the page, so that what is lit can be seen. */
export function settle(root: ShadowRoot, hasResized: boolean): void {
  const lit = [...root.querySelectorAll<HTMLElement>(".code [aria-current]")];
  const [first, last] = [lit[0], lit.at(-1)];
  const list = first?.parentElement;
  if (!list || !last || (lit.length === 1 && litLines.get(root) === first && !hasResized)) return;
  litLines.set(root, last);
  const showingLast = last.offsetTop + last.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(Math.max(list.scrollTop, showingLast), first.offsetTop);
}

export function code({ figure: { playback, settings, model } }: Parts): TemplateResult {
  const algorithm = model?.refusal ? DEFAULT_ALGORITHM : settings.algorithm;
  const { code, aside } = ALGORITHMS[algorithm];
  const given = model?.handle.cues(playback.now.time, playback.now.step);
  const lines = (): TemplateResult[] =>
    code.map(
      ({ indent, text, cues }) =>
        html`<li class="indent-${indent}" .ariaCurrent=${cues.some((cue) => given?.includes(cue)) ? "step" : null}>${typeset(text)}</li>`,
    );
  return html`<section part="code">
    <ol class="code" aria-label="Pseudocode" tabindex="0">${guard([algorithm, String(given)], lines)}</ol>
    <p class="aside">${typeset(aside)}</p>
  </section>`;
}
