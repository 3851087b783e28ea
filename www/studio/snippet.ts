// A figure as HTML for somebody else's page. But for the points' names, the values are numbers and
// keywords that the element has checked, and need no escaping.

import { flatten, formatPoints, pairs } from "../api/points.ts";
import type { AnchoredTriangleElement, FigureState } from "../element/index.ts";
import { STUDIO_ONLY } from "./panels.ts";

export type Theme = AnchoredTriangleElement["theme"];

export const SCRIPT = "anchored-triangle.min.js";
export const HEIGHT = 640;

/** The figure without the studio's side panels. */
export function forGuests(state: FigureState): FigureState {
  return {
    ...state,
    show: (state.show ?? "")
      .split(" ")
      .filter((name) => !STUDIO_ONLY.includes(name))
      .join(" "),
  };
}

/** Braces and percent signs too, which a blog's templates would take for their own. */
const escaped = (text: string): string =>
  text.replace(/["&<>{%]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function elementHtml(state: FigureState, theme: Theme, svg: string, height: string): string {
  const {
    points = [],
    preset,
    names,
    axes,
    angle = 0,
    show = "",
    family,
    corners,
    algorithm = "kallus",
  } = forGuests(state);
  const attributes = [
    preset ? `preset="${preset}"` : `points="${formatPoints(pairs(flatten(points)))}"`,
    names && `names="${escaped(JSON.stringify(names))}"`,
    axes && `axes="${axes}"`,
    algorithm !== "kallus" && `algorithm="${algorithm}"`,
    corners && `corners="${corners}"`,
    angle > 0 && `angle="${angle}"`,
    `show="${show}"`,
    /family|trail/.test(show) && `family="${family}"`,
    theme !== "auto" && `theme="${theme}"`,
    'pace="auto"',
    "controls",
    `style="display: block; height: ${height}"`,
  ];
  // A dark picture has its own background. A light one is given one, to be legible on any page.
  const sheet = (opening: string, box: string): string => {
    const [x, y, width, height] = box.split(" ");
    return `${opening}<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="8" fill="#fff"/>`;
  };
  const fallback = (theme === "dark" ? svg : svg.replace(/viewBox="(.*?)".*?<\/title>/s, sheet))
    .replace(/width="\d+" height="\d+"/, 'width="100%" height="100%"')
    .replaceAll("\n", "");
  // With its tag alone on a line and no blank line within, Markdown passes it through.
  return `<anchored-triangle ${attributes.filter(Boolean).join(" ")}>\n${fallback}\n</anchored-triangle>`;
}

export function wholePage(element: string, script: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>An anchored triangle</title>
<body style="margin: 0">
${element}
<script>${script.replace(/<(?=!--|\/?script)/gi, "\\x3C")}</script>
`;
}
