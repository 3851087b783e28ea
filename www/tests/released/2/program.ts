// The names that release 2 added to the package. It must compile strictly, and run.

import { deepStrictEqual as same, throws } from "node:assert";
import {
  type Algorithm,
  type AnchoredTriangleError,
  type InscribedPolygon,
  init,
  type LargestOptions,
  largest,
  type Point,
  preset,
  type StepEvent,
  solve,
  sweep,
  work,
} from "anchored-triangle";
import type { AnchoredTriangleElement, FigureState } from "anchored-triangle/element";

const refuses = (code: AnchoredTriangleError["code"], call: () => unknown): void =>
  throws(call, (error: AnchoredTriangleError) => error instanceof Error && error.code === code);

const house: Point[] = [
  [0, 0],
  [4, 0],
  [4, 3],
  [2, 4],
  [0, 3],
];
await init();

const options: LargestOptions = { corners: 4 };
const found: InscribedPolygon = largest(house, options);
const [indices, vertices, area]: [number[], Point[], number] = [
  found.indices,
  found.vertices,
  found.area,
];
same([indices, vertices, area], [[0, 1, 2, 4], house.filter((_, k) => k !== 3), 12]);
same(largest(Float64Array.from(house.flat()), { corners: 50 }).area, 14);
for (const triangle of [largest(house), largest(house, { corners: undefined })])
  same([triangle.indices, triangle.area], [solve(house).inscribed.indices, 8]);
refuses("bad-corners", () => largest(house, { corners: 2 }));
refuses("too-slow", () => largest(preset("regular:100000"), { corners: 50_000 }));

const algorithm: Algorithm = "jin";
const steps = [...sweep(preset("nine-gon"), { algorithm })];
same(work(preset("nine-gon"), { algorithm }).steps, steps.length);
same(solve(preset("nine-gon"), { algorithm }).inscribed.area, 6_920_000);
const events: StepEvent[] = ["b-ruled-out", "c-ruled-out"];
for (const event of events)
  same(
    steps.some((step) => step.events.includes(event)),
    true,
  );

/** Only compiled; page.html runs the same names. */
export async function inPage(figure: AnchoredTriangleElement): Promise<unknown[]> {
  for (const names of ["A, B", ["A", "B"], null]) figure.names = names;
  for (const corners of [4, null]) figure.corners = corners;
  for (const pace of ["steady", "reading"] as const) figure.pace = pace;
  for (const angle of [30, null, undefined]) figure.angle = angle;
  figure.views = true;
  await figure.open({ points: house, names: ["A"], corners: 4 });
  await figure.open({ corners: null, algorithm: "jin" });

  const names: readonly string[] = figure.names;
  const counts: [number | null, number] = [figure.corners, figure.pointCount];
  const choices: ["steady" | "reading", boolean] = [figure.pace, figure.views];
  const polygon: InscribedPolygon | null = figure.largest;
  const brief: FigureState = figure.briefState;
  const pixel: Point | null = figure.project([0, 0]);
  return [names, counts, choices, polygon, brief, pixel];
}

console.log("done");
