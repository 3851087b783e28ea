// Long tasks. Each shows its progress, and has a button that cancels it.

import { html, nothing, render } from "lit/html.js";
import { choice, notifyOfError } from "./notice.ts";
import { part } from "./page.ts";

/** A task that is over sooner than this many milliseconds shows nothing. */
const DELAY = 200;

export interface Task {
  signal: AbortSignal;
  /** Adds to the task's name a count, or how much of it is done from 0 to 1. */
  report(progress: string | number): void;
}

/** Undefined if the task failed, which it says, or was cancelled. Other tasks carry on beside it. */
export async function runTask<T>(
  doing: string,
  failed: string,
  work: (task: Task) => Promise<T>,
  control = new AbortController(),
): Promise<T | undefined> {
  const { signal } = control;
  const row = document.createElement("div");
  const report = (progress: string | number): void => {
    const isCount = typeof progress === "string";
    const content = html`<p>${doing}… <span aria-hidden="true">${isCount ? progress : nothing}</span></p>
      <progress aria-label="Progress" value=${isCount ? nothing : progress}></progress>
      ${choice("Cancel", () => control.abort())}`;
    render(content, row);
  };
  report("");
  const timer = setTimeout(() => part("#tasks").append(row), DELAY);
  const hide = (): void => {
    clearTimeout(timer);
    row.remove();
  };
  signal.addEventListener("abort", hide);
  try {
    const result = await work({ signal, report });
    signal.throwIfAborted();
    return result;
  } catch (thrown) {
    if (!signal.aborted) notifyOfError(failed, thrown);
    return undefined;
  } finally {
    hide();
  }
}

let opening: AbortController | undefined;

/** A task that ends by replacing the figure. Only the latest can win, so it cancels the one before. */
export function runOpening<T>(
  doing: string,
  failed: string,
  work: (task: Task) => Promise<T>,
): Promise<T | undefined> {
  opening?.abort();
  opening = new AbortController();
  return runTask(doing, failed, work, opening);
}
