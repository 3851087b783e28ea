// Each contestant times one input, and says what it found. Importing this builds them all.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { isRing, type Shape } from "./inputs.ts";

/** A peer that takes longer than this over one input is stopped. */
const MAX_SECONDS = 20;
const FOLDER = "target/bench";
const INPUT = `${FOLDER}/input`;

export interface Input {
  shape: Shape;
  points: Float64Array;
  corners: number;
}

export interface Timing {
  ns: number;
  bytes?: number;
  /** Of a search inside an outline. */
  nodes?: number;
  /** The areas that it found. */
  inside?: number | null;
  around?: number | null;
}

export interface Contestant {
  /** Undefined if it runs out of time, or the input does not suit it. */
  time(input: Input): Timing | undefined;
  /** How much smaller and how much larger than ours its areas may be, relatively. */
  tolerance: [below: number, above: number];
}

mkdirSync(FOLDER, { recursive: true });
const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
run("g++", ...`-O3 -DNDEBUG -std=c++17 bench/cgal.cpp -o ${FOLDER}/cgal -lgmp -lmpfr`.split(" "));
run("python3", ...`-m pip install -qU --target ${FOLDER}/python ./crate/python`.split(" "));
process.env.PYTHONPATH = `${FOLDER}/python`;
const built = run(
  "cargo",
  ..."bench -p anchored-triangle --bench solve --no-run --message-format=json".split(" "),
);
const executable: string = JSON.parse(built.match(/"executable":("[^"]+")/)?.[1] ?? "");
const api: typeof import("../www/api/index.ts") = await import(
  new URL("../dist/index.js", import.meta.url).href
);
await api.init();

function timing(
  [program = "", ...args]: string[],
  call: string,
  { points, corners }: Input,
): Timing | undefined {
  writeFileSync(INPUT, points);
  const { stdout, stderr, status, signal } = spawnSync(
    program,
    [...args, INPUT, call, String(corners)],
    { encoding: "utf8", timeout: 1000 * MAX_SECONDS },
  );
  if (signal === "SIGTERM") return undefined;
  if (status !== 0)
    throw new Error(`${program} failed (docs/performance.md says what it needs):\n${stderr}`);
  return JSON.parse(stdout);
}

const PYTHON = ["python3", "bench/python.py"];
const ours = (time: Contestant["time"]): Contestant => ({ time, tolerance: [0, 0] });

export const native = (call: string): Contestant =>
  ours((input) => timing([executable], call, input));

export const python = (call: string): Contestant => ours((input) => timing(PYTHON, call, input));

export const wasm = (call: "largest" | "solve" | "outline"): Contestant =>
  ours(({ points, corners }) => {
    const area = (): number =>
      call === "solve"
        ? api.solve(points).inscribed.area
        : api.largest(points, { corners, within: call === "outline" ? call : "hull" }).area;
    return {
      ns: fastest(area, call === "outline" ? 1 : Math.ceil(4000 / points.length)),
      inside: area(),
    };
  });

export const cgal: Contestant = {
  time(input) {
    const isTooLarge = isRing(input.shape) && input.points.length > 2 * 200_000;
    const form = isRing(input.shape) ? "ring" : "points";
    return isTooLarge ? undefined : timing([`${FOLDER}/cgal`], form, input);
  },
  tolerance: [1e-9, 1e-9],
};

export const openCvTriangle: Contestant = {
  time(input) {
    // Beyond this size, single precision would hand OpenCV a different, smaller polygon.
    const isTooLarge = isRing(input.shape) && input.points.length > 2 * 1000;
    return isTooLarge ? undefined : timing(PYTHON, "minEnclosingTriangle", input);
  },
  tolerance: [1e-4, 1e-4],
};

/** Its polygon is often not the smallest. */
export const openCvPolygon: Contestant = {
  time: (input) => timing(PYTHON, "minEnclosingConvexPolygon", input),
  tolerance: [1e-4, Infinity],
};

/** In nanoseconds a call. As natively, quick calls are timed in batches. */
function fastest(work: () => unknown, calls: number): number {
  let least = Infinity;
  const end = performance.now() + 400;
  for (let round = 0; round < 4 || performance.now() < end; round++) {
    const start = performance.now();
    for (let call = 0; call < calls; call++) work();
    least = Math.min(least, performance.now() - start);
  }
  return (1e6 * least) / calls;
}
