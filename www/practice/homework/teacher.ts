// The teacher's page: make an assignment's link, and choose the files to mark.

import { createRef, ref } from "lit/directives/ref.js";
import { html, render } from "lit/html.js";
import type { Task } from "../../generated/tasks.ts";
import { onlyWhere } from "../../shared/addresses.ts";
import { copyOnClick } from "../../shared/copying.ts";
import { counted } from "../../shared/numbers.ts";
import { part } from "../../shared/part.ts";
import { newSeed, TASK_NAMES, TASKS } from "../engine.ts";
import { recall, remember } from "../progress.ts";
import {
  type Assignment,
  decode,
  encode,
  MAX_PER_TASK,
  MAX_TEXT_LENGTH,
  settingsOf,
  tidied,
  titleOf,
} from "./assignment.ts";
import { filePicker } from "./file-picker.ts";
import { markFiles, showMarks } from "./marks-table.ts";

const LINKS_KEY = "links";

const DEFAULT: Record<Task, [count: number, about: string]> = {
  chord: [3, "Drag a chord to where the area is greatest."],
  turn: [1, "Say who slides and what happens next, about 17 times."],
  pick: [2, "Choose the corners of the largest triangle."],
  fool: [1, "Move a vertex until the 1979 method fails."],
};

export function showTeacher(view: HTMLElement): void {
  const [latest] = setSoFar();
  const field = (task: Task): unknown =>
    html`<label class="count"><input type="number" name=${task} min="0" max=${MAX_PER_TASK} value=${latest?.counts[task] ?? DEFAULT[task][0]} required>
      <span>${TASK_NAMES[task]} <small>${DEFAULT[task][1]}</small></span></label>`;
  render(
    html`<div class="halves">
      <form @submit=${makeLink}>
        <h2>Set homework</h2>
        <p><label>Title <input name="title" value=${latest?.title ?? ""} maxlength=${MAX_TEXT_LENGTH} placeholder="Homework"></label></p>
        <fieldset class="counts"><legend>How many questions of each kind, up to ${MAX_PER_TASK}?</legend>${TASKS.map(field)}</fieldset>
        <button class="main">Make the link</button>
        <div id="link" role="status"></div>
      </form>
      <section>
        <h2>Mark homework</h2>
        <p>Each student opens your link, types a name, and gets polygons of their own. They save a small hand-in file and send it to you.</p>
        <p class="drop">Drop the hand-in files on this page, or
          ${filePicker("Choose files", "Hand-in files", markFiles, true)}</p>
        <p>The files stay on your computer. The marks are worked out again from the answers in each file. Every question is worth 1.</p>
      </section>
    </div>
    <div id="marks"></div>`,
    view,
  );
  showLinks();
  showMarks();
}

/** The assignments that were set in this browser, the latest first. */
function setSoFar(): Assignment[] {
  const links = recall(LINKS_KEY);
  return (Array.isArray(links) ? links : []).flatMap((link) => {
    try {
      return [decode(String(link))];
    } catch {
      return [];
    }
  });
}

function makeLink(event: SubmitEvent): void {
  event.preventDefault();
  const form = new FormData(event.target as HTMLFormElement);
  const entries = TASKS.map((task): [Task, number] => [task, Number(form.get(task))]);
  if (entries.every(([, count]) => count === 0))
    return void render(html`<p>Set at least one question.</p>`, part("#link"));
  const counts = Object.fromEntries(entries) as Record<Task, number>;
  const assignment = { id: newSeed(), title: tidied(String(form.get("title"))), counts };
  // Each link is another assignment, so only a change to the form makes a new one.
  const before = setSoFar();
  const [latest] = before;
  if (!latest || encode(latest) !== encode({ ...assignment, id: latest.id }))
    remember(LINKS_KEY, [assignment, ...before].map(encode));
  showLinks();
}

function showLinks(): void {
  const [latest, ...earlier] = setSoFar();
  if (!latest) return;
  const onlyHere = onlyWhere(location);
  render(
    html`${linkTo(latest, "The link for your students")}
      <p>${onlyHere ? `This link works only ${onlyHere}. For a class, put the site on a web server, and make the link there.` : "Send this one link to the whole class."} This browser keeps it for you.</p>
      <details ?hidden=${earlier.length === 0}><summary>Earlier homework</summary>${earlier.map((one) => linkTo(one, "An earlier link"))}</details>`,
    part("#link"),
  );
}

function linkTo(assignment: Assignment, label: string): unknown {
  const link = new URL(`#${encode(assignment)}`, location.href).href;
  const field = createRef<HTMLInputElement>();
  const select = (): string => {
    field.value?.select();
    return "Press Ctrl+C";
  };
  return html`<h3><bdi>${titleOf(assignment)}</bdi>, with ${counted(settingsOf(assignment, "").length, "question")}</h3>
    <p class="line"><input readonly aria-label=${label} .value=${link} ${ref(field)}>
      <button type="button" @click=${copyOnClick(() => navigator.clipboard.writeText(link), select)}>Copy</button>
      <a href=${link} target="_blank">Try it</a></p>`;
}
