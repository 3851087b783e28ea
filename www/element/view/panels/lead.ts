// The first thing to read: what the picture shows, according to its layers.

import { html, type TemplateResult } from "lit/html.js";
import type { Summary } from "../../../generated/reports.ts";
import { formatNumber } from "../../../shared/numbers.ts";
import type { Figure } from "../../state/figure.ts";
import type { Parts } from "../parts.ts";
import { typeset } from "../words.ts";
import { hullSwitch, searching } from "./within.ts";

const RUBBER_BAND = "The hull is the shape of a rubber band stretched round all the points.";

const CROSSED = "The outline crosses itself, so its convex hull stands in for it.";

/** Why the sweep keeps to a part of the shape. */
function piece({ isPieceTheAnswer }: Summary): string {
  const where = isPieceTheAnswer
    ? "a convex piece of this shape, which here is the gold triangle itself"
    : "the shaded convex piece that holds the answer";
  return `The sweep needs a convex polygon, so it runs in ${where}.`;
}

/** A statement, and an aside. */
function sentences({ model, content, isHull, settings, layers }: Figure): [string, string] {
  const summary = model?.summary;
  if (!model) return ["", ""];
  if (!summary)
    return ["Draw a polygon. The largest triangle that fits inside it will appear in gold.", ""];

  const has = (layer: string): boolean => layers.split(" ").includes(layer);
  const hull = model.isHullOfOutline ? "the dashed convex hull" : "the convex hull";
  const fits = `fits inside ${isHull ? hull : summary.isInPiece ? "this shape" : "this polygon"}.`;
  const drag = settings.editable ? "Drag the polygon’s corners." : "";
  const aside = (usual: string): string => {
    if (summary.isInPiece && !settings.corners) return piece(summary);
    if (content.isCrossed) return CROSSED;
    return isHull ? RUBBER_BAND : usual;
  };

  if (summary.note)
    return [`The gold ${settings.corners ? "polygon" : "triangle"} ${fits}`, summary.note];
  if (model.refusal?.code === "not-convex")
    return [
      "Inside a concave shape, only the largest with 3 or 4 corners can be found.",
      "The convex hull has no such limit.",
    ];
  if (settings.corners) {
    const corners = formatNumber(Math.min(settings.corners, summary.vertexCount));
    const largest = summary.isInPiece
      ? `largest convex one with up to ${corners}`
      : `largest with ${corners}`;
    const inside = `The solid gold shape is the ${largest} corners that ${fits}`;
    const around = `The outer gold line is the smallest shape with ${corners} corners that contains the polygon.`;
    if (!summary.around) return [inside, aside(drag)];
    return has("largest") ? [inside, around] : [around, aside(drag)];
  }
  if (summary.missed && has("missed"))
    return [`The dotted triangle is the largest that ${fits}`, "This algorithm fails to find it."];
  if (has("balance") && (!summary.isSearch || settings.algorithm === "jin"))
    return [
      "The point {M} decides which corner moves next.",
      "The purple lines extend the edges that {b} and {c} slide on. If they meet, that point is {X}, often out of view. {M} is halfway from {a} to {X}. The thick purple bar, {Q}, shows how far {M} is from {bc}.",
    ];
  if (!has("largest") || summary.missed)
    return [`We are looking for the largest triangle that ${fits}`, aside(drag)];
  if (has("smallest"))
    return [
      `The solid gold triangle is the largest that ${fits}`,
      "The gold outline is the smallest triangle that fits around the polygon.",
    ];
  const family = "Each faint triangle is one position of the moving triangle.";
  return [`The gold triangle is the largest that ${fits}`, aside(has("family") ? family : drag)];
}

export function lead(parts: Parts): TemplateResult {
  const [statement, aside] = sentences(parts.figure);
  return html`<p class="lead"><b>${typeset(statement)}</b> <span>${typeset(aside)}</span>${searching(parts)}${hullSwitch(parts)}</p>`;
}
