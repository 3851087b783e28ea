// Every documented name of the package. It must compile strictly, and run.

import { deepStrictEqual as same, throws } from "node:assert";
import {
  type Algorithm,
  type AnchoredTriangle,
  type AnchoredTriangleError,
  anchor,
  type Direction,
  type EnclosingPolygon,
  type EnclosingTriangle,
  type Geometry,
  type InscribedPolygon,
  type InscribedTriangle,
  init,
  largest,
  type Motion,
  type Options,
  type Phase,
  type Place,
  type Point,
  type Points,
  preset,
  type Solution,
  type Step,
  type StepEvent,
  smallest,
  solve,
  sweep,
  type WasmSource,
  type Within,
  type Work,
  work,
} from "anchored-triangle";
import {
  AnchoredTriangleElement,
  type FigureState,
  type OpenOptions,
} from "anchored-triangle/element";

const refuses = (code: AnchoredTriangleError["code"], call: () => unknown): void =>
  throws(call, (error: AnchoredTriangleError) => error instanceof Error && error.code === code);

const flat = (...coordinates: number[]): Points => Float64Array.from(coordinates);
const points: Point[] = [
  [0, 0],
  [4, 0],
  [5, 3],
  [1, 4],
];

refuses("not-initialized", () => solve(points));
const broken: WasmSource = new Uint8Array(4);
same(await init(broken).catch(({ code }: AnchoredTriangleError) => code), "no-wasm");
await init();

const solution: Solution = solve(points);
const hull: number[] = solution.hull;
const inscribed: InscribedTriangle = solution.inscribed;
const enclosing: EnclosingTriangle = solution.enclosing;
const indices: [number, number, number] = inscribed.indices;
const corners: [Point, Point, Point][] = [inscribed.vertices, enclosing.vertices];
same([hull, indices, inscribed.area], [[0, 1, 2, 3], [0, 2, 3], 8.5]);
same([corners[0], corners[1]?.length], [[points[0], points[2], points[3]], 3]);
same(Math.round(enclosing.area), 24);
same([solve(flat(...points.flat())), solution.hullArea], [solution, 14.5]);

const inside: InscribedPolygon = largest(points, { corners: 50 });
same([inside.indices, inside.vertices, inside.area], [hull, points, 14.5]);
const around: EnclosingPolygon = smallest(points, { parallelogram: true });
same([around.vertices.length, around.area, smallest(points, { corners: 4 }).area], [4, 17, 14.5]);
for (const options of [undefined, { corners: undefined }])
  same([largest(points, options), smallest(points, options)], [inscribed, enclosing]);

const map = { axes: "map" } as const;
const onGround: (number | undefined)[] = [
  largest(points, map).groundArea,
  solve(points, map).hullGroundArea,
  smallest(points, map).groundArea,
];
same(
  onGround.map((squareMetres) => Math.round((squareMetres ?? 0) / 1e11)),
  [1, 2, 3],
);

const directions: Direction[] = [0, [2, 0]];
for (const direction of directions) {
  const { a, b, c, area }: AnchoredTriangle = anchor(flat(0, 0, 4, 0, 0, 4), direction);
  same([...a, ...b, ...c, area], [0, 0, 2, 0, 2, 2, 2]);
}

const algorithms: Algorithm[] = [
  "kallus",
  "dobkin-snyder",
  "keikha-quadratic",
  "keikha",
  "boyce",
  "jin",
  "brute-force",
];
const seen = { phases: new Set<Phase>(), motions: new Set<Motion>(), events: new Set<StepEvent>() };
const nineGon: Point[] = preset("nine-gon");
for (const algorithm of algorithms) {
  const options: Options = { algorithm };
  const lazy: Generator<Step, void, undefined> = sweep(nineGon, options);
  const steps: Step[] = [...lazy];
  const counted: Work = work(nineGon, options);
  same([counted.steps, counted.comparisons < counted.steps], [steps.length, true]);
  same(steps.at(-1)?.best?.area, solve(nineGon, options).inscribed.area);
  for (const step of steps) {
    seen.phases.add(step.phase);
    seen.motions.add(step.motion);
    for (const event of step.events) seen.events.add(event);
    const triangle: AnchoredTriangle = step;
    const numbers: number[] = [step.angle, ...step.direction, ...triangle.b, triangle.area];
    const places: Place[] = [step.places.a, step.places.b, step.places.c];
    for (const place of places)
      numbers.push(...("vertex" in place ? [place.vertex] : [...place.edge, place.fraction]));
    same(numbers.every(Number.isFinite), true);
  }
}
same(seen.phases, new Set<Phase>(["descent", "turn", "search"]));
same(seen.motions, new Set<Motion>(["descends", "b-slides", "c-slides", "both-slide", "hops"]));
const sweeping: StepEvent[] = ["start", "b-arrives", "c-arrives", "peak", "a-jumps", "balance"];
const searching: StepEvent[] = ["root", "b-stays", "c-stays", "weigh", "record", "split", "end"];
const rulingOut: StepEvent[] = ["b-ruled-out", "c-ruled-out"];
same(seen.events, new Set([...sweeping, ...searching, ...rulingOut]));

