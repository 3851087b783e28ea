// The Export dialog: the file is made as the choices change, and is seen before it is saved.

import { render } from "lit/html.js";
import { asCoded } from "../../api/errors.ts";
import { type Shot, secondsOf, shotsOf } from "../../element/recording.ts";
import { copyOnClick } from "../../shared/copying.ts";
import { saveAs } from "../../shared/save-as.ts";
import { inWorker } from "../jobs.ts";
import { figure, onClick, part, refreshWhileOpen } from "../page.ts";
import { runTask, type Task } from "../tasks.ts";
import { choices, form, resetChoices, type Subject } from "./choices.ts";
import { cornerTables } from "./corners.ts";
import { exportAs, fileName } from "./files.ts";
import type { Order, Preview, Written } from "./writers.ts";

const MAX_SHOWN_BYTES = 1500;

interface Made extends Written {
  order: Order;
  format: string;
  /** Only a film has them. */
  shots?: Shot[];
}

const dialog = part<HTMLDialogElement>("#exports");
const image = part<HTMLImageElement>("#exports img");
const [save, copy] = [
  part<HTMLButtonElement>("#export-save"),
  part<HTMLButtonElement>("#export-copy"),
];
let making: Promise<Made | undefined> = Promise.resolve(undefined);
let control: AbortController | undefined;

const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function measures({ preview, format, order, bytes, shots }: Made): string {
  if (!preview) return `${Math.ceil(bytes.length / 1000).toLocaleString("en-US")} KB`;
  const pixels = `${preview.dots.join(" × ")} px`;
  if (shots) return `${pixels}, ${Math.round(secondsOf(shots))} seconds`;
  const centimetres = preview.points.map((points) => Number(((points * 2.54) / 72).toFixed(1)));
  const size =
    format === "png" || /px/i.test(`${order.width}${order.height}`)
      ? pixels
      : `${centimetres.join(" × ")} cm`;
  return preview.pages > 1 ? `${preview.pages} slides of ${size}` : size;
}

function present(made: Made): void {
  const { preview, bytes, notes, answers, order } = made;
  URL.revokeObjectURL(image.src);
  if (preview) {
    image.src = URL.createObjectURL(new Blob([preview.svg], { type: "image/svg+xml" }));
    image.style.setProperty("--aspect", String(preview.points[0] / preview.points[1]));
  }
  image.hidden = !preview;
  const excerpt =
    text(bytes.subarray(0, MAX_SHOWN_BYTES)) + (bytes.length > MAX_SHOWN_BYTES ? "…" : "");
  Object.assign(part("#exports pre"), {
    hidden: Boolean(preview ?? answers),
    textContent: preview ? "" : excerpt,
  });
  part("#exports .corners").hidden = !answers;
  render(answers && cornerTables(answers, order.shape.names), part("#exports .corners"));
  part("#exports figcaption").textContent = measures(made);
  say(notes.join(" "));
}

function say(words: string, hasFailed = false): void {
  part("#exports .notes").textContent = words;
  dialog.classList.toggle("failed", hasFailed);
  save.disabled = copy.disabled = hasFailed;
}

async function make(order: Order, format: string, signal: AbortSignal): Promise<Made> {
  // The browser paints bitmaps and films from SVG.
  const isPainted = format === "png" || order.film;
  if (isPainted) (await import("./bitmaps.ts")).checkCanvas();
  signal.throwIfAborted();
  const job = order.layout === "answers" ? "writeAnswers" : "writeFile";
  const written = await inWorker({ signal, report() {} }, job, order, isPainted ? "svg" : format);
  if (!order.film || !written.preview) return { ...written, order, format };
  if (format !== "gif") await (await import("./video.ts")).codecFor(format, written.preview.dots);
  signal.throwIfAborted();
  return { ...written, order, format, shots: shotsOf(figure, order.look) };
}

function remake(): void {
  control?.abort();
  control = new AbortController();
  const [{ signal }, { order, format }] = [control, choices()];
  copy.hidden = format === "pdf" || Boolean(order.film);
  dialog.ariaBusy = "true";
  making = make(order, format, signal).then(
    (made) => {
      dialog.ariaBusy = null;
      present(made);
      return made;
    },
    (thrown: unknown) => {
      if (signal.aborted) return undefined;
      dialog.ariaBusy = null;
      say(`This file cannot be made: ${asCoded(thrown).message}.`, true);
      return undefined;
    },
  );
}

async function png(preview: Preview): Promise<Blob> {
  return (await import("./bitmaps.ts")).png(preview);
}

async function contentOf(
  { order, format, preview, bytes, shots }: Made,
  task: Task,
): Promise<BlobPart> {
  if (preview && format === "png") return png(preview);
  // Without this mark, Excel takes the file for Windows-1252 and garbles its accents.
  if (format === "csv") return new Blob(["\ufeff", bytes]);
  if (!preview || !shots) return bytes;
  const pictures = await inWorker(
    task,
    "writeFrames",
    order,
    shots.map(({ moment }) => moment),
  );
  const stills = shots.map(({ frames }, k) => ({ svg: pictures[k] ?? "", frames }));
  if (format === "gif") return (await import("./gif.ts")).gif(stills, preview.dots, task);
  return (await import("./video.ts")).video(format, stills, preview.dots, task);
}

async function saveMade(): Promise<void> {
  const made = await making;
  if (!made) return;
  const name = fileName(made.order, made.format);
  dialog.close();
  const content = await runTask(`Making ${name}`, `Cannot make ${name}`, (task) =>
    contentOf(made, task),
  );
  if (content) saveAs(name, content);
}

/** Safari lets a page copy only within the click, but will wait for the content. */
function copyMade(): Promise<void> {
  const isPng = choices().format === "png";
  const type = isPng ? "image/png" : "text/plain";
  const content = making.then((made) => {
    if (!made) throw new Error("there is nothing to copy");
    return isPng && made.preview ? png(made.preview) : new Blob([made.bytes], { type });
  });
  return navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
}

function loadFigure(subject?: Subject): void {
  figure.pause();
  resetChoices(subject);
  image.hidden = true;
  remake();
}

export function openExport(subject?: Subject): void {
  loadFigure(subject);
  dialog.showModal();
}

export function startExporting(): void {
  onClick("#save", () => exportAs("json"));
  onClick("#export", () => openExport());
  onClick("#list-corners", () => openExport("answers"));
  refreshWhileOpen(dialog, loadFigure);
  form.addEventListener("input", remake);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    saveMade();
  });
  copy.addEventListener(
    "click",
    copyOnClick(copyMade, () => {
      say("The browser would not copy it. Save it instead.");
      return "Copy";
    }),
  );
}
