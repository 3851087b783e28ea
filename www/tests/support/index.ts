// What every test file imports: the runner with this project's fixtures, and the built products.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.ts";

export { expect };

export const ROOT = resolve(import.meta.dirname, "../../..");
export const CASES = resolve(ROOT, process.env.CASES ?? "../shared");
export const COMMAND = resolve(
  ROOT,
  process.env.CARGO_TARGET_DIR ?? "target",
  "debug/anchored-triangle",
);

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern
  server: async ({}, use) => {
    const server = await serve(ROOT);
    await use(server);
    server.close();
  },
  baseURL: ({ server }, use) => use(server.origin),

  /** What the page has logged. A test that expects some takes them out; any left fail it. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern
  complaints: ({}, use) => use([]),
  page: async ({ page, complaints, server }, use) => {
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      const isForeign = protocol.startsWith("http") && hostname !== new URL(server.origin).hostname;
      if (isForeign) complaints.push(`third party: ${request.url()}`);
    });
    await use(page);
    expect(complaints).toEqual([]);
  },
});

/** Leaves the test out where something is missing, except in a COMPLETE run. */
export function needs(isThere, what) {
  if (process.env.COMPLETE) expect(isThere, `${what} must be there`).toBeTruthy();
  test.skip(!isThere, `they need ${what}`);
}

export function outside(path) {
  needs(existsSync(join(CASES, path)), "the outside test cases (set CASES to their folder)");
  return JSON.parse(readFileSync(join(CASES, path), "utf8"));
}

export function command(args, input?) {
  return spawnSync(COMMAND, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** What the command reads from a file's content. */
export const pointsOf = (input, ...args) =>
  JSON.parse(command(["figure", "-", "-o", "-", "--format", "json", ...args], input).stdout).points;

export function expectClose(actual, expected, tolerance, what = "") {
  const error = Math.abs(actual - expected);
  expect(error, `${what}: ${actual}, not ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

export const HOUSE = [
  [0, 0],
  [4, 0],
  [4, 3],
  [2, 4],
  [0, 3],
];

export const NINE_GON = [
  [3040, 4460],
  [2506, 4423],
  [759, 2927],
  [1000, 1000],
  [1213, 691],
  [3383, 413],
  [5000, 1000],
  [4752, 4262],
  [4745, 4322],
];
