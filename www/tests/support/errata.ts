// A release's pins are never edited, but a result that it got wrong may be corrected. Its folder's
// errata.json then gives each such result as it was and as it is, and the pins expect the latter.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { test } from "@playwright/test";

function corrected(expected, errata) {
  if (Array.isArray(expected)) return expected.map((one) => corrected(one, errata));
  if (expected?.constructor !== Object) return expected;
  const erratum = errata.find(({ was }) => isDeepStrictEqual(was, expected));
  const entries = Object.entries(expected).map(([key, one]) => [key, corrected(one, errata)]);
  return erratum?.is ?? Object.fromEntries(entries);
}

function heedingErrata(matchers) {
  const file = join(dirname(test.info().file), "errata.json");
  if (!existsSync(file)) return matchers;
  const errata = JSON.parse(readFileSync(file, "utf8"));
  return new Proxy(matchers, {
    get: (target, name) =>
      ["toEqual", "toMatchObject"].includes(name)
        ? (expected) => target[name](corrected(expected, errata))
        : target[name],
  });
}

export const withErrata = (expect) =>
  new Proxy(expect, {
    apply: (target, _, given) => heedingErrata(target(...given)),
    get: (target, name) =>
      name === "poll" ? (...given) => heedingErrata(target.poll(...given)) : target[name],
  });
