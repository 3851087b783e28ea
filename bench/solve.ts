// `solve` and `largest` beside their peers, on the same inputs in one run. It prints Markdown, and redraws the plot.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { best, CALLS, type Call, prepare, quicker, type Race, type Timing } from "./contestants.ts";
import { INPUTS } from "./inputs.ts";
import { plot } from "./plot.ts";

const SIZES = [10, 100, 1000, 10_000, 100_000, 1_000_000];
const DUEL_SIZES = [1000, 100_000];
const CORNERS = [4, 10];
const PYTHON_SIZES = [10, 1000, 100_000];

/** A shared machine has slow spells that last seconds, so each timing is the best of several rounds. */
const ROUNDS = 3;
const TOLERANCE = { wasm: 0, largest: 0, wasmLargest: 0, cgal: 1e-9, opencv: 1e-4 };

type Name = keyof Race;
const races = new Map<string, Race & { n: number }>();

/** Nanoseconds a point; NaN if there is no such timing. */
function pace(name: Name, shape: string, size: number): number {
  const race = races.get(`${shape} ${size}`);
  return (race?.[name]?.ns ?? Number.NaN) / (race?.n ?? 1);
}

const short = (value: number): string =>
  Number.isNaN(value) ? "" : Number(value.toPrecision(3)).toLocaleString("en-US");
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
function head(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function checkAgreement(race: Race, what: string): void {
  for (const name of Object.keys(TOLERANCE) as (keyof typeof TOLERANCE)[]) {
    for (const key of ["inscribed", "enclosing"] as const) {
      const [theirs, ours] = [race[name]?.[key], race.native[key]];
      if (theirs === undefined || Math.abs(theirs / ours - 1) <= TOLERANCE[name]) continue;
      console.error(`${what}: ${name} finds ${theirs} for the ${key} area, and we find ${ours}`);
      process.exitCode = 1;
    }
  }
}

const contestants = await prepare();
const duels = new Map<string, [ours: Timing, cgal: Timing | undefined]>();
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`Round ${round} of ${ROUNDS}`);
  for (const size of SIZES) {
    for (const [shape, make] of Object.entries(INPUTS)) {
      const [points, key] = [make(size), `${shape} ${size}`];
      const race = contestants.race(points, shape);
      checkAgreement(race, key);
      races.set(key, { ...best(race, races.get(key) ?? race), n: points.length / 2 });
      for (const corners of DUEL_SIZES.includes(size) ? CORNERS : []) {
        const [ours, cgal] = contestants.duel(points, shape, corners);
        const [oursBefore = ours, cgalBefore] = duels.get(`${key} ${corners}`) ?? [];
        duels.set(`${key} ${corners}`, [quicker(ours, oursBefore), quicker(cgal, cgalBefore)]);
        if (
          !cgal ||
          Math.abs(Number(cgal.inscribed) / Number(ours.inscribed) - 1) <= TOLERANCE.cgal
        )
          continue;
        console.error(
          `${key}, k = ${corners}: CGAL finds ${cgal.inscribed}, and we find ${ours.inscribed}`,
        );
        process.exitCode = 1;
      }
    }
  }
}

const echoes = new Map<string, [native: Timing, python: Timing]>();
// These ratios are near 1, so they need more rounds to be seen through the noise.
for (let round = 1; round <= 2 * ROUNDS; round++) {
  for (const size of PYTHON_SIZES) {
    for (const [shape, make] of Object.entries(INPUTS)) {
      for (const call of CALLS) {
        const key = `${shape} ${size} ${call}`;
        const [native, python] = contestants.echo(make(size), call);
        const area = call === "largest" ? "inscribed" : "enclosing";
        if (native[area] !== python[area]) throw new Error(`${key}: Python's area differs`);
        const [nativeBefore = native, pythonBefore = python] = echoes.get(key) ?? [];
        echoes.set(key, [quicker(native, nativeBefore), quicker(python, pythonBefore)]);
      }
    }
  }
}

console.log(`${cpus()[0]?.model}, Node ${process.version}. Nanoseconds a point:`);
head(
  "input",
  "n",
  "floor",
  "`largest`",
  "CGAL",
  "`solve`",
  "OpenCV",
  "`largest`, wasm",
  "`solve`, wasm",
  "bytes a point",
);
for (const shape of Object.keys(INPUTS)) {
  for (const size of SIZES) {
    const race = races.get(`${shape} ${size}`);
    if (!race) continue;
    const paces = (["largest", "cgal", "native", "opencv", "wasmLargest", "wasm"] as const).map(
      (name) => pace(name, shape, size),
    );
    row(
      shape,
      short(race.n),
      ...[race.native.floor / race.n, ...paces, race.native.bytes / race.n].map(short),
    );
  }
}

/** Times faster than CGAL. */
function duelLead(shape: string, size: number, corners: number): number {
  const [ours, cgal] = duels.get(`${shape} ${size} ${corners}`) ?? [];
  return Number(cgal?.ns) / Number(ours?.ns);
}
head("input", "n", ...CORNERS.flatMap((k) => [`k = ${k}`, "CGAL"]));
for (const shape of Object.keys(INPUTS)) {
  for (const size of DUEL_SIZES) {
    const timings = CORNERS.flatMap((corners) => duels.get(`${shape} ${size} ${corners}`) ?? []);
    row(shape, short(size), ...timings.map((timing) => short(Number(timing?.ns) / size)));
  }
}

