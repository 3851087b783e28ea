// The JavaScript functions, in Node, as the package ships them.

import { spawnSync } from "node:child_process";
import { anchor, init, solve, sweep } from "../../../dist/index.js";
import { command, expect, NINE_GON, ROOT, test } from "../support/index.ts";

test.beforeAll(() => init());

function codeOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(Error);
    return error.code;
  }
}

test("solve takes pairs or a flat array, and gives what the command gives", () => {
  const solution = solve(NINE_GON);
  expect(solution.inscribed.area).toBe(6_920_000);
  expect(solution.inscribed.vertices).toEqual(solution.inscribed.indices.map((k) => NINE_GON[k]));
  expect(solve(Float64Array.from(NINE_GON.flat()))).toEqual(solution);
  expect(JSON.parse(command(["solve", "--preset", "nine-gon", "--json"]).stdout)).toEqual(solution);
});

test("anchor takes degrees or a vector", () => {
  const square = [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ];
  expect(anchor(square, 45)).toEqual({ a: [0, 0], b: [2, 0], c: [0, 2], area: 2 });
  expect(anchor(square, [7, 7])).toEqual(anchor(square, 405));
});

test("sweep yields the command's steps, lazily", () => {
  const lines = command(["steps", "--preset", "nine-gon"]).stdout.trim().split("\n");
  const steps = [...sweep(NINE_GON)];
  expect(steps).toEqual(lines.map((line) => JSON.parse(line)));
  expect(steps[0]).toMatchObject({ phase: "descent", events: ["start"], best: null });
  expect(steps.at(-1)).toMatchObject({ angle: 360, best: { area: 6_920_000 } });

  const [one, other] = [sweep(NINE_GON), sweep(NINE_GON)];
  one.next();
  expect([one.next().value, other.next().value]).toEqual([steps[1], steps[0]]);
  one.return();
  expect(one.next().done).toBe(true);
});

test("errors have stable codes", () => {
  for (const run of [solve, sweep, (points) => anchor(points, 0)]) {
    expect(codeOf(() => run([]))).toBe("too-few-points");
    expect(
      codeOf(() =>
        run([
          [0, 0],
          [1, 1],
          [2, 2],
        ]),
      ),
    ).toBe("collinear");
    expect(
      codeOf(() =>
        run([
          [0, 0],
          [1, Number.NaN],
        ]),
      ),
    ).toBe("not-finite");
    expect(codeOf(() => run([[0, 2e150]]))).toBe("too-large");
    for (const bad of [null, "0 0", [[0, "1"]], [1, 2], new Float64Array(3)]) {
      expect(codeOf(() => run(bad))).toBe("bad-points");
    }
  }
  for (const bad of [[0, 0], Number.NaN, "30", undefined]) {
    expect(codeOf(() => anchor(NINE_GON, bad))).toBe("bad-direction");
  }
  expect(() =>
    solve([
      [0, 0],
      [1, Number.NaN],
    ]),
  ).toThrow("point 1");
});

test("a call before init says so", () => {
  const script = `import { solve } from "./dist/index.js"; try { solve([]) } catch (e) { console.log(e.code) }`;
  const { stdout } = spawnSync("node", ["--input-type=module", "-e", script], { cwd: ROOT });
  expect(String(stdout).trim()).toBe("not-initialized");
});

test("a panic in the wasm has its message", () => {
  // No input can cause one, so this misuses the private interface.
  const script = `import { readFileSync } from "node:fs";
    import { initSync, Opening } from "./www/generated/core.js";
    initSync({ module: readFileSync("dist/core.wasm") });
    const opening = new Opening({ points: Float64Array.of(0, 0, 1, 0, 0, 1) }, new Uint32Array());
    for (;;) opening.resume();`;
  const { stderr } = spawnSync("node", ["--input-type=module", "-e", script], { cwd: ROOT });
  expect(String(stderr)).toMatch(/panicked at .*opening\.rs.*\n.*resumed after completion/);
});
