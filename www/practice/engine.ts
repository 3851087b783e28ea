// The wasm module that sets and marks the questions. Only this page fetches it.

import { download } from "../api/download.ts";
import { init } from "../api/index.ts";
import * as wasm from "../generated/practice.js";
import type { Outcome, Question, Report, Task, Trial } from "../generated/tasks.ts";

export const TASK_NAMES: Record<Task, string> = {
  chord: "Find the peak",
  turn: "Run a whole turn",
  pick: "Pick the largest",
  fool: "Fool the greedy walk",
};
export const TASKS = Object.keys(TASK_NAMES) as Task[];

/** All that is needed to make a question again. */
export interface Setting {
  task: Task;
  seed: string;
}

export interface Marking {
  /** Whether each part that has been answered is right. */
  marks: boolean[];
  /** How many parts there are. */
  parts: number;
}

export async function startEngine(): Promise<void> {
  const bytes = download(new URL("../generated/practice.wasm", import.meta.url));
  await Promise.all([init(), wasm.default({ module_or_path: bytes })]);
}

/** Making a fair question takes a search, so each is made only once. */
const made = new Map<string, wasm.Question>();

function make({ task, seed }: Setting): wasm.Question {
  const question = made.get(task + seed) ?? new wasm.Question(task, seed);
  made.set(task + seed, question);
  return question;
}

export const questionOf = (setting: Setting): Question => make(setting).shown();

/** The question need not be made for this: however many parts it has, none is right yet. */
export const UNANSWERED: Marking = { marks: [], parts: 1 };

/** Gives nothing if `answer` is not an answer to this question at all. `null` is no answer yet. */
export function mark(setting: Setting, answer: unknown): Marking | undefined {
  if (answer === null) return UNANSWERED;
  // The wasm would follow any depth of nesting, until its stack ran out.
  const isFlat = [answer].flat().every((item) => typeof item !== "object");
  const marks: boolean[] | undefined = isFlat ? make(setting).mark(answer) : undefined;
  return marks && { marks, parts: make(setting).parts() };
}

export const isFinished = ({ marks, parts }: Marking): boolean => marks.length === parts;

/** A question is worth 1, shared equally among its parts. */
export const score = ({ marks, parts }: Marking): number => marks.filter(Boolean).length / parts;

/** Rounded down, so that one slip never reads as full marks. */
export const formatScore = (score: number): string => String(Math.floor(100 * score + 1e-9) / 100);

export const newSeed = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");

/** Tries a program on the checker's polygons. `run` gives the seconds that it took, too. */
export async function examine(
  limit: number,
  run: (trial: Trial) => Promise<[Outcome, number]>,
): Promise<Report> {
  const exam = new wasm.Exam(limit);
  for (let trial = exam.trial(); trial; trial = exam.trial()) exam.record(...(await run(trial)));
  return exam.report();
}
