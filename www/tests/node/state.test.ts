// The element's state, in Node, with no DOM.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "../../api/index.ts";
import { init } from "../../api/load.ts";
import { presetContent } from "../../element/state/content.ts";
import { Editor } from "../../element/state/editor.ts";
import { Figure } from "../../element/state/figure.ts";
import { Source } from "../../element/state/source.ts";
import { expect, ROOT, test } from "../support/index.ts";

test.beforeAll(() => init(readFileSync(join(ROOT, "www/generated/core.wasm"))));

async function started() {
  const reflected = {};
  const figure = new Figure({
    changed() {},
    settingChanged: (name, text) => Object.assign(reflected, { [name]: text }),
  });
  const editor = new Editor(figure);
  const source = new Source(figure, editor);
  await source.start();
  return { figure, editor, source, reflected, playback: figure.playback };
}

test("play turns 20° a second times the speed, and stops at the end", async () => {
  const { figure, playback } = await started();
  figure.set("speed", "2");
  playback.play();
  playback.tick(0.5);
  expect([figure.angle, playback.isMoving]).toEqual([20, true]);
  playback.tick(100);
  expect([figure.angle, playback.isMoving]).toEqual([360, false]);
});

test("at the pace `auto` a turn takes 15 seconds, resting three times on the answer", async () => {
  const { figure, source, playback } = await started();
  figure.set("pace", "auto");
  await source.open({ preset: "heptagon", show: "triangle direction largest", angle: 0 }, {});
  playback.play();
  const rests = new Map();
  let frames = 0;
  for (; playback.isMoving; frames++) {
    playback.tick(1 / 60);
    if (figure.caption.includes("Found it")) rests.set(playback.now.step, figure.step.area);
  }
  expect([...rests.values()]).toEqual([41, 41, 41]);
  expect(frames / 60).toBeCloseTo(15, 0);
  expect(playback.isReading).toBe(false);
  figure.toggle("balance");
  expect(playback.isReading).toBe(true);
});

test("undo takes back an edit, and an opened figure with its settings", async () => {
  const { figure, editor, source, reflected } = await started();
  editor.add([9000, 0]);
  await source.open({ preset: "square", show: "family", algorithm: "boyce" }, {});
  expect([editor.count, reflected]).toEqual([4, { show: "family", algorithm: "boyce" }]);
  editor.undo();
  expect([editor.count, reflected.algorithm]).toEqual([10, "kallus"]);
  editor.undo();
  expect(figure.model.result.inscribed.area).toBe(6_920_000);
});

test("points that are opened in slices have the answer that `solve` gives", async () => {
  const { figure, source } = await started();
  const ring = presetContent("random:120000:1").coordinates;
  const line = Float64Array.from({ length: 140_000 }, (_, k) => k >> 1);
  const inputs = {
    ring,
    cloud: presetContent("cloud:160000:2").coordinates,
    "every point twice": Float64Array.from([...ring, ...ring]),
    "a slice in line": Float64Array.from([...line, 5, 0]),
  };
  for (const [name, points] of Object.entries(inputs)) {
    const expected = JSON.stringify(solve(points));
    for (const hull of [undefined, JSON.parse(expected).hull]) {
      const progress = [];
      await source.open({ points }, { hull, onProgress: (done) => progress.push(done) });
      expect(JSON.stringify(figure.model.result) === expected, name).toBe(true);
      expect(progress).toEqual(progress.toSorted((p, q) => p - q));
      expect(progress.length).toBeGreaterThan(3);
    }
  }
  await expect(source.open({ points: ring.with(200_000, 1e200) }, {})).rejects.toThrow(
    "point 100000 has",
  );
});

test("a large file is opened in slices too, and later points overtake it", async () => {
  const { editor, source } = await started();
  const file = { content: presetContent("regular:200000"), hull: new Uint32Array() };
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  source.giveFile(async () => file);
  let turns = 0;
  for (; editor.count === 9; turns++) await turn();
  expect([editor.count, turns > 10]).toEqual([200_000, true]);

  source.giveFile(async () => file);
  await turn();
  source.givePreset("square");
  while (turns--) await turn();
  expect(editor.count).toBe(4);
});

test("at a reading pace every caption of the 9-gon stays for a second and a half, over the speed", async () => {
  for (const speed of [1, 2]) {
    const { figure, playback } = await started();
    figure.set("pace", "reading");
    figure.set("speed", String(speed));
    playback.seek({ time: 0, step: 0 });
    playback.play();
    const [stays, steps] = [[], new Set()];
    while (playback.isMoving) {
      if (stays.at(-1)?.caption !== figure.caption)
        stays.push({ caption: figure.caption, frames: 0 });
      stays.at(-1).frames++;
      playback.tick(1 / 60);
      steps.add(playback.now.step);
    }
    steps.delete(undefined);
    expect(steps.size).toBe(37);
    expect(stays.filter(({ frames }) => frames < 90 / speed)).toEqual([]);
  }
});

test("a polygon that is dented or drawn concave keeps its outline, and is explained once", async () => {
  const { figure, editor } = await started();
  editor.select(1);
  editor.move([2600, 3000]);
  expect([[...figure.content.outlines], editor.explainsHull]).toEqual([[0, 9], true]);
  editor.understandHull();

  editor.clear();
  for (const point of [
    [0, 0],
    [4, 0],
    [4, 4],
    [2, 1],
    [0, 4],
  ])
    editor.add(point);
  expect([[...figure.content.outlines], editor.explainsHull]).toEqual([[0, 5], false]);
  editor.select(0);
  editor.remove();
  expect([...figure.content.outlines]).toEqual([0, 4]);
});
