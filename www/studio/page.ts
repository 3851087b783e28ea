// The parts of the page that several modules share.

import type { AnchoredTriangleElement } from "../element/index.ts";
import { part } from "../shared/part.ts";

export { part };

export const figure = part<AnchoredTriangleElement>("#figure");

export function onClick(selector: string, action: () => unknown): void {
  part(selector).addEventListener("click", action);
}

/** Fires `open` when another figure has taken the place of the one on screen. */
export const openings = new EventTarget();

/** A paste, a drop or Back can replace the figure while a dialog is showing it. */
export function refreshWhileOpen(dialog: HTMLDialogElement, refresh: () => unknown): void {
  openings.addEventListener("open", () => dialog.open && refresh());
}
