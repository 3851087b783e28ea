// Pick the largest triangle.

import { html } from "lit/html.js";
import { solve } from "../../api/index.ts";
import { areaOf, distance, radiusOf, vertex } from "../../diagram/geometry.ts";
import { dot, type Marks, polygonMarks } from "../../diagram/marks.ts";
import { bestMove, parallelMarks } from "../../diagram/stable.ts";
import type { PickQuestion } from "../../generated/tasks.ts";
import { togglePick } from "../../shared/picks.ts";
import type { Desk } from "../desk.ts";

const ASK =
  "Pick the three vertices that make the largest triangle. Hint: a dashed line will appear through each corner. If a vertex is beyond that line, the corner gains area by moving there.";

export function askPick({ points }: PickQuestion, desk: Desk): void {
  const { sitting, board } = desk;
  const at = (index: number) => vertex(points, index);
  board.fit([polygonMarks(points)]);
  const marksOf = (picks: number[]): Marks => ({
    ...polygonMarks(points, true),
    picked: picks.map((index) => dot(at(index), "corner")),
    ...(picks.length === 3 && {
      abc: { points: picks.map(at), look: "triangle" },
      parallels: parallelMarks(picks.map(at), 9),
    }),
  });

  let picks: number[] = [];
  const toggle = (index: number): void => {
    picks = togglePick(picks, index);
    ask();
  };
  const submit = (): void => {
    sitting.submit(picks);
    explain();
  };
  const ask = (): void => {
    const button = (_: unknown, index: number): unknown =>
      html`<button type="button" aria-pressed=${picks.includes(index)} @click=${() => toggle(index)}>${index}</button>`;
    desk.show({
      ask: ASK,
      marks: marksOf(picks),
      controls: html`<fieldset tabindex="-1"><legend>Vertices</legend>${points.map(button)}</fieldset>
        ${desk.check(submit, picks.length === 3)}`,
    });
  };

  const explain = (): void => {
    const [answer, largest] = [sitting.answer as number[], solve(points).inscribed];
    const [isRight, move] = [sitting.marking.marks[0], bestMove(points, answer)];
    const share = Math.floor((100 * areaOf(answer.map(at))) / largest.area);
    const gain = move
      ? ` Vertex ${move[1]} is beyond the dashed line through corner ${move[0]}, so that corner gains by moving there.`
      : "";
    desk.show({
      ask: ASK,
      marks: {
        ...marksOf(answer),
        largest: isRight
          ? { points: answer.map(at), look: "gold" }
          : { points: largest.vertices, look: "gold outline" },
        gain: move && { points: move.map(at), look: "arrow bold q" },
      },
      isRight,
      words: isRight
        ? "No triangle in this polygon is larger."
        : `The grey triangle has ${share}% of the area of the largest, which is outlined in gold.${gain}`,
    });
  };

  board.onDrag = (point, start) => {
    const gaps = points.map((other) => distance(point, other));
    const least = Math.min(...gaps);
    if (desk.isOpen && point === start && least < 0.3 * radiusOf(points))
      toggle(gaps.indexOf(least));
  };
  if (desk.isOpen) ask();
  else explain();
}
