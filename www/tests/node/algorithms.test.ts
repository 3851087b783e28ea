// The other algorithms, in the functions and the command.

import { init, preset, solve, sweep, work } from "../../../dist/index.js";
import { command, expect, NINE_GON, test } from "../support/index.ts";

const OTHERS = ["dobkin-snyder", "keikha-quadratic", "keikha", "boyce", "brute-force", "jin"];

const answerOf = (algorithm) => (algorithm === "dobkin-snyder" ? 6_866_773.5 : 6_920_000);

test.beforeAll(() => init());

test("the functions and the command agree on each", () => {
  for (const algorithm of OTHERS) {
    const run = (verb, ...more) =>
      command([verb, "--preset", "nine-gon", "--algorithm", algorithm, ...more]);
    const [steps, solution] = [[...sweep(NINE_GON, { algorithm })], solve(NINE_GON, { algorithm })];
    expect(solution.inscribed.area).toBe(answerOf(algorithm));
    expect(JSON.parse(run("solve", "--json").stdout)).toEqual(solution);
    expect(
      run("steps")
        .stdout.trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(steps);
    expect(Object.keys(steps[0])).toEqual(Object.keys(sweep(NINE_GON).next().value));
    expect(work(NINE_GON, { algorithm }).steps).toBe(steps.length);
    expect(run("solve").stderr.includes("unreliable")).toBe(algorithm === "dobkin-snyder");
  }
  expect(work(NINE_GON, { algorithm: "brute-force" }).comparisons).toBe((9 * 8 * 7) / 6);
  expect(() => solve(NINE_GON, { algorithm: "guess" })).toThrow(
    expect.objectContaining({ code: "bad-algorithm" }),
  );
});

test("a slow one is declined with the reason, though its steps can still be taken one by one", () => {
  const [points, options] = [preset("regular:5000"), { algorithm: "brute-force" }];
  expect(() => solve(points, options)).toThrow(expect.objectContaining({ code: "too-slow" }));
  expect(sweep(points, options).next().value.events).toContain("start");
  expect(
    command(["solve", "--preset", "regular:5000", "--algorithm", "brute-force"]),
  ).toMatchObject({ status: 1, stderr: expect.stringContaining("5000 vertices") });
});
