// Two algorithms side by side, on the studio's polygon, filling the window. It edits nothing.

import { html, nothing, render, type TemplateResult } from "lit/html.js";
import type { Algorithm } from "../api/types.ts";
import type { AnchoredTriangleElement } from "../element/index.ts";
import { algorithmMenu } from "../shared/algorithm-menu.ts";
import { formatAreas, formatNumber } from "../shared/numbers.ts";
import { watchPointing } from "../shared/pointing.ts";
import { steppingKeys } from "../shared/stepping.ts";
import { plotGrowth } from "./growth.ts";
import { notify } from "./notice.ts";
import { figure, onClick, part, refreshWhileOpen } from "./page.ts";
import { hasSite } from "./site.ts";
import { shapeOf } from "./state.ts";

/** Beyond this, all but the sweep would be declined. */
const MAX_POINTS = 20_000;
const QUIETLY = { undoable: false };
const LAST = 2 ** 31 - 1;

/** The race speeds up as it goes, so that the first steps can be followed and the last are reached. */
const PACE = { milliseconds: 140, stepsToDouble: 60 };

const dialog = part<HTMLDialogElement>("#comparing");
/** A dialog cannot itself go full screen. */
const screen = part("#comparing .screen");
const hasRoomForPlots = matchMedia("(min-width: 720px) and (min-height: 560px)");

let sides: AnchoredTriangleElement[] = [];
/** How many steps each has been given. */
let clock = LAST;
let timer: number | undefined;
let isOnNineGon = false;

function setClock(step: number): void {
  clock = step;
  for (const side of sides) side.open({ step }, QUIETLY);
}

/** A figure whose algorithm would take too many steps has the sweep's steps instead. */
const hasDeclined = ({ algorithm, step }: AnchoredTriangleElement): boolean =>
  algorithm !== "kallus" && step !== null && step.phase !== "search";

const stepOf = (side: AnchoredTriangleElement): AnchoredTriangleElement["step"] =>
  hasDeclined(side) ? null : side.step;

const isDone = (side: AnchoredTriangleElement): boolean =>
  stepOf(side)?.events.includes("end") ?? true;
const isOver = (): boolean => sides.every(isDone);

function stop(): void {
  clearInterval(timer);
  timer = undefined;
  part("#race").textContent = "Race";
}

function advance(steps: number): void {
  const reached = Math.max(...sides.map((side) => stepOf(side)?.index ?? 0));
  setClock(isOver() && steps > 0 ? 0 : Math.max(0, reached + steps));
}

function stepBy(steps: number): void {
  stop();
  advance(steps);
}

function goTo(step: number): void {
  stop();
  setClock(step);
}

function toggleRace(): void {
  if (timer !== undefined) {
    stop();
    return;
  }
  advance(1);
  part("#race").textContent = "Pause";
  timer = window.setInterval(
    () => (isOver() ? stop() : advance(1 + Math.floor(clock / PACE.stepsToDouble))),
    PACE.milliseconds,
  );
}

function tally(side: AnchoredTriangleElement): TemplateResult {
  const { step } = side;
  if (!step) return html`There is no polygon yet. Close this view to draw one.`;
  if (hasDeclined(side))
    return html`<b>Not run.</b> It would take too many steps on ${formatNumber(side.result?.hull.length ?? 0)} vertices.`;
  // The algorithms compare areas in the plane, so only a difference there calls for more digits.
  const areas = sides.flatMap((side) => stepOf(side)?.best?.area ?? []);
  const rounded = formatAreas(areas, step.groundArea !== undefined);
  const count = formatNumber(step.index + 1);
  const best = step.best && rounded(step.best.groundArea ?? step.best.area);
  return isDone(side)
    ? html`<b>Done in ${count} steps.</b> It found area ${best}.`
    : html`<b>Step ${count}.</b> ${best && `Best on vertices so far: ${best}.`}`;
}

