// The built scripts, as files.

import { isAscii } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, expectClose, ROOT, test } from "../support/index.ts";
import { run } from "../support/programs.ts";

test("it loads on a server, and adds no globals there", () => {
  const script = `await import("./dist/element.js"); await import("./dist/anchored-triangle.min.js"); console.log(typeof document, typeof HTMLElement)`;
  expect(run("node", ["--input-type=module", "-e", script], { cwd: ROOT })).toBe(
    "undefined undefined\n",
  );
});

test("the scripts are ASCII, and so read the same on a page with no charset", () => {
  const scripts = readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(3);
  for (const name of scripts)
    expect(isAscii(readFileSync(join(ROOT, "dist", name))), name).toBe(true);
});

test("the classic script keeps to its limit, and the README gives its size", () => {
  const bytes = gzipSync(readFileSync(join(ROOT, "dist/anchored-triangle.min.js"))).length;
  expect(bytes).toBeLessThanOrEqual(220_000);
  const [, stated] = readFileSync(join(ROOT, "README.md"), "utf8").match(/(\d+) KB gzipped/);
  expectClose(1000 * stated, bytes, 0.05, "the README's size");
});
