// Our functions beside their peers, on the same inputs in one run. It prints the tables of
// docs/performance.md, and redraws its plot. Given the names of some tables, it makes only those.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { cgal, native, openCvPolygon, openCvTriangle, python, wasm } from "./contestants.ts";
import type { Shape } from "./inputs.ts";
import { plot } from "./plot.ts";
import { inputs, lead, memory, paces, print, race } from "./race.ts";

const SIZES = [10, 100, 1000, 10_000, 100_000, 1_000_000];
const RINGS: Shape[] = ["ellipse", "regular", "lattice"];
const CONTOURS = inputs(["contour"], [100, 1000]);

const TABLES: Record<string, () => void> = {
  triangles() {
    const rows = race(
      {
        floor: native("floor"),
        largest: native("largest"),
        CGAL: cgal,
        solve: native("solve"),
        OpenCV: openCvTriangle,
      },
      [...inputs(RINGS, SIZES), ...inputs(["cloud"], [10, 16, ...SIZES.slice(1)]), ...CONTOURS],
    );
    print(rows, [
      ...paces("floor", "largest", "CGAL"),
      lead("largest", "CGAL"),
      ...paces("solve", "OpenCV"),
      memory("solve"),
    ]);
    const ellipses = rows.filter(({ shape }) => shape === "ellipse");
    const series = (["largest", "solve", "CGAL", "OpenCV"] as const).map(
      (name): [string, number[]] => [name, ellipses.map((row) => row.pace(name))],
    );
    writeFileSync("docs/figures/performance.svg", plot(SIZES, series));
  },

  corners() {
    const rows = race(
      { largest: native("largest"), CGAL: cgal },
      [
        ...inputs([...RINGS, "cloud"], [1000, 100_000], [4, 10]),
        ...inputs(["contour"], [1000], [4, 10]),
      ].sort((one, other) => one.corners - other.corners),
    );
    print(rows, [...paces("largest", "CGAL"), lead("largest", "CGAL")]);
  },

  smallest() {
    const rows = race(
      { smallest: python("smallest"), OpenCV: openCvPolygon },
      inputs(["ellipse", "regular"], [100, 500], [4, 6]),
    );
    print(rows, [...paces("smallest", "OpenCV"), lead("smallest", "OpenCV")]);
  },

  around() {
    const rows = race(
      { smallest: python("smallest"), OpenCV: openCvTriangle },
      inputs(["cloud"], [10, 1000]),
    );
    print(rows, [...paces("smallest", "OpenCV"), lead("smallest", "OpenCV")]);
  },

  growth() {
    const rows = race(
      { smallest: native("smallest") },
      inputs(["ellipse", "regular"], SIZES.slice(1, 5), [4, 6]),
    );
    print(rows, [
      ...paces("smallest"),
      ["over log₂³ n", (row) => row.pace("smallest") / Math.log2(row.n) ** 3],
      memory("smallest"),
    ]);
  },

  concave() {
    const rows = race(
      { floor: native("floor"), native: native("outline"), wasm: wasm("outline") },
      [
        ...inputs(["blob"], [30, 1000, 100_000]),
        ...inputs(["noisy"], [1000, 100_000]),
        ...inputs(["star"], [30, 100]),
        ...inputs(["blob", "noisy"], [1000], [4]),
      ],
    );
    print(rows, [
      ["nodes", ({ timings }) => timings.native?.nodes ?? Number.NaN],
      ["milliseconds", (row) => (row.n * row.pace("native")) / 1e6],
      ["over the floor", (row) => row.ratio("native", "floor")],
      ["wasm over native", (row) => row.ratio("wasm", "native")],
      memory("native"),
    ]);
  },

  python() {
    const rows = race(
      { native: native("solve"), Python: python("solve"), OpenCV: openCvTriangle },
      [
        ...inputs(RINGS, [10, 1000, 100_000]),
        ...inputs(["cloud"], [10, 16, 1000, 100_000]),
        ...CONTOURS,
      ],
    );
    print(rows, [...paces("native", "Python", "OpenCV"), lead("Python", "OpenCV")]);
  },

  wasm() {
    const contestants = {
      largest: native("largest"),
      "largest, wasm": wasm("largest"),
      solve: native("solve"),
      "solve, wasm": wasm("solve"),
    };
    const rows = race(contestants, inputs([...RINGS, "cloud"], [10, 1000, 100_000]));
    print(rows, [
      ...paces("largest", "largest, wasm"),
      ["wasm over native", (row) => row.ratio("largest, wasm", "largest")],
      ...paces("solve", "solve, wasm"),
      ["wasm over native", (row) => row.ratio("solve, wasm", "solve")],
    ]);
  },
};

console.log(`${cpus()[0]?.model}, Node ${process.version}. Times are in nanoseconds a point.`);
const wanted = process.argv.slice(2);
for (const name of wanted.length ? wanted : Object.keys(TABLES)) {
  const table = TABLES[name];
  if (!table) throw new Error(`The tables are ${Object.keys(TABLES).join(", ")}.`);
  console.log(`\n${name}\n`);
  table();
}
