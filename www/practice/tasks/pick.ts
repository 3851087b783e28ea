// Pick the largest triangle.

import { html } from "lit/html.js";
import { solve } from "../../api/index.ts";
import type { PickQuestion } from "../../generated/tasks.ts";
import { bestMove } from "../../shared/motions.ts";
import { togglePick } from "../../shared/picks.ts";
import type { Desk } from "../desk.ts";

const ASK =
  "Pick the three vertices that make the largest triangle. Hint: a dashed line will appear through each corner. If a vertex is beyond that line, the corner gains area by moving there.";

const PARALLELS = ["a a+b-c", "b b+c-a", "c c+a-b"].map((on) => ({ on, look: "dashed line" }));

export function askPick({ points }: PickQuestion, desk: Desk): void {
  const { state, figure } = desk;
  Object.assign(figure, { show: "numbers", pick: [] });
  const toggle = (index: number): void => {
    figure.pick = togglePick(figure.pick ?? [], index);
  };
  const submit = (): void => {
    state.submit(figure.pick ?? []);
    explain();
  };
  const ask = (): void => {
    const picks = figure.pick ?? [];
    if (!desk.isOpen) return;
    const button = (_: unknown, index: number): unknown =>
      html`<button type="button" aria-pressed=${picks.includes(index)} @click=${() => toggle(index)}>${index}</button>`;
    desk.show({
      ask: ASK,
      marks: { parallels: picks.length === 3 && PARALLELS },
      controls: html`<fieldset tabindex="-1"><legend>Vertices</legend>${points.map(button)}</fieldset>
        ${desk.check(submit, picks.length === 3)}`,
    });
  };

  const explain = (): void => {
    const [answer, largest] = [state.answer as number[], solve(points).inscribed];
    const [isRight, move] = [state.marking.marks[0], bestMove(points, answer)];
    figure.pick = answer;
    const share = Math.floor((100 * (figure.trialArea ?? 0)) / largest.area);
    const gain = move
      ? ` Vertex ${move[1]} is beyond the dashed line through corner ${move[0]}, so that corner gains by moving there.`
      : "";
    desk.show({
      ask: ASK,
      marks: {
        parallels: PARALLELS,
        largest: isRight
          ? { on: answer, look: "gold bold filled" }
          : { on: largest.indices, look: "gold bold" },
        gain: move && { on: move, look: "q bold arrow" },
      },
      isRight,
      words: isRight
        ? "No triangle in this polygon is larger."
        : `The grey triangle has ${share}% of the area of the largest, which is outlined in gold.${gain}`,
    });
  };

  figure.addEventListener("update", ask);
  if (desk.isOpen) ask();
  else explain();
}
