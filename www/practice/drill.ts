// Free practice: one task, on polygon after polygon.

import { html, render } from "lit/html.js";
import type { Task } from "../generated/tasks.ts";
import { part } from "../shared/part.ts";
import { type Attempt, answerKey, present, stateOf } from "./attempts.ts";
import { formatScore, isFinished, newSeed, score } from "./engine.ts";
import { recall, recallText, remember } from "./progress.ts";

export function showDrill(view: HTMLElement, task: Task): void {
  const [seedKey, tallyKey] = [`${task}:seed`, `${task}:tally`];
  /** Of the questions before this one: their score, and how many they were. */
  const tally = (): [number, number] => {
    const stored = recall(tallyKey);
    return Array.isArray(stored) ? [Number(stored[0]) || 0, Number(stored[1]) || 0] : [0, 0];
  };
  /** A question that is skipped counts too, once any part of it has been answered. */
  const including = ({ marking }: Attempt, isLeft = false): [number, number] => {
    const [sum, count] = tally();
    return isFinished(marking) || (isLeft && marking.marks.length > 0)
      ? [sum + score(marking), count + 1]
      : [sum, count];
  };

  const open = (seed: string) => {
    remember(seedKey, seed);
    const setting = { task, seed };
    const next = (): void => {
      // Another tab may have counted this question, and moved on already.
      const latest = recallText(seedKey) ?? seed;
      if (latest === seed) remember(tallyKey, including(state, true));
      remember(answerKey(setting), null);
      open(latest === seed ? newSeed() : latest).then((desk) => desk.focus());
    };
    const frame = (attempt: Attempt): void => {
      const [sum, count] = including(attempt);
      render(
        html`<div class="desk"></div>
          <p class="footing"><span>${count ? `Your score: ${formatScore(sum)} out of ${count}.` : ""}</span>
            <button type="button" ?hidden=${isFinished(attempt.marking)} @click=${next}>Skip this polygon</button></p>`,
        view,
      );
    };
    const state = stateOf(setting, frame);
    state.onward = ["Next polygon", next];
    frame(state);
    return present(part(".desk", view), setting, state);
  };
  open(recallText(seedKey) ?? newSeed());
}
