// The dialog that lists the user's drawings.

import { html, nothing, render, type TemplateResult } from "lit/html.js";
import { formatNumber } from "../../shared/numbers.ts";
import { saveAs } from "../export/files.ts";
import { openDrawing } from "../keeping.ts";
import { onClick, part } from "../page.ts";
import { addBackup, type Outcome, writeBackup } from "./backup.ts";
import type { Draft } from "./draft.ts";
import { add, describeFailure, discard, entries } from "./library.ts";
import { askToPersist, isPersistent } from "./persistence.ts";
import { checkOnCurrent, currentWork } from "./saving.ts";
import type { Entry } from "./store.ts";

const dialog = part<HTMLDialogElement>("#drawings");
const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Until the dialog closes, they can be put back. */
const deleted = new Map<string, { entry: Entry; draft: Draft }>();

const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Does something to the drawings, then lists them under what it had to say. */
async function attempt(failed: string, action: () => Promise<unknown>): Promise<void> {
  await showList(await action().catch((thrown) => `${failed}: ${describeFailure(thrown)}.`));
}

async function showList(outcome?: unknown): Promise<void> {
  const [{ all, failure }, isSafe] = await Promise.all([entries(), isPersistent()]);
  const sentences = [
    outcome,
    failure && `Drawings saved earlier cannot be listed. The browser says: ${failure}.`,
  ];
  part("#drawings .outcome").textContent = sentences.filter(Boolean).join(" ");
  part("#at-risk").hidden = isSafe || all.length === 0 || failure !== undefined;
  part<HTMLButtonElement>("#back-up").disabled = all.length === 0;
  const cards = [...all, ...[...deleted.values()].map(({ entry }) => entry)]
    .sort((p, q) => q.changed - p.changed)
    .map(card);
  render(
    cards.length
      ? cards
      : html`<li class="aside">None yet. Whatever you draw, change or open from a file is kept here.</li>`,
    part("#drawings ul"),
  );
  if (all.length && !isSafe) askToPersist().then(hideRiskIfGone);
}

async function hideRiskIfGone(): Promise<void> {
  if (await isPersistent()) part("#at-risk").hidden = true;
}

async function toggleDeleted(entry: Entry): Promise<void> {
  const gone = deleted.get(entry.id);
  if (gone) {
    add(entry, gone.draft);
    deleted.delete(entry.id);
  } else {
    const found = await discard(entry.id);
    if (found) deleted.set(entry.id, { entry, draft: found.draft });
  }
}

function card(entry: Entry): TemplateResult {
  const { id, name, count, changed, thumbnail, unreadable } = entry;
  const isDeleted = deleted.has(id);
  const open = (): void => {
    dialog.close();
    if (unreadable === undefined) openDrawing(id);
    else saveAs("anchored-triangle.txt", unreadable);
  };
  const size = count ? counted(count, "point") : "an example";
  return html`<li>
    <button type="button" class="card" ?disabled=${isDeleted} aria-current=${id === currentWork().id ? "true" : nothing} @click=${open}>
      <svg viewBox="-6 -6 112 112" aria-hidden="true">
        <path class="hull" d=${thumbnail.hull} /><path class="triangle" d=${thumbnail.triangle} /><path class="dots" d=${thumbnail.dots} />
      </svg>
      <b>${name}</b>
      <small>${unreadable === undefined ? size : "cannot be opened; download its text"}</small>
      <small>${when.format(changed)}</small>
    </button>
    <button type="button" class="delete" aria-description=${name} @click=${() => attempt("The drawing cannot be deleted", () => toggleDeleted(entry))}>${isDeleted ? "Put back" : "Delete"}</button>
  </li>`;
}

async function downloadBackup(): Promise<string> {
  const ids = (await entries()).all.map(({ id }) => id);
  const name = `drawings-${new Date().toISOString().slice(0, 10)}.json`;
  saveAs(name, await writeBackup(ids));
  return `Downloaded ${name}, with ${counted(ids.length, "drawing")}.`;
}

function describe({ added, known, unreadable }: Outcome): string {
  return [
    `Added ${counted(added, "drawing")} from the backup.`,
    known && `Skipped ${counted(known, "drawing")} that you already have.`,
    unreadable && `${counted(unreadable, "drawing")} cannot be opened; see the list below.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function showDialog(): void {
  deleted.clear();
  render(nothing, part("#drawings ul"));
  part("#drawings .outcome").textContent = "";
  if (!dialog.open) dialog.showModal();
}

export function openBackup(file: Blob, name: string): Promise<void> {
  showDialog();
  return attempt(`Cannot open ${name}`, async () => describe(await addBackup(file)));
}

export function startListing(): void {
  onClick("#show-drawings", () => {
    showDialog();
    checkOnCurrent();
    showList();
  });
  onClick("#back-up", () => attempt("The backup cannot be made", downloadBackup));
  onClick("#open-backup", () => part("#file").click());
  // The file may turn out to hold one figure, which this dialog would hide.
  part("#file").addEventListener("change", () => dialog.close());
}
