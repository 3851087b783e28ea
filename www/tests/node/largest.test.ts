// The largest polygon with any number of corners, in the functions and the command.

import { init, largest, preset, solve } from "../../../dist/index.js";
import { bruteForce, shoelace } from "../support/brute-force.ts";
import { command, expect, NINE_GON, test } from "../support/index.ts";

test.beforeAll(() => init());

const refusal = (code) => expect.objectContaining({ code });

test("the function and the command give brute force's area, and the same object", () => {
  for (let corners = 3; corners <= 10; corners++) {
    const found = largest(NINE_GON, { corners });
    expect(found.area).toBe(bruteForce(NINE_GON, Math.min(corners, 9)));
    expect(found.vertices).toEqual(found.indices.map((index) => NINE_GON[index]));
    expect(shoelace(found.vertices)).toBe(found.area);
    const { stdout } = command([
      "largest",
      "--preset",
      "nine-gon",
      `--corners=${corners}`,
      "--json",
    ]);
    expect(JSON.parse(stdout)).toEqual(found);
  }
  for (const name of ["square", "dodecagon", "regular:999", "cloud:500:3"])
    expect(largest(preset(name))).toEqual(solve(preset(name)).inscribed);
  expect(largest(NINE_GON, { corners: 1e30 }).indices).toEqual(solve(NINE_GON).hull);
  expect(command(["largest", "--preset", "square", "--corners", "4"]).stdout).toContain(
    "Largest inscribed polygon with 4 corners: area 64 (100.00%",
  );
});

test("a bad number of corners is refused, and too much work is declined", () => {
  for (const options of [
    { corners: 2 },
    { corners: -4 },
    { corners: 4.5 },
    { corners: "4" },
    { corners: Number.NaN },
    4,
  ])
    expect(() => largest(NINE_GON, options)).toThrow(refusal("bad-corners"));
  expect(() => largest(preset("regular:100000"), { corners: 5000 })).toThrow(refusal("too-slow"));
  for (const [args, status, words] of [
    ["largest --preset square --corners 2", 2, "from 3"],
    ["largest --preset square --corners -1", 2, "from 3"],
    ["largest --preset regular:100000 --corners 50000", 1, "on 100000 vertices"],
    ["figure --preset square --corners 4 --steps -o - --format pdf", 2, "cannot be used with"],
  ])
    expect(command(args.split(" "))).toMatchObject({
      status,
      stderr: expect.stringContaining(words),
    });
});
