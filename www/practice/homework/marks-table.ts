// The teacher's table of marks, and any wrong answer as a figure.

import { html, nothing, render } from "lit/html.js";
import { part } from "../../shared/part.ts";
import { saveAs } from "../../shared/save-as.ts";
import { present } from "../attempts.ts";
import { TASK_NAMES } from "../engine.ts";
import { type Assignment, encode, titleOf } from "./assignment.ts";
import {
  assignmentsIn,
  columnsOf,
  csvOf,
  markFile,
  type Paper,
  type Refusal,
  type Row,
  sortOut,
} from "./marking.ts";

let [papers, unread]: [Paper[], Refusal[]] = [[], []];
let waiting = 0;
let queue = Promise.resolve();

/** The assignment that is being marked. Unless one is chosen, it is the most common. */
let chosen: Assignment | undefined;

/** The files add to those already marked. */
export function markFiles(files: File[], assignment?: Assignment): void {
  chosen = assignment ?? chosen;
  waiting += files.length;
  showMarks();
  document.querySelector("#marks")?.scrollIntoView();
  for (const file of files) {
    queue = queue.then(async () => {
      const result = await markFile(file);
      if ("reason" in result) unread.push(result);
      else papers.push(result);
      waiting--;
      showMarks();
      if (waiting === 0) document.querySelector("#marks")?.scrollIntoView();
    });
  }
}

export function showMarks(): void {
  const host = document.querySelector<HTMLElement>("#marks");
  if (!host) return;
  const status = (words: string): unknown => html`<p role="status">${words}</p>`;
  if (waiting > 0) return void render([status(`Marking. Files to go: ${waiting}.`)], host);

  const found = assignmentsIn(papers);
  const assignment = chosen ?? found[0];
  const [rows, refusals] = assignment ? sortOut(papers, assignment) : [[], []];
  const refused = [...unread, ...refusals];
  const count = papers.length + unread.length;
  if (count === 0) return void render([status("")], host);
  const item = ({ file, reason }: Refusal): unknown =>
    html`<li><bdi>${file}</bdi> was not marked, because ${reason}.</li>`;
  render(
    [
      status(`Marked ${count - refused.length} of ${count === 1 ? "1 file" : `${count} files`}.`),
      refused.length > 0 ? html`<ul class="refused">${refused.map(item)}</ul>` : nothing,
      html`<p class="line">${assignment ? chooser(assignment, found) : nothing}
        <button type="button" class="main" ?hidden=${rows.length === 0}
          @click=${() => assignment && saveAs("marks.csv", csvOf(rows, assignment))}>Download CSV</button>
        <button type="button" @click=${clear}>Clear the list</button></p>`,
      assignment && rows.length > 0 ? table(rows, assignment) : nothing,
    ],
    host,
  );
}

function clear(): void {
  [papers, unread, chosen] = [[], [], undefined];
  showMarks();
}

function chooser(assignment: Assignment, found: Assignment[]): unknown {
  const all = [assignment, ...found.filter((other) => encode(other) !== encode(assignment))];
  if (all.length === 1) return html`<span>Assignment: <bdi>${titleOf(assignment)}</bdi></span>`;
  all.sort((one, other) => encode(one).localeCompare(encode(other)));
  const choose = ({ target }: Event): void => {
    chosen = all[(target as HTMLSelectElement).selectedIndex];
    showMarks();
  };
  const option = (one: Assignment): unknown =>
    html`<option .selected=${one === assignment}>${titleOf(one)} (files: ${papers.filter((paper) => encode(paper.assignment) === encode(one)).length})</option>`;
  return html`<label>Assignment <select @change=${choose}>${all.map(option)}</select></label>`;
}

function table(rows: Row[], assignment: Assignment): unknown {
  const columns = columnsOf(assignment);
  const line = ({ paper, note }: Row): unknown =>
    html`<tr><th scope="row"><bdi>${paper.name}</bdi>${note ? html`<small><bdi>${paper.file}</bdi>: ${note}</small>` : nothing}</th>
      ${columns.map(([, of]) => html`<td>${of(paper)}</td>`)}<td class="mistakes">${mistakes(paper)}</td></tr>`;
  return html`<div class="scrolls" tabindex="0" role="group" aria-label="Marks"><table>
    <thead><tr><th scope="col">Name</th>${columns.map(([heading]) => html`<th scope="col">${heading.replace(" (", "\n(")}</th>`)}
      <th scope="col" class="mistakes">Mistakes (press one)</th></tr></thead>
    <tbody>${rows.map(line)}</tbody></table></div>`;
}

function mistakes(paper: Paper): unknown[] {
  return paper.attempts.map(({ marking }, index) =>
    marking.marks.includes(false)
      ? html`<button type="button" aria-label="Question ${index + 1}" @click=${() => review(paper, index, 0)}>${index + 1}</button>`
      : nothing,
  );
}

/** A turn can have several wrong answers. `which` counts them from 0. */
function review(paper: Paper, index: number, which: number): void {
  const [dialog, attempt] = [part<HTMLDialogElement>("dialog"), paper.attempts[index]];
  if (!attempt) return;
  const wrong = attempt.marking.marks.flatMap((isRight, k) => (isRight ? [] : [k]));
  render(
    html`<div class="line">
        <h2 id="reviewed"><bdi>${paper.name}</bdi>, question ${index + 1}: ${TASK_NAMES[attempt.task]}</h2>
        <span><button type="button" ?hidden=${wrong.length === 1}
          @click=${() => review(paper, index, (which + 1) % wrong.length)}>Mistake ${which + 1} of ${wrong.length}: show the next</button>
        <button type="button" @click=${() => dialog.close()}>Close</button></span>
      </div>
      <div class="desk"></div>`,
    dialog,
  );
  if (!dialog.open) dialog.showModal();
  present(part(".desk", dialog), attempt, { ...attempt, submit() {}, review: wrong[which] ?? 0 });
}
