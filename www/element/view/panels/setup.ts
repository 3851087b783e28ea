// The algorithm's menu, the layer switches and the coordinate form.

import { guard } from "lit/directives/guard.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import type { Point } from "../../../api/types.ts";
import { COORDINATE_LIMIT, LAYERS, MAX_FAMILY } from "../../../generated/catalogue.ts";
import { algorithmMenu } from "../../../shared/algorithm-menu.ts";
import type { Figure } from "../../state/figure.ts";
import type { Shown } from "../../state/settings.ts";
import type { Parts } from "../parts.ts";
import { type Swatch, swatch } from "../swatch.ts";
import { plain, typeset, WATCHING_KEYS } from "../words.ts";
import { numberIn, onNumber, showing } from "./field.ts";
import { DRAWING_KEYS, nameField } from "./tools.ts";

const plotSwitch = (label: string, meaning: string, path: string): Switch => ({
  label,
  meaning,
  suitsPolygons: false,
  swatch: { ...LAYERS.direction.swatch, path },
});

export function chooser({ figure }: Parts): TemplateResult {
  return algorithmMenu("Algorithm", figure.settings.algorithm, (name) =>
    figure.set("algorithm", name),
  );
}

export function toggleSwitch(
  label: string,
  meaning: string,
  isOn: boolean,
  toggle: () => void,
  sample: unknown = nothing,
): TemplateResult {
  return html`<div class="switch">
    <button aria-label=${plain(label)} aria-description=${plain(meaning)} aria-pressed=${isOn} @click=${toggle}>${typeset(label)}</button>
    <small aria-hidden="true">${typeset(meaning)}</small>${sample}</div>`;
}

interface Switch {
  label: string;
  meaning: string;
  suitsPolygons: boolean;
  swatch: Swatch;
}

type Switches = Partial<Record<Shown, Switch>>;

const SWITCHES: Switches = {
  ...LAYERS,
  staircase: plotSwitch(
    "Progress of the corners",
    "A second plot: how far {a}, {b} and {c} have gone round.",
    "M2 20h7v-7h6V6h7",
  ),
};

/** They are apart, so that the lean script can leave them out. */
export const stagedSwitches = (): Switches => ({
  ...LAYERS,
  peak: plotSwitch("The peak", "A plot of the area for each height of {bc}.", "M2 20Q14-10 22 20"),
  landscape: plotSwitch(
    "The landscape",
    "A grid of the area for each {b} and {c}.",
    LAYERS.grid.swatch.path,
  ),
  tally: plotSwitch("The tally", "The events so far, of at most 5{n}.", LAYERS.grid.swatch.path),
});

/** For those of `names` that have a switch. */
export function layerSwitches(figure: Figure, names: Shown[], all = SWITCHES): TemplateResult {
  const { settings } = figure;
  const switches = (): unknown[] =>
    names.map((name) => {
      const about = all[name];
      if (!about || (settings.corners && !about.suitsPolygons)) return nothing;
      const [isOn, sample] = [settings.show.has(name), swatch(about.swatch, "0 0 24 24")];
      return toggleSwitch(about.label, about.meaning, isOn, () => figure.toggle(name), sample);
    });
  const setFamily = onNumber(1, MAX_FAMILY, (count) => {
    figure.set("family", String(Math.round(count)));
    if (!settings.show.has("trail")) figure.toggle("family", true);
  });
  return html`${guard([settings], switches)}
    <label class="row" ?hidden=${!names.includes("family")}>Number of triangles
      <input inputmode="numeric" autocomplete="off" ${showing(String(settings.family))} @change=${setFamily}>
    </label>`;
}

export function layers({ figure }: Parts): TemplateResult {
  return html`<section part="layers" role="group" aria-label="What to show">
    <p class="heading">What to show</p>${layerSwitches(figure, Object.keys(SWITCHES) as Shown[])}
  </section>`;
}

export function keys({ settings }: Figure): TemplateResult {
  return html`<p class="aside">${WATCHING_KEYS}</p><p class="aside">${settings.editable ? DRAWING_KEYS : ""}</p>`;
}

export function points(parts: Parts): TemplateResult {
  return html`<section part="points" role="group" aria-label="Points">
    <p class="heading">Points</p>${pointsForm(parts)}
    <details><summary>Keyboard</summary>${keys(parts.figure)}</details>
  </section>`;
}

export function pointsForm(parts: Parts): TemplateResult {
  const { editor } = parts;
  const { selected, selectedPoint } = editor;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const inputs = (event.target as HTMLElement).querySelectorAll<HTMLInputElement>(".pair input");
    const point: number[] = [];
    for (const input of inputs) {
      const value = numberIn(input, -COORDINATE_LIMIT, COORDINATE_LIMIT);
      if (value === undefined) return;
      point.push(value + 0);
    }
    if (event.submitter?.id === "move") editor.move(point as Point);
    else editor.add(point as Point);
  };
  const choose = (event: Event): void => {
    if ((event.target as HTMLInputElement).value === "") editor.select(undefined);
    else onNumber(0, editor.count - 1, (index) => editor.select(Math.round(index)))(event);
  };
  const move = html`<button id="move" ?disabled=${selected === undefined}>Move</button>`;
  const add = html`<button id="add">Add</button>`;
  const coordinate = (name: string, axis: 0 | 1): TemplateResult =>
    html`<label>${typeset(`{${name}}`)}<input autocomplete="off" ${showing(String(selectedPoint?.[axis] ?? ""), selected)}></label>`;
  const submitOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const form = (event.target as HTMLInputElement).form;
    form?.requestSubmit(form.querySelector<HTMLElement>(editor.isAdding ? "#add" : "#move"));
  };
  return html`<label class="row">Selected point
      <input inputmode="numeric" autocomplete="off" placeholder="none" ${showing(String(selected ?? ""))} @change=${choose}>
    </label>
    <label class="row">Its name${nameField(parts)}</label>
    <form novalidate @submit=${submit}>
      <div class="pair" @keydown=${submitOnEnter}>${coordinate("x", 0)}${coordinate("y", 1)}</div>
      <div class="actions">${add}${move}
        <button type="button" @click=${() => editor.clear()}>Clear all</button>
      </div>
    </form>`;
}
