// An assignment, as a student works through it.

import { html, render } from "lit/html.js";
import { counted } from "../../shared/numbers.ts";
import { part } from "../../shared/part.ts";
import { saveAs } from "../../shared/save-as.ts";
import { type Attempt, answerKey, attemptAt, present, stateOf } from "../attempts.ts";
import { formatScore, isFinished, score, TASK_NAMES } from "../engine.ts";
import { recallText, remember } from "../progress.ts";
import {
  type Assignment,
  encode,
  MAX_TEXT_LENGTH,
  settingsOf,
  tidied,
  titleOf,
} from "./assignment.ts";
import { filePicker } from "./file-picker.ts";
import { fileName, write } from "./hand-in.ts";
import { markFile } from "./marking.ts";
import { fuller } from "./merging.ts";

const nameKey = ({ id }: Assignment): string => `name:${id}`;

export function showHomework(view: HTMLElement, assignment: Assignment): void {
  const name = recallText(nameKey(assignment));
  if (name) showQuestions(view, assignment, name);
  else askName(view, assignment);
}

/** Takes the name and the answers from a hand-in file that was saved on another device. */
function carryOn(view: HTMLElement, assignment: Assignment): unknown {
  const take = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    const paper = await markFile(file);
    const refuse = (reason: string): void => {
      part("[role=alert]", view).textContent = `${file.name} cannot be used, because ${reason}.`;
    };
    if ("reason" in paper) return refuse(paper.reason);
    if (encode(paper.assignment) !== encode(assignment))
      return refuse("it is from another assignment");
    let conflicts = 0;
    for (const attempt of paper.attempts) {
      const answer = fuller(attemptAt(attempt).answer, attempt.answer);
      if (answer === undefined) conflicts++;
      else remember(answerKey(attempt), answer);
    }
    remember(nameKey(assignment), paper.name);
    const kept = ` For ${counted(conflicts, "question")}, this device already had a different answer, and has kept it.`;
    showQuestions(
      view,
      assignment,
      paper.name,
      `Your answers from ${file.name} are here now.${conflicts ? kept : ""}`,
    );
  };
  return filePicker("Carry on from a file", "Your hand-in file", take);
}

function askName(view: HTMLElement, assignment: Assignment, before = ""): void {
  const start = (event: SubmitEvent): void => {
    event.preventDefault();
    remember(nameKey(assignment), tidied(part<HTMLInputElement>("input", view).value));
    showHomework(view, assignment);
    view.querySelector<HTMLElement>(".panel :enabled")?.focus({ preventScroll: true });
  };
  const count = settingsOf(assignment, "").length;
  render(
    html`<form class="prose" @submit=${start}>
      <h2><bdi>${titleOf(assignment)}</bdi></h2>
      <p>This homework has ${counted(count, "question")}. Your name decides which polygons you get.</p>
      <p>Every question is worth one point, and a question with many parts gives a share for each. Each answer is marked at once, and only your first answer counts. You can <a href="#chord">practise first</a>, and then open this link again. When you have finished, save your hand-in file and send it to your teacher.</p>
      <p ?hidden=${!before}>Another spelling gives other polygons, and starts again. Your answers as “<bdi>${before}</bdi>” are kept, and come back if you type that name.</p>
      <p class="line"><label>Your name <input value=${before} required pattern=".*\\S.*" maxlength=${MAX_TEXT_LENGTH} autocomplete="name"></label>
        <button class="main">Start</button></p>
      <p class="line">Did you start on another device? ${carryOn(view, assignment)}</p>
      <p role="alert"></p>
    </form>`,
    view,
  );
}

function showQuestions(view: HTMLElement, assignment: Assignment, name: string, news = ""): void {
  const settings = settingsOf(assignment, name);
  // Another tab may have answered some, so these are always read afresh.
  const attempts = (): Attempt[] => settings.map(attemptAt);
  const firstOpen = (): number => attempts().findIndex(({ marking }) => !isFinished(marking));
  let status = news;

  const save = (): void => {
    const all = attempts();
    const handIn = { assignment, name, answers: all.map(({ answer }) => answer) };
    saveAs(fileName(handIn), write(handIn));
    const left = all.filter(({ marking }) => !isFinished(marking)).length;
    status = `Your answers are in the download ${fileName(handIn)}. ${left ? `You have ${counted(left, "question")} left. To carry on elsewhere, open this link there and choose that file. Save again when you have finished.` : "Send that file to your teacher."}`;
    frame();
  };
  const changeName = (): void => {
    askName(view, assignment, name);
    part("input", view).focus();
  };

  let current = 0;
  const button = ({ marking }: Attempt, index: number): unknown => {
    const [sign, state] = !isFinished(marking)
      ? ["", "not finished"]
      : score(marking) === 1
        ? [" ✓", "right"]
        : score(marking) > 0
          ? [" ◐", "partly right"]
          : [" ✗", "not right"];
    return html`<button type="button" aria-label="Question ${index + 1}: ${state}"
      aria-pressed=${index === current} @click=${() => open(index)}>${index + 1}${sign}</button>`;
  };
  const frame = (): void => {
    const all = attempts();
    const sum = all.reduce((sum, { marking }) => sum + score(marking), 0);
    render(
      html`<div class="line heading">
          <h2><bdi>${titleOf(assignment)}</bdi>: ${TASK_NAMES[settings[current]?.task ?? "chord"]}</h2>
          <fieldset aria-label="Questions">${all.map(button)}</fieldset>
        </div>
        <div class="desk"></div>
        <p class="footing"><span>Score for <bdi>${name}</bdi>: ${formatScore(sum)} out of ${settings.length}.</span>
          <button type="button" @click=${changeName}>Change name</button>
          ${carryOn(view, assignment)}
          <button type="button" @click=${save}>Save hand-in file</button></p>
        <p role="status">${status}</p><p role="alert"></p>`,
      view,
    );
    part("[role=alert]", view).textContent = "";
    // On a phone, the row of questions scrolls sideways.
    const chosen = part("[aria-label=Questions] [aria-pressed=true]", view);
    chosen.parentElement?.scrollTo({ left: chosen.offsetLeft - 2 * chosen.offsetWidth });
  };
  const open = (index: number) => {
    const setting = settings[index];
    if (!setting) return undefined;
    current = index;
    const state = stateOf(setting, () => {
      status = "";
      offerOnward();
      frame();
    });
    const offerOnward = (): void => {
      state.onward =
        firstOpen() < 0
          ? ["All done. Save hand-in file", save]
          : ["Next question", () => open(firstOpen())?.then((desk) => desk.focus())];
    };
    offerOnward();
    frame();
    return present(part(".desk", view), setting, state);
  };
  const first = firstOpen();
  open(first < 0 ? settings.length - 1 : first);
}
