// The attributes that say how a figure looks and behaves, read and checked.

import { codedError } from "../../api/errors.ts";
import { parseNumber } from "../../api/points.ts";
import type { Algorithm, AnchoredTriangleError } from "../../api/types.ts";
import {
  ALGORITHM_NAMES,
  LAYER_NAMES,
  MOST_IN_FAMILY,
  USUAL_ALGORITHM,
  USUAL_FAMILY,
  USUAL_LAYERS,
} from "../../generated/catalogue.ts";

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
  "pick",
  "chord",
  "corners",
] as const;

const PANELS = [
  "plot",
  "staircase",
  "caption",
  "code",
  "results",
  "layers",
  "points",
  "algorithm",
  "badge",
] as const;
const PACES = ["steady", "reading", "auto"] as const;
const THEMES = ["auto", "light", "dark"] as const;

export type Setting = (typeof SETTINGS)[number];
export type Layer = (typeof LAYER_NAMES)[number];
export type Shown = Layer | (typeof PANELS)[number];
export type Pace = (typeof PACES)[number];
export type Theme = (typeof THEMES)[number];

export interface Settings {
  show: ReadonlySet<Shown>;
  family: number;
  speed: number;
  pace: Pace;
  theme: Theme;
  algorithm: Algorithm;
  /** Present if the reader is to pick a triangle: the points picked so far. */
  pick: number[] | undefined;
  /** Present if the reader is to move the chord: its height. */
  chord: number | undefined;
  /** Present if the figure is of the largest polygon with so many, in place of any steps. */
  corners: number | undefined;
  controls: boolean;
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

  const show = (attribute("show") ?? USUAL_LAYERS).split(/[\s,]+/).filter(Boolean);
  return {
    show: new Set(known("show", show, [...LAYER_NAMES, ...PANELS])),
    family: Math.round(number("family", USUAL_FAMILY, 1, MOST_IN_FAMILY)),
    speed: number("speed", 1, 0.01, 100),
    pace: choice("pace", "steady", PACES),
    theme: choice("theme", "auto", THEMES),
    algorithm: choice("algorithm", USUAL_ALGORITHM, ALGORITHM_NAMES),
    pick: picks(attribute("pick")),
    chord: flag("chord") ? number("chord", 0.5, 0, 1) : undefined,
    corners: corners(attribute("corners")),
    controls: flag("controls"),
    editable: flag("editable"),
    loop: flag("loop"),
    views: flag("views"),
    problems,
  };
}
