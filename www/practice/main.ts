// The practice page. The address's fragment names a task, or is an assignment's link.

import { html, render } from "lit/html.js";
import { asCoded } from "../api/errors.ts";
import type { Task } from "../generated/tasks.ts";
import { part } from "../shared/part.ts";
import { showEditor } from "./code/editor.ts";
import { showDrill } from "./drill.ts";
import { startEngine, TASK_NAMES, TASKS } from "./engine.ts";
import { type Assignment, decode } from "./homework/assignment.ts";
import { markFiles } from "./homework/marks-table.ts";
import { showHomework } from "./homework/student.ts";
import { showTeacher } from "./homework/teacher.ts";

const TABS = { ...TASK_NAMES, code: "Write the code" };

let visit = new AbortController();
let assignment: Assignment | undefined;

function show(): void {
  visit.abort();
  [visit, assignment] = [new AbortController(), undefined];
  const fragment = location.hash.slice(1);
  const isLink = fragment.includes("=");
  const tab =
    isLink || fragment === "teacher" || Object.hasOwn(TABS, fragment) ? fragment : "chord";
  const tabs = Object.entries(TABS).map(
    ([name, label]) => html`<a href="#${name}" aria-current=${name === tab}>${label}</a>`,
  );
  render(tabs, part("#tabs"));
  part("#tabs").hidden = isLink;
  document
    .querySelector("[aria-current=true]")
    ?.scrollIntoView({ block: "nearest", inline: "center" });
  part<HTMLDialogElement>("dialog").close();

  const view = document.createElement("div");
  part("#view").replaceChildren(view);
  if (isLink) openLink(view, fragment);
  else if (TASKS.includes(tab as Task)) showDrill(view, tab as Task);
  else if (tab === "code") showEditor(view, visit.signal);
  else showTeacher(view);
}

function openLink(view: HTMLElement, link: string): void {
  try {
    assignment = decode(link);
  } catch (thrown) {
    const words = `This homework link cannot be opened, because ${asCoded(thrown).message}.`;
    return void render(
      html`<p role="alert" class="prose">${words} Ask your teacher to send it again, or go to <a href="#chord">practice</a>.</p>`,
      view,
    );
  }
  showHomework(view, assignment);
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  const linked = assignment;
  if (location.hash !== "#teacher") {
    history.pushState(null, "", "#teacher");
    show();
  }
  markFiles(files, linked);
}

startEngine().then(
  () => {
    addEventListener("hashchange", show);
    addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    addEventListener("drop", onDrop);
    show();
  },
  (thrown: unknown) => {
    part("#view").textContent = `This page could not start: ${asCoded(thrown).message}`;
  },
);
