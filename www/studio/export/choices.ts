// What the Export dialog's form asks for.

import { html, render } from "lit/html.js";
import { LAYER_NAMES, REASONS } from "../../generated/catalogue.ts";
import { figure, part } from "../page.ts";
import { drawing } from "./files.ts";
import type { Order, Sides } from "./writers.ts";

export type Subject = "still" | "film" | "slides" | "paper" | "points" | "answers";

const PICTURES = { pdf: "PDF", svg: "SVG", png: "PNG", tex: "TikZ", ipe: "Ipe" };
const FORMATS: Record<Subject, Record<string, string>> = {
  still: PICTURES,
  film: { mp4: "MP4", webm: "WebM", gif: "GIF" },
  slides: { pdf: "PDF", tex: "beamer", ipe: "Ipe" },
  paper: PICTURES,
  points: { json: "JSON", csv: "CSV" },
  answers: { csv: "CSV", json: "JSON", geojson: "GeoJSON", wkt: "WKT" },
};

const USES: Record<string, string> = {
  pdf: "For a paper, with its font embedded.",
  svg: "For the web. It needs no font.",
  png: "For blogs, chats and READMEs.",
  tex: "To edit in LaTeX, in your document’s fonts.",
  ipe: "To edit in Ipe, with layers.",
  mp4: "For slides and video sites. It plays at this view’s pace and speed.",
  webm: "For web pages. It plays at this view’s pace and speed.",
  gif: "For READMEs and chats. It repeats, at this view’s pace and speed.",
  json: "Open this file here later to get the same figure back.",
  csv: "The points and their names, for a spreadsheet.",
  geojson: "For QGIS, GeoPandas and web maps, in the coordinates of your points.",
  wkt: "For PostGIS and Shapely, with one polygon on each line.",
  "answers csv": "One table for a spreadsheet, with a row for each corner.",
  "answers json": "For a program, with the corners and the areas.",
  "slides pdf": "Ready to project, with one page for each step.",
  "slides tex": "Beamer frames to \\input, with an overlay for each step.",
  "slides ipe": "One Ipe page, with a view for each step.",
};

const EXTRAS = ["names", "numbers", "plot", "staircase", "peak", "landscape", "tally"];
const PLOTS = EXTRAS.slice(2);

const SPAN = ["from", "to"] as const;

/** The largest size of a film, which is also its default. */
const [VIDEO_SIZE, GIF_SIZE]: [Sides, Sides] = [
  [1920, 1080],
  [800, 800],
];

export const form = part<HTMLFormElement>("#exports form.choices");

const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

const isChecked = (name: string): boolean => field(name).checked && !field(name).disabled;

let shownBefore: string[] | undefined;

/** The switches start as the studio has them, and follow it only where it changes. */
export function resetChoices(subject?: Subject): void {
  const shown = figure.show.split(" ");
  if (subject) field("subject").value = subject;
  else if (!figure.result) field("subject").value = "points";
  for (const [name, layer] of [
    ...EXTRAS.map((name) => [name, name] as const),
    ["reasons", "balance"] as const,
  ]) {
    if (shownBefore?.includes(layer) !== shown.includes(layer))
      field(name).checked = shown.includes(layer);
  }
  shownBefore = shown;
  for (const name of ["reasons", ...PLOTS]) field(name).disabled = figure.corners !== null;
  for (const name of SPAN) {
    const text = String(figure[name] ?? "");
    if (field(name).defaultValue !== text) field(name).value = field(name).defaultValue = text;
  }
  field("picture").checked = true;
  field("names").disabled = figure.names.length === 0;
}

function show(): string {
  const studio = figure.show.split(" ");
  const isAsInStudio = isChecked("reasons") === studio.includes("balance");
  const reasons: string[] = REASONS.filter((name) =>
    isAsInStudio ? studio.includes(name) : isChecked("reasons"),
  );
  const rest = studio.filter((name) => ![...EXTRAS, ...REASONS].includes(name));
  const shown = [...rest, ...reasons, ...EXTRAS.filter(isChecked)];
  const isLayer = (name: string): boolean => (LAYER_NAMES as readonly string[]).includes(name);
  if (!field("picture").checked && field("subject").value !== "slides")
    return shown.filter((name) => !isLayer(name)).join(" ");
  // Plots with no layer at all would stand alone.
  return [...shown, ...(shown.some(isLayer) ? [] : ["missed"])].join(" ");
}

/** Brings the form into line with itself, and reads it. */
export function choices(): { order: Order; format: string } {
  const subject = field("subject").value as Subject;
  const offered = Object.entries(FORMATS[subject]);
  const formats = offered.map(([name]) => name);
  const wanted = String(new FormData(form).get("format"));
  const format = formats.includes(wanted) ? wanted : (formats[0] ?? "");
  const option = ([name, label]: [string, string]): unknown =>
    html`<label><input type="radio" name="format" value=${name}><span>${label}</span></label>`;
  render(offered.map(option), part("#exports .formats"));
  field("format").value = format;
  part("#exports .use").textContent = USES[`${subject} ${format}`] ?? USES[format] ?? "";
  form.dataset.subject = subject;
  field("picture").disabled = !PLOTS.some(isChecked);
  field("picture").checked ||= field("picture").disabled;

  const given = drawing();
  // With a plot alone in its look, a CSV file would have the plot's numbers.
  if (subject === "points")
    return { order: format === "csv" ? { ...given, look: {} } : given, format };
  if (subject === "answers") return { order: { ...given, layout: subject }, format };
  const [theme, width, height] = ["theme", "width", "height"].map((name) => field(name).value) as [
    string,
    string,
    string,
  ];
  const look = { ...given.look, show: show() };
  // A slide shows a step, so its preview is of the last that the figure has passed.
  if (subject === "slides") {
    look.step = figure.step?.index ?? 0;
    delete look.corners;
  }
  // A film's preview is of the angle, which unlike a step is kept between From and To.
  if (subject === "film") delete look.step;
  if (subject === "slides" || subject === "film") {
    for (const name of SPAN) {
      if (field(name).value === "") delete look[name];
      else look[name] = field(name).valueAsNumber;
    }
  }
  // The paper's figure has its own number of triangles.
  if (subject === "paper") delete look.family;
  const order: Order = {
    ...given,
    look,
    layout: subject,
    theme,
    width,
    height,
    wordless: !isChecked("words"),
    codeless: !isChecked("code"),
    plotless: !isChecked("slide-plot"),
  };
  if (subject === "film")
    order.film = {
      largest: format === "gif" ? GIF_SIZE : VIDEO_SIZE,
      hasCaptions: isChecked("captions"),
    };
  return { order, format };
}
