// The smallest polygon and parallelogram around, in the functions and the command.

import { init, preset, smallest, solve } from "../../../dist/index.js";
import { expectEnclosed } from "../support/enclosing.ts";
import { command, expect, test } from "../support/index.ts";

test.beforeAll(() => init());

const PENTAGON = [
  [0, 0],
  [4, 0],
  [5, 3],
  [3, 5],
  [1, 4],
];

const refusal = (code) => expect.objectContaining({ code });

test("the function and the command give the worked areas, and the same object", () => {
  for (const [options, flag, area] of [
    [undefined, "--corners=3", 128 / 5],
    [{ corners: 4 }, "--corners=4", 98 / 5],
    [{ corners: 50 }, "--corners=50", 35 / 2],
    [{ parallelogram: true }, "--parallelogram", 85 / 4],
  ]) {
    const found = smallest(PENTAGON, options);
    expect(found).toEqual({ vertices: expect.any(Array), area: expect.closeTo(area, 12) });
    expectEnclosed(PENTAGON, found.vertices);
    expect(
      JSON.parse(command(["smallest", "-", flag, "--json"], PENTAGON.join("\n")).stdout),
    ).toEqual(found);
  }
  expect(smallest(PENTAGON, { corners: 5 }).vertices).toEqual(PENTAGON);
  expect(solve(PENTAGON)).toMatchObject({ hullArea: 17.5, enclosing: smallest(PENTAGON) });
  expect(command(["smallest", "--preset", "square", "--parallelogram"]).stdout).toContain(
    "Smallest enclosing parallelogram: area 64 (100.00%",
  );
});

test("bad options are refused, and too much work is declined", () => {
  for (const options of [{ corners: 2 }, { corners: 4.5 }, 4, { corners: 5, parallelogram: true }])
    expect(() => smallest(PENTAGON, options)).toThrow(refusal("bad-corners"));
  expect(() => smallest(PENTAGON, { axes: "polar" })).toThrow(refusal("bad-axes"));
  expect(() => smallest(preset("regular:100000"), { corners: 50 })).toThrow(refusal("too-slow"));
  for (const [args, status, words] of [
    ["--preset square --corners 2", 2, "from 3"],
    ["--preset square --corners 5 --parallelogram", 2, "cannot be used with"],
    ["--preset regular:100000 --corners 5000", 1, "on 100000 vertices"],
  ])
    expect(command(["smallest", ...args.split(" ")])).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(words),
    });
});