head("input", "n", ...CALLS.flatMap((call) => [`\`${call}\``, "from Python"]), "OpenCV");
for (const shape of Object.keys(INPUTS)) {
  for (const size of PYTHON_SIZES) {
    const n = races.get(`${shape} ${size}`)?.n ?? size;
    const timings = CALLS.flatMap((call) => echoes.get(`${shape} ${size} ${call}`) ?? []);
    const paces = [...timings.map(({ ns }) => ns / n), pace("opencv", shape, size)];
    row(shape, short(n), ...paces.map(short));
  }
}
function pythonHandicap(shape: string, call: Call): number {
  const [native, python] = echoes.get(`${shape} 100000 ${call}`) ?? [];
  return Number(python?.ns) / Number(native?.ns);
}

/** On the worst row that both have, among some sizes. */
function leastLead(ours: Name, theirs: Name, sizes: number[]): number {
  const leads = Object.keys(INPUTS).flatMap((shape) =>
    sizes.map((size) => pace(theirs, shape, size) / pace(ours, shape, size)),
  );
  return Math.min(...leads.filter(Number.isFinite));
}
const lead = (ours: Name, theirs: Name, size: number): number =>
  pace(theirs, "ellipse", size) / pace(ours, "ellipse", size);
const large = SIZES.slice(2);
const handicap = (shape: string): number =>
  Math.max(...large.map((size) => pace("native", shape, size) / pace("native", "ellipse", size)));
const wasmHandicap = (wasm: Name, native: Name): number =>
  Math.max(...large.map((size) => lead(native, wasm, size)));
const memory = Math.max(
  ...[...races.values()].filter(({ n }) => n >= 1000).map(({ native, n }) => native.bytes / n),
);
const targets: [what: string, measured: number, must: number, aim: number][] = [
  ["`largest`, times faster than CGAL, n = 1,000", lead("largest", "cgal", 1000), 7, 12],
  ["the same, n = 100,000", lead("largest", "cgal", 100_000), 130, 250],
  ["the same, worst row with n ≥ 100", leastLead("largest", "cgal", SIZES.slice(1)), 1, 1],
  ["the same, worst row with n = 10", leastLead("largest", "cgal", [10]), 0, 1],
  ...CORNERS.map((corners): (typeof targets)[number] => [
    `the same, k = ${corners}, the worse of n = 1,000 and 100,000`,
    Math.min(...DUEL_SIZES.map((size) => duelLead("ellipse", size, corners))),
    1,
    3,
  ]),
  [
    "the same, worst row with either k",
    Math.min(
      ...Object.keys(INPUTS).flatMap((shape) =>
        DUEL_SIZES.flatMap((size) => CORNERS.map((k) => duelLead(shape, size, k))),
      ),
    ),
    1,
    3,
  ],
  [
    "`largest`, times faster than `solve`, in wasm, n = 100,000",
    lead("wasmLargest", "wasm", 100_000),
    2.5,
    4,
  ],
  ["`largest` in wasm, times slower than native", wasmHandicap("wasmLargest", "largest"), 2.2, 2],
  ["`solve` in wasm, times slower than native", wasmHandicap("wasm", "native"), 2.2, 2],
  ["`solve`, times faster than OpenCV, worst row", leastLead("native", "opencv", SIZES), 1, 1],
  ["the same, worst row with n = 10", leastLead("native", "opencv", [10]), 1, 3],
  ...CALLS.map((call): (typeof targets)[number] => [
    `\`${call}\` from Python, times slower than native, worst row with n = 100,000`,
    Math.max(...Object.keys(INPUTS).map((shape) => pythonHandicap(shape, call))),
    1.2,
    1.1,
  ]),
  ["`solve` on a regular polygon, times slower than the ellipse", handicap("regular"), 5, 2],
  ["`solve` on a lattice polygon, times slower than the ellipse", handicap("lattice"), 5, 2],
  [
    "`solve`'s time a vertex, n = 1,000,000 over n = 10,000",
    pace("native", "ellipse", 1_000_000) / pace("native", "ellipse", 10_000),
    1.5,
    1.1,
  ],
  ["`solve`'s peak bytes a point, beyond the input", memory, 40, 24],
];
head("target", "measured", "must", "aim", "verdict");
for (const [what, measured, must, aim] of targets) {
  const meets = (bar: number): boolean => (aim >= must ? measured >= bar : measured <= bar);
  row(
    what,
    short(measured),
    must ? short(must) : "",
    short(aim),
    meets(aim) ? "aim met" : meets(must) ? "must met, aim missed" : "missed",
  );
}

const labels = { largest: "largest", native: "solve", cgal: "CGAL", opencv: "OpenCV" } as const;
const series = Object.entries(labels).map(([name, label]): [string, number[]] => [
  label,
  SIZES.map((size) => pace(name as Name, "ellipse", size)),
]);
writeFileSync("docs/figures/performance.svg", plot(SIZES, series));
