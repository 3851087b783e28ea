// The Share dialog.

import { html, nothing, render, type TemplateResult } from "lit/html.js";
import { download } from "../api/download.ts";
import type { FigureState } from "../element/index.ts";
import { MAX_LINKED_POINTS } from "../generated/catalogue.ts";
import { onlyWhere } from "../shared/addresses.ts";
import { saveAs } from "../shared/save-as.ts";
import { pointCount } from "./drawings/thumbnail.ts";
import { drawing, exportAs } from "./export/files.ts";
import { inWorker } from "./jobs.ts";
import { encode } from "./link.ts";
import { choice } from "./notice.ts";
import { figure, onClick, part, refreshWhileOpen } from "./page.ts";
import { copyable, section } from "./sections.ts";
import { hasSite, scriptAddress } from "./site.ts";
import { forGuests, HEIGHT, SCRIPT, snippet, type Theme, wholePage } from "./snippet.ts";
import { runTask, type Task } from "./tasks.ts";

const THEMES: Record<Theme, string> = { auto: "match the page", light: "light", dark: "dark" };

const dialog = part<HTMLDialogElement>("#sharing");
const onlyHere = onlyWhere(location);
const canLendScript = hasSite && !onlyHere;
const chosen = {
  theme: "auto" as Theme,
  plays: false,
  hasDragging: false,
  hasPicture: false,
  hasOwnScript: !canLendScript,
};

const address = (path: string): string => new URL(path, location.href).href;

/** A picture or a frame cannot see the page round it. */
const fixedTheme = (): string => (chosen.theme === "dark" ? "dark" : "light");

async function stillPicture(task: Task): Promise<Uint8Array | undefined> {
  if (!figure.step) return undefined;
  return (await inWorker(task, "writeFile", { ...drawing(), theme: fixedTheme() }, "svg")).bytes;
}

/** A failure is reported behind the dialog, which therefore makes way. */
async function save(name: string, make: (task: Task) => Promise<string>): Promise<void> {
  const content = await runTask(`Making ${name}`, `Cannot make ${name}`, make);
  if (content) saveAs(name, content);
  else dialog.close();
}

const scriptText = async (): Promise<string> =>
  new TextDecoder().decode(await download(scriptAddress));

function savePage(): void {
  dialog.close();
  save("anchored-triangle.html", async (task) =>
    wholePage(figure.state, chosen, await stillPicture(task), await scriptText()),
  );
}

function choose(change: Partial<typeof chosen>): void {
  Object.assign(chosen, change);
  show();
}

function checkbox(key: Exclude<keyof typeof chosen, "theme">, label: string): TemplateResult {
  return html`<label class="option"><input type="checkbox" .checked=${chosen[key]}
    @change=${() => choose({ [key]: !chosen[key] })}> ${label}</label>`;
}

function manner(): TemplateResult {
  const change = ({ target }: Event): void =>
    choose({ theme: (target as HTMLSelectElement).value as Theme });
  return html`<label class="theme">Colours
    <select @change=${change}>
      ${Object.entries(THEMES).map(([name, label]) => html`<option value=${name} .selected=${name === chosen.theme}>${label}</option>`)}
    </select></label>
    ${checkbox("plays", "Start playing by itself")}
    ${checkbox("hasDragging", "Let readers drag the polygon’s corners")}`;
}

const pageSection = (): TemplateResult =>
  section(
    "One file",
    "A web page with this figure inside, to send, upload or show in an iframe. It works offline.",
    choice("Download HTML", savePage),
  );

function snippetSection(state: FigureState, picture: Uint8Array | undefined): TemplateResult {
  const { hasOwnScript } = chosen;
  const text = snippet(state, chosen, picture, hasOwnScript ? SCRIPT : address(SCRIPT));
  return section(
    "HTML for your own page",
    hasOwnScript
      ? "Paste this HTML into your page or Markdown post. Then download the script, and put it in the same folder as the published page. If you put it elsewhere, change src to its address."
      : "Paste this HTML into your page or Markdown post. It loads its script from this site.",
    html`${copyable("Snippet", text, 5)}
      ${checkbox("hasPicture", "Add a still picture, for readers without JavaScript")}
      ${canLendScript ? checkbox("hasOwnScript", "Load the script from my own site") : nothing}
      ${hasOwnScript ? choice("Download the script", () => save(SCRIPT, scriptText)) : nothing}`,
  );
}

const linkSection = (state: FigureState): TemplateResult =>
  section(
    "Link",
    "It opens this figure as it is now. The points are in the link, so nothing is uploaded.",
    copyable("Link", address(`#${encode(state)}`), 2),
  );

const frameSection = (state: FigureState): TemplateResult =>
  section(
    "Address for an iframe",
    `Use this if your site allows iframes but not scripts. Make the iframe about ${HEIGHT} px high. An iframe cannot detect your page’s theme, so it is light unless you choose dark above.`,
    copyable(
      "Iframe address",
      address(
        `embed.html?theme=${fixedTheme()}${chosen.plays ? "&autoplay" : ""}${chosen.hasDragging ? "&drag" : ""}#${encode(forGuests(state))}`,
      ),
      2,
    ),
  );

function tooLargeSection(): TemplateResult {
  const saveJson = (): void => {
    dialog.close();
    exportAs("json");
  };
  return section(
    "Too large for a link",
    "A link holds up to 2,000 points. Share the file instead.",
    choice("Download JSON", saveJson),
  );
}

async function sections(): Promise<unknown[]> {
  const { state } = figure;
  if (pointCount(state) > MAX_LINKED_POINTS) return [tooLargeSection(), pageSection()];
  const picture = chosen.hasPicture
    ? await runTask("Drawing the figure", "Cannot draw the still picture", stillPicture)
    : undefined;
  const [link, frame] = [linkSection(state), hasSite ? frameSection(state) : nothing];
  const pasted = snippetSection(state, picture);
  if (!onlyHere) return [link, manner(), pasted, frame, pageSection()];
  // What works for other people comes first.
  const warning = html`<p class="warning">The addresses below work only ${onlyHere}, because the
    studio is not on a public site. To reach other people, use the file or the HTML above.</p>`;
  return [manner(), pageSection(), pasted, warning, link, frame];
}

let latest: Promise<unknown> | undefined;

async function show(): Promise<void> {
  const coming = sections();
  latest = coming;
  const content = await coming;
  if (latest === coming) render(content, part("#sharing .body"));
}

export function startSharing(): void {
  refreshWhileOpen(dialog, show);
  onClick("#share", async () => {
    figure.pause();
    await show();
    if (!dialog.open) dialog.showModal();
  });
}
