// From a pile of files to a class's marks. Every mark is worked out here, from the answers.

import { asCoded } from "../../api/errors.ts";
import type { Answer, Task } from "../../generated/tasks.ts";
import type { Attempt } from "../attempts.ts";
import {
  formatScore,
  isFinished,
  mark,
  type Setting,
  score,
  TASK_NAMES,
  TASKS,
} from "../engine.ts";
import { type Assignment, encode, settingsOf, studentOf, titleOf } from "./assignment.ts";
import { type HandIn, read } from "./hand-in.ts";
import { merged } from "./merging.ts";

export interface Paper extends HandIn {
  /** Several names, if it was merged from several files. */
  file: string;
  isMerged?: boolean;
  attempts: (Attempt & Setting)[];
}

export interface Refusal {
  file: string;
  /** The end of a sentence. */
  reason: string;
}

export interface Row {
  paper: Paper;
  note: string;
}

function markHandIn(handIn: HandIn, file: string): Paper {
  const attempts = settingsOf(handIn.assignment, handIn.name).map((setting, k) => {
    const answer = handIn.answers[k] as Answer | null;
    const marking = mark(setting, answer);
    if (!marking)
      throw new Error(
        `answer ${k + 1} does not fit its question. The file is damaged, or its name was edited`,
      );
    return { ...setting, answer, marking };
  });
  return { ...handIn, file, attempts };
}

export async function markFile(file: File): Promise<Paper | Refusal> {
  try {
    return markHandIn(await read(file), file.name);
  } catch (thrown) {
    const isOurs = !(thrown instanceof DOMException);
    const reason = isOurs
      ? asCoded(thrown).message
      : "it cannot be read. If it is a folder, choose the files in it";
    return { file: file.name, reason };
  }
}

/** The assignments that these papers belong to, the most common first. */
export function assignmentsIn(papers: Paper[]): Assignment[] {
  const links = papers.map(({ assignment }) => encode(assignment));
  const count = (link: string): number => links.filter((other) => other === link).length;
  const distinct = papers.filter((_, k) => links.indexOf(links[k] ?? "") === k);
  return distinct
    .map((paper) => paper.assignment)
    .sort((p, q) => count(encode(q)) - count(encode(p)));
}

const answered = ({ attempts }: Paper): number =>
  attempts.reduce((sum, { marking }) => sum + marking.marks.length, 0);

/** Files that agree are merged. Conflicting answers under one name are all kept, since they may be two students' work. */
export function sortOut(papers: Paper[], assignment: Assignment): [Row[], Refusal[]] {
  const [kept, refusals]: [Paper[], Refusal[]] = [[], []];
  const namesakes = (paper: Paper): Paper[] =>
    kept.filter((other) => other !== paper && studentOf(other.name) === studentOf(paper.name));
  /** Gives the reason if the paper is not marked. */
  const take = (paper: Paper): string | undefined => {
    const title = titleOf(paper.assignment);
    if (encode(paper.assignment) !== encode(assignment))
      return `it is from another assignment, ${title === titleOf(assignment) ? "also " : ""}called “${title}”`;
    for (const other of namesakes(paper)) {
      const answers = merged(other.answers, paper.answers);
      if (!answers) continue;
      const whole = markHandIn({ ...other, answers }, `${other.file} + ${paper.file}`);
      if (answered(whole) === answered(other))
        return `it is a duplicate of ${other.file}${answered(other) > answered(paper) ? ", which has more answers" : ""}`;
      kept[kept.indexOf(other)] = { ...whole, isMerged: true };
      return undefined;
    }
    kept.push(paper);
    return undefined;
  };
  for (const paper of papers.toSorted((one, other) => answered(other) - answered(one))) {
    const reason = take(paper);
    if (reason) refusals.push({ file: paper.file, reason });
  }
  const rowOf = (paper: Paper): Row => {
    const open = paper.attempts.filter(({ marking }) => !isFinished(marking)).length;
    const others = namesakes(paper).map(({ file }) => file);
    const notes = [
      paper.isMerged && "These files have different parts of the work, and were merged.",
      others.length > 0 && `Duplicate name: ${others.join(", ")} has different answers.`,
      open > 0 && `${open === 1 ? "1 question is" : `${open} questions are`} unfinished.`,
    ];
    return { paper, note: notes.filter(Boolean).join(" ") };
  };
  return [
    kept
      .map(rowOf)
      .sort((p, q) => p.paper.name.localeCompare(q.paper.name, undefined, { numeric: true })),
    refusals,
  ];
}

/** Each task that was set, and then the total. */
export function columnsOf({
  counts,
}: Assignment): [heading: string, of: (paper: Paper) => string][] {
  const column = (name: string, tasks: Task[]): [string, (paper: Paper) => string] => [
    `${name} (out of ${tasks.reduce((sum, task) => sum + counts[task], 0)})`,
    ({ attempts }) =>
      formatScore(
        attempts.reduce((sum, it) => sum + (tasks.includes(it.task) ? score(it.marking) : 0), 0),
      ),
  ];
  const set = TASKS.filter((task) => counts[task] > 0);
  return [...set.map((task) => column(TASK_NAMES[task], [task])), column("Total", set)];
}

export function csvOf(rows: Row[], assignment: Assignment): string {
  // The apostrophe keeps a spreadsheet from running the text as a formula.
  const text = (cell: string): string =>
    `"${cell.replace(/^\s*[=+\-@＝＋－＠]/, "'$&").replaceAll('"', '""')}"`;
  const columns = columnsOf(assignment);
  const lines = [
    ["Name", ...columns.map(([heading]) => heading), "File", "Note"].map(text),
    ...rows.map(({ paper, note }) => [
      text(paper.name),
      ...columns.map(([, of]) => of(paper)),
      text(paper.file),
      text(note),
    ]),
  ];
  // Without the mark at its start, Excel does not read it as UTF-8.
  return `\ufeff${lines.map((cells) => `${cells.join()}\r\n`).join("")}`;
}
