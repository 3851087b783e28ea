// What describes a figure's points, from an attribute or from a state, read and checked.

import { DESCRIPTIONS, type Description, type Descriptions } from "../../api/shape.ts";
import { AXES, WITHIN } from "../../generated/catalogue.ts";
import type { FigureState } from "../types.ts";
import { parseNames, tidyNames } from "./names.ts";
import { badAttribute } from "./settings.ts";

function oneOf<T extends string>(name: string, text: unknown, choices: readonly T[]): T {
  if (choices.includes(text as T)) return text as T;
  throw badAttribute(name, `“${text}” is not one of ${choices.join(", ")}`);
}

function runs(name: string, given: string | ArrayLike<number>): Uint32Array {
  const numbers =
    typeof given === "string"
      ? given
          .split(/[\s,;]+/)
          .filter(Boolean)
          .map(Number)
      : Array.from(given);
  if (numbers.length % 2 === 0 && numbers.every((number) => number === number >>> 0))
    return Uint32Array.from(numbers);
  throw badAttribute(name, "expected pairs of whole numbers, each a first index and a length");
}

type Readers = {
  [Name in Description]: (given: string | NonNullable<FigureState[Name]>) => Descriptions[Name];
};

const READERS: Readers = {
  outlines: (given) => runs("outlines", given),
  parts: (given) => runs("parts", given),
  names: (given) => (typeof given === "string" ? parseNames(given) : tidyNames(given)),
  axes: (given) => oneOf("axes", given, AXES),
  crs: (given) =>
    String(given)
      .replace(/\p{Cc}/gu, " ")
      .trim() || undefined,
  within: (given) => oneOf("within", given, WITHIN),
};

/** It has a key for each description that is given, and no others. */
export function descriptionsIn(given: { [Name in Description]?: unknown }): Descriptions {
  const present = DESCRIPTIONS.filter((name) => given[name] !== undefined && given[name] !== null);
  return Object.fromEntries(present.map((name) => [name, READERS[name](given[name] as string)]));
}
