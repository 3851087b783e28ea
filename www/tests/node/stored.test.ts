// The files that each release saved, and what the fields `preset` and `step` depend on.

import { createHash } from "node:crypto";
import { init, preset, sweep } from "../../../dist/index.js";
import { command, expect, test } from "../support/index.ts";
import { recorded, recordedPath, SAVED_FILES } from "../support/released.ts";

test.beforeAll(() => init());

const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);
const savedAgain = (...source) =>
  JSON.parse(command(["figure", ...source, "-o", "-", "--format", "json"]).stdout);

/** What a step's index means: what happens, and where the corners are. */
function outline({ events, motion, places, best }) {
  const corners = [places.a, places.b, places.c].map((at) => at.vertex ?? at.edge.join("-"));
  return `${events.join("+")} ${corners} ${motion} ${best?.indices ?? "none"}`;
}

for (const { name, fields, answers } of SAVED_FILES) {
  test(`${name} opens whole in the command`, () => {
    expect(savedAgain(recordedPath(name))).toMatchObject({ ...fields, result: answers });
    const solved = command(["solve", recordedPath(name), "--json"]).stdout;
    expect(JSON.parse(solved)).toMatchObject(answers);
  });
}

test("each preset has the same points, in wasm and natively", () => {
  for (const [name, expected] of Object.entries(recorded("presets.json"))) {
    for (const points of [preset(name), savedAgain("--preset", name).points])
      expect(digest(points.join(" ")), name).toBe(expected);
  }
});

test("each algorithm takes the same steps, in wasm and natively", () => {
  for (const [name, byAlgorithm] of Object.entries(recorded("steps.json"))) {
    for (const [algorithm, expected] of Object.entries(byAlgorithm)) {
      const lines = command(["steps", "--preset", name, "--algorithm", algorithm]).stdout;
      const native = lines.trim().split("\n").map(JSON.parse);
      for (const steps of [[...sweep(preset(name), { algorithm })], native]) {
        const found = `${steps.length} ${digest(steps.map(outline).join("\n"))}`;
        expect(found, `${algorithm} on ${name}`).toBe(expected);
      }
    }
  }
});
