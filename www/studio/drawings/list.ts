// The dialog that lists the user's drawings.

import { html, nothing, render, type TemplateResult } from "lit/html.js";
import { counted } from "../../shared/numbers.ts";
import { saveAs } from "../../shared/save-as.ts";
import { openDrawing } from "../keeping.ts";
import { onClick, part, refreshWhileOpen } from "../page.ts";
import { addBackup, type Outcome, writeBackup } from "./backup.ts";
import { isEmpty } from "./draft.ts";
import {
  describeFailure,
  discard,
  entries,
  type Found,
  putBack,
  rename,
  unsaved,
} from "./library.ts";
import { askToPersist, isPersistent } from "./persistence.ts";
import { checkOnCurrent, currentWork } from "./saving.ts";
import type { Entry } from "./store.ts";

const dialog = part<HTMLDialogElement>("#drawings");
const outcomeLine = part("#drawings .outcome");
const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Until the dialog closes, they can be put back. */
const deleted = new Map<string, { entry: Entry; found: Found }>();

let listed: Entry[] = [];

/** The id of the drawing whose name is being typed. */
let renaming: string | undefined;

/** Does something to the drawings, then lists them under what it had to say. */
async function attempt(failed: string, action: () => Promise<string>): Promise<void> {
  await showList(await action().catch((thrown) => `${failed}: ${describeFailure(thrown)}.`));
}

/** How safe the drawings are. `failure` is why the store cannot be read. */
async function showSafety(count: number, failure: string | undefined): Promise<void> {
  const isAtRisk = count > 0 && !(await isPersistent());
  const reason = failure ?? unsaved()[0]?.failure;
  const warnings = reason
    ? [
        `Drawings cannot be saved now: ${reason}.`,
        unsaved().length > 0 && "Download a backup before you close this tab.",
        failure && "Drawings from earlier are hidden until the storage works again.",
      ]
    : [
        isAtRisk &&
          "This browser does not promise to keep your drawings. It may delete them when the disk is nearly full, or, in Safari, if you stay away from this site for seven days.",
      ];
  const text = warnings.filter(Boolean).join(" ");
  Object.assign(part("#safety"), { textContent: text, hidden: !text });
  part("#drawings > .aside").hidden = Boolean(reason);
}

function showCards(): void {
  const cards = listed.sort((p, q) => q.changed - p.changed).map(card);
  render(
    cards.length
      ? cards
      : html`<li class="aside">You have no drawings yet. Whatever you draw, change or open from a file is kept here.</li>`,
    part("#drawings ul"),
  );
}

async function showList(outcome = ""): Promise<void> {
  const { all, failure } = await entries();
  await showSafety(all.length, failure);
  outcomeLine.textContent = outcome;
  part<HTMLButtonElement>("#back-up").disabled = all.length === 0;
  listed = [...all, ...[...deleted.values()].map(({ entry }) => entry)];
  showCards();
  // The browser may ask the user, so the list does not wait for the answer.
  if (all.length) askToPersist().then(() => showSafety(all.length, failure));
}

async function toggleDeleted(entry: Entry): Promise<string> {
  const gone = deleted.get(entry.id);
  if (gone) {
    putBack(entry.id, gone.found);
    deleted.delete(entry.id);
  } else {
    const found = await discard(entry.id);
    if (found) deleted.set(entry.id, { entry, found });
  }
  return "";
}

/** Enter keeps the new name, and so does leaving the field. Escape keeps the old one. */
function nameField({ id, name }: Entry): TemplateResult {
  const finish = (typed: string): Promise<void> | undefined => {
    if (renaming !== id) return undefined;
    renaming = undefined;
    return attempt("The drawing cannot be renamed", async () => {
      if (!typed || typed === name) return "";
      const given = await rename(id, typed);
      if (id === currentWork().id) currentWork().name = given;
      return given === typed
        ? ""
        : `Another drawing is called “${typed}”, so this one is “${given}”.`;
    });
  };
  const typedIn = ({ target }: Event): string => (target as HTMLInputElement).value.trim();
  const press = async (event: KeyboardEvent): Promise<void> => {
    if (!["Enter", "Escape"].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    const item = (event.target as Element).closest("li");
    await finish(event.key === "Enter" ? typedIn(event) : "");
    item?.querySelector<HTMLElement>(".rename")?.focus();
  };
  return html`<input aria-label="New name" maxlength="100" .value=${name} @keydown=${press} @blur=${(event: Event) => finish(typedIn(event))}>`;
}

function buttons(entry: Entry): TemplateResult {
  const { id, name } = entry;
  const startRenaming = (): void => {
    renaming = id;
    showCards();
    const field = dialog.querySelector("input");
    field?.focus();
    field?.select();
  };
  return html`<button type="button" class="rename" aria-description=${name} ?hidden=${deleted.has(id)} @click=${startRenaming}>Rename</button>
    <button type="button" class="delete" aria-description=${name} @click=${() => attempt("The drawing cannot be deleted", () => toggleDeleted(entry))}>${deleted.has(id) ? "Put back" : "Delete"}</button>`;
}

function contents(entry: Entry): string {
  if (entry.unreadable !== undefined) return "cannot be opened; download its text";
  if (isEmpty(entry)) return entry.hasHistory ? "empty; Undo or Redo can refill it" : "empty";
  return entry.count > 0 ? counted(entry.count, "point") : "an example";
}

function card(entry: Entry): TemplateResult {
  const { id, name, changed, thumbnail, unreadable } = entry;
  const isDeleted = deleted.has(id);
  const open = (): void => {
    dialog.close();
    if (unreadable === undefined) openDrawing(id);
    else saveAs("anchored-triangle.txt", unreadable);
  };
  return html`<li>
    <button type="button" class="card" ?disabled=${isDeleted} aria-current=${id === currentWork().id ? "true" : nothing} @click=${open}>
      <svg viewBox="-6 -6 112 112" aria-hidden="true">
        <path class="hull" d=${thumbnail.hull} /><path class="triangle" d=${thumbnail.triangle} /><path class="dots" d=${thumbnail.dots} />
      </svg>
      <b>${name}</b>
      <small>${contents(entry)}</small>
      <small>${when.format(changed)}</small>
      ${unsaved().some((work) => work.id === id) ? html`<small class="unsaved">Not saved</small>` : nothing}
    </button>
    <div class="under">${id === renaming ? nameField(entry) : buttons(entry)}</div>
  </li>`;
}

async function downloadBackup(): Promise<string> {
  outcomeLine.textContent = "Making the backup…";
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
  renaming = undefined;
  render(nothing, part("#drawings ul"));
  outcomeLine.textContent = "";
  if (!dialog.open) dialog.showModal();
}

export function openBackup(file: Blob, name: string): Promise<void> {
  showDialog();
  outcomeLine.textContent = "Reading the backup…";
  return attempt(`Cannot open ${name}`, async () => describe(await addBackup(file)));
}

export function startListing(): void {
  refreshWhileOpen(dialog, showList);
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
