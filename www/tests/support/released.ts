// What each release stored. ../released/README.md describes the files.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "./index.ts";

export const recordedPath = (name) => join(import.meta.dirname, "../released", name);
export const recorded = (name) => JSON.parse(readFileSync(recordedPath(name), "utf8"));

export const RELEASES = [1, 2, 3];

/** Each saved JSON file. A file's `result` is never read, so only the answers in it must hold. */
export const SAVED_FILES = RELEASES.flatMap((release) =>
  ["studio", "command"].map((writer) => {
    const name = `${release}/saved-by-${writer}.json`;
    const { format, version, result, ...fields } = recorded(name);
    const { hull, inscribed, enclosing } = result;
    const { indices, vertices, area } = inscribed;
    const answers = {
      hull,
      inscribed: { indices, vertices, area },
      enclosing: { area: expect.closeTo(enclosing.area, 9 - Math.log10(enclosing.area)) },
    };
    return { name, fields, answers };
  }),
);
