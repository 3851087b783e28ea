// Puts a question on a desk, with its answer kept in the student's progress.

import type { Answer } from "../generated/tasks.ts";
import { Desk, type QuestionState } from "./desk.ts";
import { type Marking, mark, questionOf, type Setting, UNANSWERED } from "./engine.ts";
import { recall, remember } from "./progress.ts";
import { askChord } from "./tasks/chord.ts";
import { askFool } from "./tasks/fool.ts";
import { askPick } from "./tasks/pick.ts";
import { askTurn } from "./tasks/turn.ts";

export interface Attempt {
  answer: Answer | null;
  marking: Marking;
}

export async function present(
  host: HTMLElement,
  setting: Setting,
  state: QuestionState,
): Promise<Desk> {
  const [question, desk] = [questionOf(setting), new Desk(host, state)];
  Object.assign(desk.figure, { points: question.points, show: "" });
  await desk.figure.ready;
  if (question.task === "chord") askChord(question, desk);
  else if (question.task === "turn") askTurn(question, desk);
  else if (question.task === "pick") askPick(question, desk);
  else askFool(question, desk);
  return desk;
}

export const answerKey = ({ seed }: Setting): string => `answer:${seed}`;

/** What is stored. If that is no answer to the question, the question is open. */
export function attemptAt(setting: Setting): Attempt {
  const answer = recall(answerKey(setting)) as Answer | null;
  const marking = mark(setting, answer);
  return marking ? { answer, marking } : { answer: null, marking: UNANSWERED };
}

export function stateOf(setting: Setting, onAnswer: (attempt: Attempt) => void): QuestionState {
  const state: QuestionState = {
    ...attemptAt(setting),
    submit(answer) {
      // The first answer counts, even if it was given in another tab.
      const isFirst = attemptAt(setting).marking.marks.length <= state.marking.marks.length;
      if (isFirst) remember(answerKey(setting), answer);
      Object.assign(state, attemptAt(setting));
      onAnswer(state);
    },
  };
  return state;
}
