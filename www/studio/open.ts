// Files that arrive by the picker, by drag and drop, or by paste.

import { checkSize } from "../api/download.ts";
import type { Choice } from "../api/formats.ts";
import { chooser } from "./choosing.ts";
import { isBackup } from "./drawings/backup.ts";
import { newId } from "./drawings/library.ts";
import { openBackup } from "./drawings/list.ts";
import { fingerprintOf } from "./drawings/thumbnail.ts";
import { inWorker } from "./jobs.ts";
import { openLink, replaceFigure } from "./keeping.ts";
import { isLink } from "./link.ts";
import { notify } from "./notice.ts";
import { figure, onClick, part } from "./page.ts";
import { hasPanels, withPanels } from "./panels.ts";
import { layersForNewPoints } from "./presets.ts";
import { runOpening } from "./tasks.ts";

/** `before` is the fingerprint of what another choice in the same file gave. */
async function openFile(
  file: Blob,
  name: string,
  choice: Choice = {},
  before?: string,
): Promise<void> {
  const document = await runOpening(`Opening ${name}`, `Cannot open ${name}`, async (task) => {
    checkSize(file.size);
    // WebKit does not let the worker of a page from file:// read the file itself.
    const bytes = await file.arrayBuffer();
    task.signal.throwIfAborted();
    const read = await inWorker(task, "read", bytes, choice);
    const { shape, look, hull, hash } = read;
    // A file from the command names layers only, and the studio needs its panels.
    const named = look.show ?? layersForNewPoints() + (shape.names ? " names" : "");
    const show = hasPanels(named) ? named : withPanels(named);
    await replaceFigure(
      {
        angle: 0,
        ...(look.show !== undefined && { corners: null }),
        ...look,
        ...shape,
        show,
      },
      {
        name: file instanceof File ? name : "Pasted points",
        isKept: shape.points.length > 0,
        replaces: before !== undefined && before === fingerprintOf(figure.state),
        hull,
        hash,
        signal: task.signal,
        onProgress: task.report,
      },
    );
    return read;
  });
  if (!document) return;
  const choices = chooser(document, choice, (other) =>
    openFile(file, name, other, fingerprintOf(document.shape)),
  );
  if (choices || document.notes.length)
    notify([`Opened ${name}.`, ...document.notes].join("\n"), choices);
}

async function openAny(file: Blob, name: string): Promise<void> {
  await ((await isBackup(file)) ? openBackup(file, name) : openFile(file, name));
}

function openTransfer(transfer: DataTransfer | null): void {
  const [file, text] = [transfer?.files[0], transfer?.getData("text/plain")];
  const fragment = text?.trim().match(/^(?:\w+:\/\/[^\s#]*)?#(\S+)$/)?.[1];
  // A spreadsheet puts a picture of the cells on the clipboard beside their text.
  if (file && !(text && file.type === "image/png")) openAny(file, file.name);
  else if (fragment && isLink(fragment)) openLink(fragment);
  else if (text) openAny(new Blob([text]), "the text");
}

const isTyping = (event: Event): boolean =>
  event
    .composedPath()
    .some((target) => target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement);

export function startOpening(): void {
  const picker = part<HTMLInputElement>("#file");
  onClick("#open", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) openAny(file, file.name);
    // Otherwise the same file, mended, could not be picked again.
    picker.value = "";
  });
  document.addEventListener(
    "paste",
    (event) => isTyping(event) || openTransfer(event.clipboardData),
  );

  const invite = (isOver: boolean): boolean => document.body.classList.toggle("dropping", isOver);
  // Text that is selected in this page is easily dragged by mistake, and must not replace the drawing.
  const fromThisPage = `application/x-page-${newId()}`;
  const isFromThisPage = ({ dataTransfer }: DragEvent): boolean =>
    Boolean(dataTransfer?.types.includes(fromThisPage));
  document.addEventListener("dragstart", (event) => event.dataTransfer?.setData(fromThisPage, "1"));
  document.addEventListener("dragover", (event) => {
    if (isFromThisPage(event)) return;
    event.preventDefault();
    invite(true);
  });
  document.addEventListener("dragleave", () => invite(false));
  document.addEventListener("drop", (event) => {
    if (isFromThisPage(event)) return;
    event.preventDefault();
    invite(false);
    openTransfer(event.dataTransfer);
  });
}
