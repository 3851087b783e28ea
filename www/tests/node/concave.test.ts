// Answers inside an outline: the functions, the command, and the element's state.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { anchor, init, largest, solve, sweep } from "../../api/index.ts";
import { stateOf } from "../../element/state/content.ts";
import { Editor } from "../../element/state/editor.ts";
import { Figure } from "../../element/state/figure.ts";
import { Source } from "../../element/state/source.ts";
import { decode, encode } from "../../studio/link.ts";
import { isTriangleInside } from "../support/enclosing.ts";
import { command, expect, expectClose, ROOT, test } from "../support/index.ts";
import { L, plainShape, randomShape, star, stateOfShape } from "../support/shapes.ts";

test.beforeAll(() => init(readFileSync(join(ROOT, "www/generated/core.wasm"))));

const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });
const wkt = (ring) => `POLYGON((${ring.map((point) => point.join(" "))}))`;

async function showing(state) {
  const listeners = [];
  const figure = new Figure({
    changed: () => listeners.splice(0).map((call) => call()),
    settingChanged() {},
  });
  const editor = new Editor(figure);
  const source = new Source(figure, editor);
  await source.start();
  await source.open(state, {});
  return {
    figure,
    editor,
    source,
    change: () => new Promise((resolve) => listeners.push(resolve)),
  };
}

test("a polygon's answer is inside it, a list's is in its hull, and `within` overrides both", () => {
  const inside = largest(polygon(L));
  expectClose(inside.area, 50 / 9, 1e-6);
  expect([isTriangleInside(inside.vertices, [L]), inside.shapeArea]).toEqual([true, 16]);
  expect(isTriangleInside(largest(L).vertices, [L])).toBe(false);
  expect(largest(L, { within: "outline" })).toEqual(inside);
  expect(largest(polygon(L), { within: "hull" })).toEqual(largest(L));
  expect(solve(polygon(L))).toEqual({ ...solve(L), inscribed: inside });
  expect(JSON.parse(command(["largest", "-", "--json"], wkt(L)).stdout)).toEqual(inside);
});

test("the sweep runs in a piece, and passes through the answer", () => {
  const shape = polygon(star(5, 0.5));
  const [{ area }, steps] = [largest(shape), [...sweep(shape)]];
  expectClose(steps.at(-1).best.area, area, 1e-9);
  const peak = steps.findLast((step) => step.area > area * (1 - 1e-9));
  expectClose(anchor(shape, peak.direction).area, area, 1e-9);
  const printed = command(["steps", "-"], wkt(star(5, 0.5)))
    .stdout.trim()
    .split("\n");
  expect(printed.map(JSON.parse)).toEqual(JSON.parse(JSON.stringify(steps)));
});

test("five corners are refused inside a concave shape, and the message names the way out", () => {
  expect(() => largest(polygon(L), { corners: 5 })).toThrow(/within/);
  const { status, stderr } = command(["largest", "-", "--corners=5"], wkt(L));
  expect([status, stderr]).toEqual([1, expect.stringContaining("within")]);
});

test("a long search reports its progress, and stops if the listener throws", () => {
  const [heard, enough] = [[], new Error("enough")];
  const onProgress = (used) => {
    if (heard.push(used) === 3) throw enough;
  };
  expect(() => largest(polygon(star(50, 0.1)), { onProgress })).toThrow(enough);
  expect([heard.length, 0 < heard[0] && heard[0] < heard[1] && heard[2] < 1]).toEqual([3, true]);
});

test("a figure shows the best so far during a long search, and then the largest", async () => {
  const points = star(20, 0.5);
  const { figure, change } = await showing({ points, within: "outline" });
  expect(figure.model.result.inscribed.note).toContain("best found");
  while (figure.searching.progress !== undefined) await change();
  expect(figure.model.result).toEqual(solve(points, { within: "outline" }));
});

test("a figure's search can be stopped, and then gives its bound", async () => {
  const points = star(50, 0.1);
  const { figure } = await showing({ points, within: "outline" });
  figure.searching.stop();
  const { vertices, area, areaAtMost, note } = figure.model.result.inscribed;
  expect([figure.searching.progress, note]).toEqual([
    undefined,
    expect.stringContaining("best found"),
  ]);
  expect([isTriangleInside(vertices, [points]), areaAtMost > area]).toEqual([true, true]);
});

test("the answer stays inside while a corner goes in, until the outline crosses itself", async () => {
  const { figure, editor } = await showing({ preset: "square" });
  editor.select(2);
  const [x, y] = editor.selectedPoint;
  const [fromX, fromY] = figure.content.points;
  const towardsFirst = (part) => [x + part * (fromX - x), y + part * (fromY - y)];
  for (let part = 0.1; part < 0.95; part += 0.1) {
    editor.move(towardsFirst(part));
    const ring = [0, 2, 4, 6].map((k) => [...figure.content.points.slice(k, k + 2)]);
    expect(isTriangleInside(figure.model.result.inscribed.vertices, [ring])).toBe(true);
  }
  editor.move([2 * fromX - x, (fromY + y) / 2]);
  expect(figure.content.within).toBe("hull");
  editor.move(towardsFirst(0.7));
  expect(figure.content.within).toBeUndefined();
});

test("a point that is added or deleted keeps the outlines, holes and names with their points", async () => {
  const hole = [
    [0.2, 0.2],
    [0.8, 0.2],
    [0.2, 0.8],
  ];
  const state = { points: [...L, ...hole], outlines: [0, 6, 6, 3], names: ["A", "B"] };
  const { figure, editor } = await showing(state);
  editor.add([5, -1]);
  expect(plainShape(stateOf(figure.content))).toMatchObject({
    outlines: [0, 7, 7, 3],
    names: ["A", "", "B"],
  });
  editor.remove();
  expect(plainShape(stateOf(figure.content))).toEqual(plainShape(state));
});

test("random shapes come back whole from a link and from the element's state", async () => {
  const { figure, source } = await showing({});
  for (let seed = 0; seed < 60; seed++) {
    const shape = randomShape(seed);
    await source.open(decode(encode(stateOfShape(shape))), {});
    expect(plainShape(stateOf(figure.content))).toEqual(shape);
  }
  figure.release();
});
