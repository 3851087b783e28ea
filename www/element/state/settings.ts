// The attributes that say how a figure looks and behaves, read and checked.

import { codedError } from "../../api/errors.ts";
import { parseNumber } from "../../api/points.ts";
import type { Algorithm, AnchoredTriangleError } from "../../api/types.ts";
import {
  ALGORITHM_NAMES,
  DEFAULT_ALGORITHM,
  DEFAULT_FAMILY,
  DEFAULT_LAYERS,
  END,
  LAYER_NAMES,
  MAX_FAMILY,
  PLOT_NAMES,
} from "../../generated/catalogue.ts";
import type { Look, Mark } from "../../generated/reports.ts";
import { MARK_FIELDS, STAGING } from "../../shared/staging.ts";

export const SETTINGS = [
  "show",
  "family",
  "speed",
  "pace",
  "views",
  "theme",
  "controls",
  "editable",
  "loop",
  "algorithm",
  "corners",
  "drag",
  "follow",
  ...STAGING,
] as const;

const PANELS = [
  ...PLOT_NAMES,
  "caption",
  "code",
  "results",
  "layers",
  "points",
  "algorithm",
  "badge",
] as const;
const PACES = ["steady", "reading", "auto"] as const;
const HANDLES = ["u", "chord", "corners"] as const;
const THEMES = ["auto", "light", "dark"] as const;

export type Setting = (typeof SETTINGS)[number];
export type Layer = (typeof LAYER_NAMES)[number];
export type Shown = Layer | (typeof PANELS)[number];
export type Pace = (typeof PACES)[number];
export type Theme = (typeof THEMES)[number];

export type Staging = { [Name in (typeof STAGING)[number]]: Look[Name] | undefined };

export interface Settings extends Staging {
  show: ReadonlySet<Shown>;
  family: number;
  speed: number;
  pace: Pace;
  theme: Theme;
  algorithm: Algorithm;
  /** What the reader can drag. */
  drag: ReadonlySet<(typeof HANDLES)[number]>;
  /** The id of another figure. */
  follow: string | undefined;
  /** Present if the figure is of the largest polygon with so many, in place of any steps. */
  corners: number | undefined;
  controls: boolean | "play";
  editable: boolean;
  loop: boolean;
  views: boolean;
  /** One for each attribute that was refused, and so has its default. */
  problems: AnchoredTriangleError[];
}

export function isLayer(name: string): name is Layer {
  return LAYER_NAMES.includes(name as Layer);
}

export function badAttribute(name: string, reason: string): AnchoredTriangleError {
  return codedError("bad-attribute", `${name}: ${reason}`);
}

const isMark = (mark: Mark | null): boolean =>
  typeof mark?.on === "string" &&
  Object.entries(mark).every(
    ([key, text]) => MARK_FIELDS.includes(key) && typeof text === "string",
  );

export function readSettings(attribute: (name: string) => string | null): Settings {
  const problems: AnchoredTriangleError[] = [];
  const flag = (name: string): boolean => attribute(name) !== null;
  const refuse = (name: string, value: string, expected: string): void => {
    problems.push(badAttribute(name, `“${value.slice(0, 40)}” is not ${expected}`));
  };
  const number = (name: string, usual: number, least: number, most: number): number => {
    const text = attribute(name) ?? String(usual);
    const value = parseNumber(text);
    if (value >= least && value <= most) return value;
    refuse(name, text, `a number from ${least} to ${most}`);
    return usual;
  };
  const known = <T extends string>(name: string, words: string[], choices: readonly T[]): T[] =>
    words.filter((word): word is T => {
      if (choices.includes(word as T)) return true;
      refuse(name, word, `one of ${choices.join(", ")}`);
      return false;
    });

  const choice = <T extends string>(name: string, usual: T, choices: readonly T[]): T =>
    known(name, [attribute(name) ?? usual], choices)[0] ?? usual;

  const picks = (text: string | null): number[] | undefined => {
    if (text === null) return undefined;
    if (/^\s*(\d{1,9}\b[\s,]*){0,3}$/.test(text)) return text.match(/\d+/g)?.map(Number) ?? [];
    refuse("pick", text, "a list of up to three indices");
    return [];
  };

  const corners = (text: string | null): number | undefined => {
    if (text === null) return undefined;
    if (/^\s*\d{1,9}\s*$/.test(text) && Number(text) >= 3) return Number(text);
    refuse("corners", text, "a whole number of at least 3");
    return undefined;
  };

  const words = (name: string, usual: string): string[] =>
    (attribute(name) ?? usual).split(/[\s,]+/).filter(Boolean);

  let [from, to] = ["from", "to"].map((name, k) =>
    flag(name) ? number(name, k * END, 0, END) : undefined,
  );
  if ((from ?? 0) >= (to ?? END)) {
    refuse("from", String(from ?? 0), `less than “to”, which is ${to ?? END}`);
    from = to = undefined;
  }

  let marks: Mark[] = JSON.parse(attribute("marks") ?? "[]");
  if (!(Array.isArray(marks) && marks.every(isMark))) {
    refuse("marks", JSON.stringify(marks), `a list of objects with ${MARK_FIELDS.join(", ")}`);
    marks = [];
  }

  const show = new Set(known("show", words("show", DEFAULT_LAYERS), [...LAYER_NAMES, ...PANELS]));
  const [editable, controls] = [
    flag("editable"),
    attribute("controls") === "play" ? "play" : flag("controls"),
  ] as const;
  // Without the attribute, the reader can drag whatever the other attributes invite.
  const invited = flag("chord")
    ? "chord"
    : `${controls === true || editable ? "u" : ""} ${editable ? "corners" : ""}`;
  const isGreedy =
    show.has("landscape") &&
    !(flag("chord") || show.has("peak") || show.has("staircase") || show.has("tally"));
  return {
    show,
    family: Math.round(number("family", DEFAULT_FAMILY, 1, MAX_FAMILY)),
    speed: number("speed", 1, 0.01, 100),
    pace: choice("pace", "steady", PACES),
    theme: choice("theme", "auto", THEMES),
    algorithm: choice("algorithm", isGreedy ? "dobkin-snyder" : DEFAULT_ALGORITHM, ALGORITHM_NAMES),
    pick: picks(attribute("pick")),
    chord: flag("chord") ? number("chord", 0.5, 0, 1) : undefined,
    corners: corners(attribute("corners")),
    upright: flag("upright") || undefined,
    highlight: attribute("highlight") || undefined,
    viewbox: attribute("viewbox") || undefined,
    fit: attribute("fit") || undefined,
    from,
    to,
    marks: marks.length ? marks : undefined,
    drag: new Set(known("drag", words("drag", invited), HANDLES)),
    follow: attribute("follow")?.trim().replace(/^#/, ""),
    controls,
    editable,
    loop: flag("loop"),
    views: flag("views"),
    problems,
  };
}
