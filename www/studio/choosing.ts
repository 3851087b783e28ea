// Choosing among a file's shapes, and among the ways to read it.

import { html, nothing, svg, type TemplateResult } from "lit/html.js";
import type { Choice, Document, Listed } from "../api/formats.ts";
import { formatNumber } from "../shared/numbers.ts";
import { pathsWithin } from "./sketch.ts";

const titleOf = ({ name, pointCount }: Listed, index: number): string =>
  `Shape ${index + 1}${name && `: ${name.replace(/(?<=^.{40}).+/u, "…")}`} (${formatNumber(pointCount)} points)`;

function menu(
  label: string,
  options: string[],
  chosen: number,
  choose: (index: number) => void,
): TemplateResult {
  return html`<select aria-label=${label} @change=${(event: Event) => choose((event.target as HTMLSelectElement).selectedIndex)}>
    ${options.map((option, k) => html`<option .selected=${k === chosen}>${option}</option>`)}
  </select>`;
}

/** The menu beside it does the same for a keyboard. */
function picture(
  { shapes, shape }: Document,
  chosen: number | undefined,
  choose: (shape?: number) => void,
): TemplateResult {
  const path = pathsWithin(
    shapes.flatMap(({ sketch }) => sketch.flat()),
    shape.axes,
  );
  const draw = ([index, shape]: [number, Listed]): unknown => {
    const isTaken = chosen ? chosen === index + 1 : !shape.isAside;
    const isLoose = shape.name.endsWith(" points");
    const d = (isLoose ? shape.sketch.flat().map((point) => [point]) : shape.sketch)
      .map(path)
      .join("");
    return svg`<g class=${isTaken ? "taken" : ""} data-shape=${index + 1} @click=${() => choose(chosen === index + 1 ? undefined : index + 1)}>
      <title>${titleOf(shape, index)}</title><path class="reach" d=${d} /><path class=${isLoose ? "dots" : "line"} d=${d} /></g>`;
  };
  // The small ones go on top, where they can be reached.
  const extent = ([, { size }]: [number, Listed]): number => size[0] + size[1];
  const largestFirst = [...shapes.entries()].sort((p, q) => extent(q) - extent(p));
  return html`<svg class="shapes" viewBox="-5 -5 110 110" aria-hidden="true">${largestFirst.map(draw)}</svg>`;
}

/** Undefined if there is nothing to choose. */
export function chooser(
  document: Document,
  choice: Choice,
  choose: (choice: Choice) => void,
): TemplateResult | undefined {
  const { shapes, readings } = document;
  const hasShapes = shapes.length > 1;
  if (!hasShapes && readings.length === 0) return undefined;
  const chooseShape = (shape?: number): void => choose({ ...choice, shape: shape || undefined });
  const shapeMenu = (): TemplateResult[] => [
    html`<p class="aside">Click a shape to take it alone.</p>`,
    menu("Shape", ["All shapes together", ...shapes.map(titleOf)], choice.shape ?? 0, chooseShape),
  ];
  const reading = (words: string, index: number): TemplateResult =>
    html`<button type="button" aria-pressed=${index + 1 === (choice.reading ?? 1)} @click=${() => choose({ reading: index + 1 })}>${words}</button>`;
  return html`${hasShapes ? picture(document, choice.shape, chooseShape) : nothing}
    <div class="pickers">
      ${hasShapes ? shapeMenu() : nothing}
      ${readings.map(reading)}
    </div>`;
}
