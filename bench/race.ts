// Puts contestants to the same inputs, checks that they agree, and prints a table in Markdown.

import type { Contestant, Input, Timing } from "./contestants.ts";
import { INPUTS, type Shape } from "./inputs.ts";

/** A shared machine has slow spells that last seconds, so each timing is the best of several rounds. */
const ROUNDS = 3;

export interface Row<Name extends string> extends Input {
  n: number;
  timings: Partial<Record<Name, Timing>>;
  /** Nanoseconds a point; NaN if there is no such timing. */
  pace(name: Name): number;
  /** How many times as long the first takes as the second. */
  ratio(slower: Name, faster: Name): number;
}

type Column<Name extends string> = [title: string, value: (row: Row<Name>) => number];

export function inputs(shapes: Shape[], sizes: number[], corners = [3]): Input[] {
  return corners.flatMap((corners) =>
    shapes.flatMap((shape) => sizes.map((n) => ({ shape, points: INPUTS[shape](n), corners }))),
  );
}

/** Each area is checked against that of the first contestant to give one. */
export function race<Name extends string>(
  contestants: Record<Name, Contestant>,
  all: Input[],
): Row<Name>[] {
  const rows = all.map((input): Row<Name> => {
    const [n, timings]: [number, Row<Name>["timings"]] = [input.points.length / 2, {}];
    const pace = (name: Name): number => (timings[name]?.ns ?? Number.NaN) / n;
    return { ...input, n, timings, pace, ratio: (slower, faster) => pace(slower) / pace(faster) };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) {
      const areas: Pick<Timing, "inside" | "around"> = {};
      for (const name of Object.keys(contestants) as Name[]) {
        const timing = contestants[name].time(row);
        if (!timing) continue;
        if (timing.ns < (row.timings[name]?.ns ?? Infinity)) row.timings[name] = timing;
        const [below, above] = contestants[name].tolerance;
        for (const key of ["inside", "around"] as const) {
          const [theirs, ours] = [timing[key], areas[key] ?? timing[key]];
          if (!theirs || !ours) continue;
          areas[key] = ours;
          if (theirs >= ours * (1 - below) && theirs <= ours * (1 + above)) continue;
          console.error(`${row.shape} ${row.n}: ${name} finds ${theirs} ${key}, and not ${ours}`);
          process.exitCode = 1;
        }
      }
    }
  }
  return rows;
}

export function print<Name extends string>(
  rows: Row<Name>[],
  columns: Column<NoInfer<Name>>[],
): void {
  const short = (value: number): string =>
    Number.isNaN(value) ? "" : Number(value.toPrecision(3)).toLocaleString("en-US");
  const hasCorners = rows.some(({ corners }) => corners > 3);
  const titles = ["input", "n", ...(hasCorners ? ["k"] : []), ...columns.map(([title]) => title)];
  const cells = (row: Row<Name>): unknown[] => [
    row.shape,
    row.n.toLocaleString("en-US"),
    ...(hasCorners ? [row.corners] : []),
    ...columns.map(([, value]) => short(value(row))),
  ];
  for (const line of [titles, titles.map(() => "---"), ...rows.map(cells)])
    console.log(`| ${line.join(" | ")} |`);
}

export const paces = <Name extends string>(...names: Name[]): Column<Name>[] =>
  names.map((name) => [name, (row) => row.pace(name)]);

export const lead = <Name extends string>(ours: Name, theirs: Name): Column<Name> => [
  "times as fast",
  (row) => row.ratio(theirs, ours),
];

export const memory = <Name extends string>(name: Name): Column<Name> => [
  "bytes a point",
  ({ timings, n }) => (timings[name]?.bytes ?? Number.NaN) / n,
];
