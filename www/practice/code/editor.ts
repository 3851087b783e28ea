// Write the algorithm in JavaScript, against the checker. Only code that was typed here is ever run.

import { html, nothing, render } from "lit/html.js";
import type { Failure, Report, Timing } from "../../generated/tasks.ts";
import { formatNumber } from "../../shared/numbers.ts";
import { part } from "../../shared/part.ts";
import { examine } from "../engine.ts";
import { recallText, remember } from "../progress.ts";
import { Runner } from "./runner.ts";

/** In seconds, for one polygon. */
const LIMIT = 5;

/** A polygon with more vertices is drawn without their numbers, and its input is not listed. */
const MAX_NUMBERED = 20;

const STARTER = `function largestArea(points) {
  const area = ([x, y], [s, t], [v, w]) =>
    ((s - x) * (w - y) - (t - y) * (v - x)) / 2;

  // This tries only one triangle. Make it find the largest.
  return area(points[0], points[1], points[2]);
}
`;

export function showEditor(view: HTMLElement, leaving: AbortSignal): void {
  let running: AbortController | undefined;
  leaving.addEventListener("abort", () => running?.abort());
  const keep = ({ target }: Event): void => remember("code", (target as HTMLTextAreaElement).value);
  const show = (status: unknown, details: unknown = nothing): void => {
    render(
      html`<div class="halves">
        <div>
          <p class="ask">Write a JavaScript function <code>largestArea(points)</code> that returns the area of the largest triangle.
            <code>points</code> is an array of <code>[x, y]</code> in whole numbers, strictly convex and counter-clockwise.
            The lesson explains <a href="./lesson.html#write">how to write the sweep</a>.</p>
          <textarea aria-label="Your code" spellcheck="false" autocapitalize="off" autocorrect="off" wrap="off"
            .value=${starting} @input=${keep}></textarea>
        </div>
        <div class="panel">
          <button type="button" class="main" @click=${() => (running ? running.abort() : test())}>${running ? "Stop" : "Test my code"}</button>
          <output aria-busy=${Boolean(running)}>${status}</output>
          ${details}
        </div>
      </div>`,
      view,
    );
  };

  const test = async (): Promise<void> => {
    const runner = new Runner(part<HTMLTextAreaElement>("textarea", view).value, LIMIT);
    running = new AbortController();
    const { signal } = running;
    signal.addEventListener("abort", () => runner.stop());
    show("Starting…");
    try {
      const [start] = await runner.start();
      if (start === "timedOut")
        throw new Error(
          "Your code did not finish starting. Look for an endless loop outside the function.",
        );
      if ("crashed" in start) throw new Error(`Your code could not start. ${start.crashed}`);
      const report = await examine(LIMIT, async ({ points, progress }) => {
        show(`${progress}…`);
        const run = await runner.run(points);
        signal.throwIfAborted();
        return run;
      });
      running = undefined;
      showReport(report);
    } catch (thrown) {
      running = undefined;
      show(signal.aborted ? "Stopped." : (thrown as Error).message);
    } finally {
      runner.stop();
    }
  };

  const showReport = ({ summary, failure, timings }: Report): void => {
    const sign = html`<strong class=${failure ? "wrong" : "right"}>${failure ? "✗" : "✓"}</strong>`;
    show(html`${sign} ${summary} ${failure?.hint}`, failure ? failed(failure) : times(timings));
  };

  const starting = recallText("code") ?? STARTER;
  show(
    `Your function will be tried on about a hundred polygons, some of them tricky, and then timed on large ones. It has ${LIMIT} seconds for each. Anything that it logs goes to the browser’s console.`,
  );
}

function failed({ points, detail, link, answer }: Failure): unknown {
  return html`${detail && answer === undefined ? html`<pre>${detail}</pre>` : nothing}
    <anchored-triangle class="board" .points=${points} show=${points.length <= MAX_NUMBERED ? "largest numbers" : "largest"}></anchored-triangle>
    ${points.length <= MAX_NUMBERED ? html`<p><code>points = ${JSON.stringify(points).replaceAll("],", "], ")}</code></p>` : nothing}
    ${link ? html`<a href="./${link}" target="_blank">Open this polygon in the studio</a>` : nothing}`;
}

function times(timings: Timing[]): unknown {
  const row = ({ n, seconds, finished }: Timing): unknown =>
    html`<tr><td>${formatNumber(n)}</td><td>${finished ? seconds.toFixed(3) : `stopped at ${LIMIT}`}</td></tr>`;
  return html`<table><thead><tr><th scope="col">Vertices</th><th scope="col">Seconds</th></tr></thead>
    <tbody>${timings.map(row)}</tbody></table>`;
}