function showTallies(): void {
  for (const side of sides) {
    render(tally(side), side.previousElementSibling as HTMLElement);
    const panels = hasRoomForPlots.matches ? "badge caption plot" : "badge";
    const wanted = side.classList.toggle("declined", hasDeclined(side))
      ? "names badge"
      : `triangle direction best numbers missed names ${panels}`;
    // Setting it brings another update.
    if (side.show !== wanted) side.show = wanted;
  }
}

function column(algorithm: Algorithm, k: number): TemplateResult {
  const choose = (algorithm: Algorithm): void => {
    sides[k]?.open({ algorithm, step: clock }, QUIETLY);
  };
  return html`<div>
    ${algorithmMenu(k ? "Second algorithm" : "First algorithm", algorithm, choose)}
    <p class="tally"></p>
    <anchored-triangle algorithm=${algorithm} @update=${showTallies}>
      ${hasSite ? html`<a slot="missed" href="./lesson.html#greedy">Read why in the lesson.</a>` : nothing}
    </anchored-triangle>
  </div>`;
}

async function open(): Promise<void> {
  figure.pause();
  if (figure.pointCount > MAX_POINTS) {
    dialog.close();
    notify("Compare works with up to 20,000 points, and this figure has more.");
    return;
  }
  render((["kallus", "dobkin-snyder"] as const).map(column), part(".sides"));
  showGrowth(false);
  if (!dialog.open) dialog.showModal();
  sides = [...part(".sides").querySelectorAll("anchored-triangle")];
  await load(false);
}

async function load(wantsNineGon: boolean): Promise<void> {
  isOnNineGon = wantsNineGon;
  const shape = isOnNineGon ? { preset: "nine-gon" } : shapeOf(figure.state);
  Object.assign(part("#race-nine-gon"), {
    hidden: figure.briefState.preset === "nine-gon",
    textContent: isOnNineGon ? "Back to my polygon" : "Try the tricky 9-gon",
  });
  stop();
  clock = LAST;
  await Promise.all(sides.map((side) => side.open({ ...shape, step: clock }, QUIETLY)));
}

function showGrowth(isShown: boolean): void {
  part("#show-growth").ariaPressed = String(isShown);
  [part("#comparing .growth").hidden, part(".sides").hidden] = [!isShown, isShown];
  part("#comparing .race").hidden = isShown;
  if (isShown) plotGrowth(part("#growth"));
}

/** These keys move both figures, wherever the focus is, as a lecturer's clicker needs. */
function listenToKeys(): void {
  const isPointing = watchPointing(document);
  const actions: Record<string, () => void> = {
    ...steppingKeys(stepBy),
    Home: () => goTo(0),
    End: () => goTo(LAST),
    " ": toggleRace,
  };
  const actionFor = (event: KeyboardEvent): (() => void) | undefined => {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const control = key === " " ? "button, select" : "select";
    const isForControl =
      !isPointing() && !key.startsWith("Page") && (event.target as Element).matches(control);
    if (part(".sides").hidden || shiftKey || altKey || ctrlKey || metaKey || isForControl)
      return undefined;
    return actions[key];
  };
  const take = (event: KeyboardEvent): void => {
    const action = dialog.open && actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "keydown") action();
  };
  // Some browsers press a button as Space comes up.
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, take, { capture: true });
}

export function startComparing(): void {
  onClick("#compare", open);
  onClick("#race", toggleRace);
  onClick("#race-back", () => stepBy(-1));
  onClick("#race-step", () => stepBy(1));
  onClick("#race-finish", () => goTo(LAST));
  onClick("#race-nine-gon", () => load(!isOnNineGon));
  onClick("#show-growth", () => showGrowth(!part(".sides").hidden));
  part("#race-screen").hidden = !document.fullscreenEnabled;
  onClick("#race-screen", () =>
    (document.fullscreenElement ? document.exitFullscreen() : screen.requestFullscreen()).catch(
      () => {},
    ),
  );
  hasRoomForPlots.addEventListener("change", showTallies);
  listenToKeys();
  refreshWhileOpen(dialog, open);
  dialog.addEventListener("close", () => {
    stop();
    if (document.fullscreenElement) document.exitFullscreen();
  });
}
