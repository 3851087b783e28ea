// The studio: one element, and the menus around it.

import "../element/index.ts";
import { shieldMenu } from "../shared/menus.ts";
import { watchPointing } from "../shared/pointing.ts";
import { startAbout } from "./about.ts";
import { startComparing } from "./compare.ts";
import { startListing } from "./drawings/list.ts";
import { startExporting } from "./export/dialog.ts";
import { startKeeping } from "./keeping.ts";
import { startOpening } from "./open.ts";
import { figure, part } from "./page.ts";
import { DEFAULT } from "./panels.ts";
import { startPresets } from "./presets.ts";
import { startRemarks } from "./remarks.ts";
import { startSharing } from "./share.ts";

function hangMenusFromTheirButtons(): void {
  for (const menu of document.querySelectorAll<HTMLElement>(".menu")) {
    menu.addEventListener("beforetoggle", (event) => {
      shieldMenu(event);
      const { left, bottom } = part(`[popovertarget=${menu.id}]`).getBoundingClientRect();
      menu.style.setProperty("--left", `${left}px`);
      menu.style.setProperty("--top", `${bottom + 4}px`);
    });
  }
  // First, so that a dialog gives the focus back to the menu's button.
  const more = part("#more");
  more.addEventListener("click", () => more.togglePopover(false), { capture: true });
}

/** The figure is the whole page here, so keys that nothing else wants are its keys. */
function forwardKeys(): void {
  const isPointing = watchPointing(document);
  const isUnwanted = ({ target, key }: KeyboardEvent): boolean =>
    (target === document.body && !document.querySelector("dialog[open]")) ||
    (isPointing() &&
      key !== "Enter" &&
      (target as Element).matches("header > button, #more:not(:popover-open) button"));
  // Some browsers press a button as Space comes up.
  document.body.addEventListener("keyup", (event) => isUnwanted(event) && event.preventDefault());
  document.body.addEventListener("keydown", (event) => {
    if (!isUnwanted(event)) return;
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const copy = new KeyboardEvent("keydown", {
      key,
      ctrlKey,
      metaKey,
      altKey,
      shiftKey,
      cancelable: true,
    });
    if (!figure.dispatchEvent(copy)) event.preventDefault();
  });
}

figure.show = DEFAULT;
hangMenusFromTheirButtons();
// If wasm cannot run, the element says so itself.
figure.ready.then(
  async () => {
    forwardKeys();
    startPresets();
    startOpening();
    startExporting();
    startSharing();
    startComparing();
    startListing();
    startAbout();
    startRemarks();
    if (await startKeeping()) return;
    figure.autoplay = true;
  },
  () => {},
);
