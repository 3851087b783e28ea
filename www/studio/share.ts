// The Share dialog.

import { html, render, type TemplateResult } from "lit/html.js";
import { download } from "../api/download.ts";
import type { FigureState } from "../element/index.ts";
import { copyOnClick } from "../shared/copying.ts";
import { saveAs } from "../shared/save-as.ts";
import { pointCount } from "./drawings/thumbnail.ts";
import { drawing, exportAs } from "./export/files.ts";
import { inWorker, runTask, type Task } from "./jobs.ts";
import { encode } from "./link.ts";
import { choice } from "./notice.ts";
import { figure, onClick, part } from "./page.ts";
import { elementHtml, forGuests, HEIGHT, SCRIPT, type Theme, wholePage } from "./snippet.ts";

/** About 80,000 characters at worst, which every browser takes in an address. */
const MOST_LINKED_POINTS = 2000;

const THEMES: Record<Theme, string> = { auto: "match the page", light: "light", dark: "dark" };
let theme: Theme = "auto";

function copyable(label: string, text: string, rows: number): TemplateResult {
  // Without permission to copy, the text is at least ready for Ctrl C.
  const select = ({ currentTarget }: Event): void =>
    (currentTarget as HTMLElement).querySelector("textarea")?.select();
  const copy = copyOnClick(
    () => navigator.clipboard.writeText(text),
    () => "Selected",
  );
  return html`<div class="copyable" @click=${select}>
    <textarea readonly rows=${rows} aria-label=${label} .value=${text}></textarea>
    <button type="button" aria-live="polite" @click=${copy}>Copy</button>
  </div>`;
}

async function fallbackPicture(task: Task): Promise<string> {
  if (!figure.step) return "";
  const inks = theme === "dark" ? "dark" : "light";
  const { bytes } = await inWorker(task, "writeFile", { ...drawing(), theme: inks }, "svg");
  return new TextDecoder().decode(bytes);
}

async function downloadPage(): Promise<void> {
  part<HTMLDialogElement>("#sharing").close();
  const page = await runTask("Making the page", "Cannot make the page", async (task) => {
    const script = new TextDecoder().decode(await download(SCRIPT));
    const element = elementHtml(figure.state, theme, await fallbackPicture(task), "100dvh");
    return wholePage(element, script);
  });
  if (page) saveAs("anchored-triangle.html", page);
}

function section(title: string, aside: string, content: unknown): TemplateResult {
  return html`<h3>${title}</h3><p class="aside">${aside}</p>${content}`;
}

function themeMenu(): TemplateResult {
  const choose = (event: Event): void => {
    theme = (event.target as HTMLSelectElement).value as Theme;
    open();
  };
  return html`<label class="theme">Colours in your page
    <select @change=${choose}>
      ${Object.entries(THEMES).map(([name, label]) => html`<option value=${name} .selected=${name === theme}>${label}</option>`)}
    </select></label>`;
}

function texts(state: FigureState, picture: string): TemplateResult[] {
  const address = (path: string): string => new URL(path, location.href).href;
  const snippet = `<script src="${address(SCRIPT)}"></script>\n${elementHtml(state, theme, picture, `${HEIGHT}px`)}`;
  // A frame cannot see the page round it, so it is always told.
  const inks = theme === "dark" ? "dark" : "light";
  const frame = address(`embed.html?theme=${inks}#${encode(forGuests(state))}`);
  return [
    section(
      "Link",
      "It opens this figure just as it is now. The points are in the link itself, so nothing is uploaded.",
      copyable("Link", address(`#${encode(state)}`), 2),
    ),
    themeMenu(),
    section(
      "HTML for your own page",
      "Paste it into a blog post or web slides. Readers without JavaScript see a still picture.",
      copyable("Snippet", snippet, 4),
    ),
    section(
      "Address for an iframe",
      `Use this if your site does not allow scripts. Make the iframe about ${HEIGHT} px high. An iframe cannot detect your page’s theme, so it is light unless you choose dark above.`,
      copyable("Iframe address", frame, 2),
    ),
  ];
}

function show(content: unknown): void {
  const page = section(
    "One file",
    "A web page with this figure and its script inside. It works offline.",
    choice("Download HTML", downloadPage),
  );
  render([content, page], part("#sharing .body"));
}

async function open(): Promise<void> {
  figure.pause();
  const { state } = figure;
  const dialog = part<HTMLDialogElement>("#sharing");
  if (pointCount(state) > MOST_LINKED_POINTS) {
    const save = (): void => {
      dialog.close();
      exportAs("json");
    };
    show(
      section(
        "Too large for a link",
        "A link holds up to 2,000 points. Share the file instead.",
        choice("Download JSON", save),
      ),
    );
  } else {
    const picture = await runTask(
      "Drawing the figure",
      "Cannot draw the snippet’s picture",
      fallbackPicture,
    );
    show(texts(state, picture ?? ""));
  }
  if (!dialog.open) dialog.showModal();
}

export function startSharing(): void {
  onClick("#share", open);
}
