// The Examples menu, the empty sheet, and the two panels of the paper's figure.

import { html, render, type TemplateResult } from "lit/html.js";
import type { FigureState } from "../element/index.ts";
import { MAX_PRESET_POINTS } from "../generated/catalogue.ts";
import { SKETCH } from "./drawings/library.ts";
import { openExport } from "./export/dialog.ts";
import { drawing, exportAs } from "./export/files.ts";
import { replaceFigure } from "./keeping.ts";
import { UNSAID } from "./link.ts";
import { figure, onClick, part } from "./page.ts";
import { DEFAULT, withPanels } from "./panels.ts";
import { runOpening } from "./tasks.ts";

/** The figure in Kallus's paper. */
const PAPER = [
  {
    side: "left",
    preset: "dodecagon",
    layers: "triangle direction",
    meaning: html`<b>A tie.</b> In this regular 12-gon, the arrow <var>u</var> points straight away from an
      edge. Either end of that edge can be the corner <var class="a">a</var>, so two triangles are equally large.`,
  },
  {
    side: "right",
    preset: "nine-gon",
    layers: "family",
    meaning: html`<b>All the triangles.</b> This is the largest triangle for each of 240 directions.
      The largest triangle of all is also the largest for some direction, so one turn of the arrow finds it.`,
  },
];

/** A concave example. Its largest triangle leaves room in its convex piece, so the sweep has somewhere to go. */
const FIELD: FigureState = {
  points: [
    [1, 0],
    [8, -1],
    [15, 0],
    [18, 4],
    [17, 9],
    [13, 10],
    [11, 8],
    [9, 12],
    [4, 13],
    [0, 10],
    [-1, 5],
    [10, 4],
    [13, 3],
    [14, 5],
    [12, 7],
  ],
  outlines: [0, 11, 11, 4],
};

/** The user's layers carry over to new points; those of the paper's panels do not. */
export function layersForNewPoints(): string {
  return PAPER.some(({ layers }) => withPanels(layers) === figure.show) ? DEFAULT : figure.show;
}

export async function chooseExample(name: string, state: FigureState): Promise<void> {
  part("#presets").togglePopover(false);
  figure.focus({ preventScroll: true });
  await runOpening("Making the example", "Cannot make the example", ({ signal, report }) =>
    replaceFigure(
      { show: layersForNewPoints(), angle: 0, ...state },
      { name, signal, onProgress: report },
    ),
  );
}

function panel({ side, preset, layers, meaning }: (typeof PAPER)[number]): TemplateResult {
  const open = (): void => {
    part<HTMLDialogElement>("#paper").close();
    chooseExample(`The paper’s ${side} panel, changed`, {
      preset,
      show: withPanels(layers),
      family: 240,
      ...UNSAID,
    });
  };
  return html`<figure>
    <anchored-triangle preset=${preset} show=${layers}></anchored-triangle>
    <figcaption>${meaning}</figcaption>
    <button type="button" @click=${open}>Open the ${side} panel</button>
  </figure>`;
}

export function startPresets(): void {
  for (const button of document.querySelectorAll<HTMLElement>("[data-preset]")) {
    button.addEventListener("click", () =>
      chooseExample(`${button.firstChild?.textContent?.trim()}, changed`, {
        preset: button.dataset.preset ?? "",
      }),
    );
  }
  part<HTMLInputElement>("#generate [name=n]").max = String(MAX_PRESET_POINTS);
  part<HTMLFormElement>("#generate").addEventListener("submit", (event) => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const [n, seed] = [Number(fields.get("n")), Number(fields.get("seed"))];
    const { value: kind, textContent } = event.submitter as HTMLButtonElement;
    chooseExample(`${textContent.replace(/\bn\b/, String(n))}, changed`, {
      preset: kind === "regular" ? `${kind}:${n}` : `${kind}:${n}:${seed}`,
    });
  });
  onClick("#field", () => chooseExample("Field with a pond, changed", FIELD));
  onClick("#new", () => chooseExample(SKETCH, { points: [] }));
  onClick("#save-paper", () => exportAs("pdf", { ...drawing(), look: {}, layout: "paper" }));
  onClick("#export-paper", () => {
    part<HTMLDialogElement>("#paper").close();
    openExport("paper");
  });
  onClick("#show-paper", () => {
    figure.pause();
    render(PAPER.map(panel), part("#paper .panels"));
    part<HTMLDialogElement>("#paper").showModal();
  });
}
