// The element's panels that the studio is made of.

import { VIEWS, viewOf } from "../shared/views.ts";

/** A figure in somebody else's page does without these. Saved work may name any of them. */
export const STUDIO_ONLY = ["code", "results", "algorithm", "layers", "points", "badge"];

export function withPanels(layers: string): string {
  const isWhy = viewOf(new Set(layers.split(" "))) === VIEWS.why;
  return `${layers} caption ${isWhy ? "code " : ""}results`;
}

export const hasPanels = (show: string): boolean =>
  show.split(" ").some((name) => name === "caption" || STUDIO_ONLY.includes(name));

/** What a visitor sees first. */
export const DEFAULT = withPanels(VIEWS.sweep.show);
