// Maps, labels and other programs' files. The areas on the ground come from PROJ and GeographicLib.

import { readFileSync } from "node:fs";
import { command, expect, expectClose, test } from "../support/index.ts";

const FOLDER = "www/tests/foreign";

const cases = JSON.parse(readFileSync(`${FOLDER}/expected.json`, "utf8"));

for (const { file, area, groundArea, corner, prints, format, tolerance = 1e-6 } of cases)
  test(`${file} is right by default`, () => {
    const run = (...options) => command(["largest", `${FOLDER}/${file}`, ...options]).stdout;
    if (prints) return expect(run(...(format ? ["--format", format] : []))).toContain(prints);
    const found = JSON.parse(run("--json"));
    if (corner) expect(found.vertices).toContainEqual(corner);
    else expectClose(area ? found.area : found.groundArea, area ?? groundArea, tolerance);
  });
