// Dragging along a plot sets the time or the chord, and pointing at the landscape shows a triangle.

import type { Figure } from "../state/figure.ts";

interface Scrubber {
  readonly canvas: HTMLElement;
  readonly name: string;
  valueUnder(event: PointerEvent): number | undefined;
  cornersUnder(figure: Figure, event: PointerEvent): number[] | undefined;
}

export function listenToPlot(figure: Figure, plot: Scrubber, signal: AbortSignal): void {
  const { canvas, name } = plot;
  if (name === "tally") return;
  const point = (event: PointerEvent): void => {
    // A square that was tapped stays chosen after the finger has lifted.
    if (event.type !== "pointerleave") figure.preview(plot.cornersUnder(figure, event));
    else if (event.pointerType !== "touch") figure.preview();
  };
  const scrub = (event: PointerEvent): void => {
    if (event.type === "pointerdown") canvas.setPointerCapture(event.pointerId);
    const isAllowed = name === "peak" ? figure.settings.drag.has("chord") : figure.canTurn;
    if (!isAllowed || !canvas.hasPointerCapture(event.pointerId)) return;
    event.stopPropagation();
    // A finger may only be passing through on its way to scroll the page.
    const isUndecided =
      event.pointerType === "touch" &&
      event.type !== "pointerup" &&
      Math.abs(event.movementX) <= Math.abs(event.movementY);
    const value = isUndecided ? undefined : plot.valueUnder(event);
    if (value === undefined) return;
    if (name === "peak") figure.moveChord(value);
    else figure.playback.scrub(Math.round(10 * value) / 10);
  };
  const [listener, last] =
    name === "landscape" ? ([point, "pointerleave"] as const) : ([scrub, "pointerup"] as const);
  for (const type of ["pointerdown", "pointermove", last] as const)
    canvas.addEventListener(type, listener, { signal });
}