const l = flat(0, 0, 10, 0, 10, 1, 1, 1, 1, 7, 0, 7);
const ring = Array.from({ length: 7 }, (_, k) => [l[(2 * k) % 12], l[(2 * k + 1) % 12]] as Point);
const field: Geometry = { type: "Feature", geometry: { type: "Polygon", coordinates: [ring] } };
const fitted: InscribedPolygon<number | null> = largest(field, {
  onProgress: (_used: number) => {},
});
same([fitted.area.toFixed(5), fitted.areaAtMost?.toFixed(5)], ["5.55556", "5.55556"]);
same([fitted.shapeArea, fitted.note, fitted.indices.includes(null)], [16, undefined, true]);
for (const within of ["outline", "hull"] satisfies Within[]) {
  same(solve(field, { within }).inscribed.area, largest(l, { within }).area);
  same([...sweep(field, { within })].length, work(l, { within }).steps);
  same(anchor(field, 0, { within }), anchor(l, 0, { within }));
}
same(typeof largest(field, { axes: "map" }).shapeGroundArea, "number");

refuses("bad-within", () => solve(points, { within: "box" as Within }));
refuses("not-convex", () => largest(field, { corners: 5 }));
refuses("empty-outline", () => largest([...ring, ...ring], { within: "outline" }));
refuses("bad-points", () => solve(flat(1)));
refuses("not-finite", () => solve(flat(Number.NaN, 0)));
refuses("too-large", () => solve(flat(1e151, 0)));
refuses("too-few-points", () => solve([]));
refuses("collinear", () => solve(flat(0, 0, 1, 1, 2, 2)));
refuses("bad-direction", () => anchor(points, [0, 0]));
refuses("bad-algorithm", () => solve(points, { algorithm: "guess" as Algorithm }));
refuses("bad-preset", () => preset("blob"));
refuses("bad-corners", () => largest(points, { corners: 2 }));
refuses("bad-axes", () => solve(points, { axes: "polar" as "map" }));
refuses("too-slow", () => largest(preset("regular:100000"), { corners: 50_000 }));
refuses("too-slow", () => solve(preset("regular:5000"), { algorithm: "brute-force" }));

same(typeof AnchoredTriangleElement, "function");

/** Only compiled; page.html runs the same names. */
export async function inPage(signal: AbortSignal): Promise<unknown[]> {
  const figure: AnchoredTriangleElement = document.createElement("anchored-triangle");
  const ready: Promise<void> = figure.ready;
  await ready;
  for (const given of ["0,0 1,0 0,1", points, flat(), null, undefined]) figure.points = given;
  for (const name of ["square", null]) figure.preset = figure.src = name;
  for (const names of ["family", ["family"], null]) figure.show = names;
  for (const picked of ["0 1", [0, 1], null]) figure.pick = picked;
  for (const height of [0.5, null]) figure.chord = height;
  for (const theme of ["auto", "light", "dark"] as const) figure.theme = theme;
  for (const names of ["A, B", ["A", "B"], null]) figure.names = names;
  for (const axes of ["y-up", "y-down", "map", null] as const) figure.axes = axes;
  for (const runs of ["0 4", [0, 4], null]) figure.outlines = figure.parts = runs;
  for (const within of ["outline", "hull", null] as const) figure.within = within;
  for (const crs of ["EPSG:27700", null]) figure.crs = crs;
  figure.points = field;
  figure.time = -10;
  for (const corners of [4, null]) figure.corners = corners;
  for (const pace of ["steady", "reading", "auto"] as const) figure.pace = pace;
  for (const angle of [null, undefined]) figure.angle = angle;
  figure.angle = figure.family = figure.speed = 2;
  figure.algorithm = "boyce";
  figure.controls = figure.editable = figure.autoplay = figure.loop = figure.views = true;

  const state: FigureState = figure.state;
  const options: OpenOptions = { undoable: false, signal, hull, onProgress: (_done: number) => {} };
  await figure.open(state, options);
  await figure.open({ points, outlines: [0, 4], angle: 1, step: 2, show: "best", family: 3 });
  await figure.open({ preset: "square", algorithm: "keikha", corners: null });
  await figure.open({ points, names: ["A"], axes: "y-down", corners: 4 });
  figure.play();
  figure.pause();
  figure.next();
  figure.previous();
  figure.focus({ preventScroll: true });

  const numbers: number[] = [figure.angle, figure.family, figure.speed, figure.pointCount];
  const trials: (number | null)[] = [figure.chord, figure.trialArea, figure.corners];
  const lists: [Point[], number[] | null, readonly string[]] = [
    figure.points,
    figure.pick,
    figure.names,
  ];
  const names: [string, string | null, string | null] = [figure.show, figure.preset, figure.src];
  const choices: [Algorithm, "auto" | "light" | "dark"] = [figure.algorithm, figure.theme];
  const flags: boolean[] = [figure.controls, figure.editable, figure.autoplay, figure.loop];
  const paused: boolean = figure.paused;
  const result: Solution<number | null> | null = figure.result;
  const step: (Step<number | null> & { index: number }) | null = figure.step;
  const pace: "steady" | "reading" | "auto" = figure.pace;
  const inner: InscribedPolygon<number | null> | null = figure.largest;
  const outer: (EnclosingPolygon | null)[] = [figure.smallest, figure.parallelogram];
  const brief: FigureState = figure.briefState;
  const pixel: Point | null = figure.project([0, 0]);
  return [
    numbers,
    trials,
    lists,
    names,
    choices,
    flags,
    paused,
    result,
    step,
    pace,
    inner,
    outer,
    brief,
    pixel,
  ];
}

console.log("done");
