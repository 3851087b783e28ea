// The menu named Options, with the lesser controls that apply to the view, in groups.

import { live } from "lit/directives/live.js";
import { html, nothing, type TemplateResult } from "lit/html.js";
import { isLean } from "../../../api/locations.ts";
import type { Axes } from "../../../api/types.ts";
import { shieldMenu } from "../../../shared/menus.ts";
import { STAGING } from "../../../shared/staging.ts";
import type { View } from "../../../shared/views.ts";
import type { Figure } from "../../state/figure.ts";
import type { Shown } from "../../state/settings.ts";
import type { Parts } from "../parts.ts";
import { keys, layerSwitches, pointsForm, stagedSwitches, toggleSwitch } from "./setup.ts";
import { sheetButtons } from "./tools.ts";
import { angleField, endButton, lesserButtons, speedMenu, startButton } from "./transport.ts";

/** They are chosen as the menu opens, so that none vanishes from under the pointer. */
function switchesFor({ settings, content, model }: Figure, view: View): Shown[] {
  const reasons = settings.algorithm === "jin" ? " balance stable" : " stable";
  const isSearch = model?.summary?.isSearch;
  const usual = isSearch ? `largest best numbers${reasons}` : view.switches;
  // A link may have brought layers that the view does not offer.
  const strays = [...settings.show].filter(
    (name) => ![...view.show.split(" "), ...EXPLAINING].includes(name),
  );
  const names = content.names ? ["names"] : [];
  return [...new Set([...usual.split(" "), ...names, ...strays])] as Shown[];
}

const EXPLAINING: Shown[] = ["rests", "sliding", "events", "peak", "landscape", "tally"];

const REMOVABLE = STAGING.filter((name) => name !== "upright");

function explaining(figure: Figure): TemplateResult {
  const { upright = false } = figure.settings;
  const toggle = (): void => figure.set("upright", upright ? null : "");
  const clear = (): void => {
    figure.history.record(figure.snapshot(true));
    for (const name of REMOVABLE) figure.set(name, null);
  };
  return html`${toggleSwitch("Keep the arrow upright", "The polygon turns instead.", upright, toggle)}
    ${layerSwitches(figure, EXPLAINING, stagedSwitches())}
    <button ?hidden=${REMOVABLE.every((name) => figure.settings[name] === undefined)}
      @click=${clear}>Remove marks, highlights and limits</button>`;
}

function playback(figure: Figure): TemplateResult {
  const { isReading, canRead } = figure.playback;
  const togglePace = (): void => {
    const isUsual = isReading !== figure.explains;
    figure.set("pace", isUsual ? "auto" : isReading ? "steady" : "reading");
  };
  const meaning = "Playback waits while you read each caption.";
  return html`<div class="row">Speed${speedMenu(figure)}</div>
    <div class="row" ?hidden=${figure.model?.summary?.isSearch}>Angle of the arrow${angleField(figure)}</div>
    ${canRead ? toggleSwitch("Pause at each step", meaning, isReading, togglePace) : nothing}
    <div class="strip">${[startButton(figure), endButton(figure), lesserButtons(figure)]}</div>`;
}

const AXES: Record<Axes, string> = {
  "y-up": "y runs up",
  "y-down": "y runs down (pixels)",
  map: "longitude, latitude",
};

function axesMenu({ figure, editor }: Parts): TemplateResult {
  const choose = (event: Event): void =>
    editor.setAxes((event.target as HTMLSelectElement).value as Axes);
  const option = ([axes, words]: [string, string]): TemplateResult =>
    html`<option value=${axes} .selected=${live(axes === (figure.content.axes ?? "y-up"))}>${words}</option>`;
  return html`<label class="row">Axes<select @change=${choose}>${Object.entries(AXES).map(option)}</select></label>`;
}

function groups(parts: Parts, switches: Shown[]): unknown[] {
  const { figure } = parts;
  const { editable, corners } = figure.settings;
  const group = (title: string, content: unknown, isOpen = false): TemplateResult =>
    html`<details name="options" ?open=${isOpen}><summary>${title}</summary>${content}</details>`;
  return [
    group("What to show", html`<div part="layers">${layerSwitches(figure, switches)}</div>`, true),
    isLean ? nothing : group("For explaining", explaining(figure)),
    corners ? nothing : group("Playback", playback(figure)),
    editable
      ? group("Zoom and grid", html`<div class="strip">${sheetButtons(parts)}</div>`)
      : nothing,
    editable ? group("Maps and images", axesMenu(parts)) : nothing,
    editable
      ? group("Type coordinates", html`<div part="points">${pointsForm(parts)}</div>`)
      : nothing,
    group("Keyboard", keys(figure)),
  ];
}

/** Below its button, where it leaves the picture in view; or above, if there is too little room. */
function hang(menu: HTMLElement): void {
  const { left, top, bottom } = (menu.previousElementSibling as Element).getBoundingClientRect();
  const height = menu.ownerDocument.documentElement.clientHeight;
  const isAbove = height - bottom < Math.min(top, 240);
  menu.style.setProperty("--left", `${left}px`);
  menu.style.setProperty("--room", `${(isAbove ? top : height - bottom) - 6}px`);
  menu.style.insetBlock = isAbove ? `auto ${height - top}px` : `${bottom}px auto`;
}

export function options(parts: Parts, view: View): TemplateResult {
  const toggle = (event: ToggleEvent): void => {
    hang(event.target as HTMLElement);
    shieldMenu(event);
    parts.switches = event.newState === "open" ? switchesFor(parts.figure, view) : undefined;
    parts.figure.changed();
  };
  return html`<button class="opens" popovertarget="options">Options</button>
    <div id="options" popover @beforetoggle=${toggle}>${parts.switches ? groups(parts, parts.switches) : nothing}</div>`;
}
