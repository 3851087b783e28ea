// The studio in Chromium: playback, dragging, and opening a million points. It prints Markdown.

import { mkdirSync, writeFileSync } from "node:fs";
import { chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { pairs } from "../www/api/points.ts";
import type { AnchoredTriangleElement } from "../www/element/index.ts";
import { chromiumPath } from "../www/tests/support/browsers.ts";
import { INPUTS } from "./inputs.ts";
import { seeded } from "./random.ts";

declare const figure: AnchoredTriangleElement;

const FILE = "target/bench/million.csv";
mkdirSync("target/bench", { recursive: true });
const server = await preview({ logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
const executablePath = chromiumPath();
const browser = await chromium.launch(executablePath ? { executablePath } : {});

async function inStudio<T>(fields: string, measure: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  // tsx wraps named functions in a helper, which the page must have too.
  await page.addInitScript("__name = (named) => named");
  await page.goto(`${server.resolvedUrls?.local[0]}#v=4&${fields}`);
  await page.waitForFunction(() => !location.hash && history.state);
  return measure(page).finally(() => page.close());
}

/** The main thread's milliseconds for each frame during an action, and the frames a second. */
async function frames(
  page: Page,
  action: () => Promise<unknown>,
): Promise<[cost: number, rate: number]> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    )?.value ?? 0;
  const times = await page.evaluateHandle(() => {
    const times: number[] = [];
    figure.addEventListener("update", () => times.push(performance.now()));
    return times;
  });
  const before = await busy();
  await action();
  const [spent, all] = [(await busy()) - before, await times.jsonValue()];
  const span = (all.at(-1) ?? 0) - (all[0] ?? 0);
  return [(1000 * spent) / all.length, (1000 * (all.length - 1)) / span];
}

async function playback(page: Page): ReturnType<typeof frames> {
  await page.keyboard.press("Space");
  await page.waitForTimeout(1000);
  return frames(page, () => page.waitForTimeout(4000));
}

/** The mouse moves faster than the screen refreshes, as a real one does. */
async function drag(page: Page): ReturnType<typeof frames> {
  const box = await page.locator("#figure .picture canvas").boundingBox();
  if (!box) throw new Error("there is no canvas");
  // Down from above the polygon, until the cursor says that it is over a vertex.
  const x = box.x + box.width / 2;
  let y = box.y + 30;
  do await page.mouse.move(x, ++y);
  while (!(await page.locator("#figure .picture canvas.over-handle").count()));
  const before = String(await page.evaluate(() => figure.points));
  await page.mouse.down();
  const sweepMouse = async (count: number): Promise<unknown> => {
    const moves = [];
    for (let k = 0; k < count; k++) {
      moves.push(page.mouse.move(x + 8 + (k % 60), y + 1));
      await new Promise((resolve) => setTimeout(resolve, 8));
    }
    return Promise.all(moves);
  };
  await sweepMouse(120);
  const measured = await frames(page, () => sweepMouse(400));
  if (String(await page.evaluate(() => figure.points)) === before)
    throw new Error("no vertex was dragged");
  return measured;
}

/** The longest that a timer was kept waiting, and the seconds until the points were shown. */
async function opening(page: Page): Promise<[number, number]> {
  const watch = await page.evaluateHandle(() => {
    const watch = {
      last: performance.now(),
      longest: 0,
      shown: new Promise((resolve) => figure.addEventListener("change", resolve)),
    };
    setInterval(() =>
      Object.assign(watch, {
        longest: Math.max(watch.longest, performance.now() - watch.last),
        last: performance.now(),
      }),
    );
    return watch;
  });
  const start = performance.now();
  await page.locator("#file").setInputFiles(FILE);
  await watch.evaluate(({ shown }) => shown.then(() => {}));
  const seconds = (performance.now() - start) / 1000;
  // Saving the drawing is part of the job.
  await page.waitForTimeout(1500);
  return [await watch.evaluate(({ longest }) => longest), seconds];
}

console.log(`\nChromium ${browser.version()}:\n\n| what | measured |\n| --- | --- |`);
const row = (what: string, measured: string): void => console.log(`| ${what} | ${measured} |`);

/** Of three tries, by their first number. */
async function median<T extends number[]>(
  fields: string,
  measure: (page: Page) => Promise<T>,
): Promise<T> {
  const tries: T[] = [];
  while (tries.length < 3) tries.push(await inStudio(fields, measure));
  return tries.sort(([one = 0], [other = 0]) => one - other)[1] as T;
}

for (const n of [1000, 1_000_000]) {
  const [cost] = await median(`preset=random:${n}:1`, playback);
  row(`a frame of playback, ${n.toLocaleString("en-US")} vertices`, `${cost.toFixed(1)} ms`);
}

for (const [name, preset] of [
  ["regular 100-gon", "regular:100"],
  ["regular 100-gon, with its whole trail", "regular:100&angle=360"],
  ["random 10,000-gon", "random:10000:1"],
  ["regular 10,000-gon", "regular:10000"],
] as const) {
  const [cost, rate] = await median(`preset=${preset}`, drag);
  row(
    `a frame of dragging a ${name}`,
    `${cost.toFixed(1)} ms, at ${rate.toFixed(0)} frames a second`,
  );
}

for (const name of ["blob", "star"] as const) {
  // Its first corner is put at the top and in the middle, where `drag` looks for one.
  const corners = pairs(INPUTS[name](30)).map(([x, y]) => [y, x]);
  const across = corners.map(([x = 0]) => x);
  corners[0]?.splice(0, 1, (Math.min(...across) + Math.max(...across)) / 2);
  const [cost, rate] = await median(`points=${corners.join(";")}&outlines=0,30`, drag);
  row(
    `a frame of dragging a concave 30-gon: ${name}`,
    `${cost.toFixed(1)} ms, at ${rate.toFixed(0)} frames a second`,
  );
}

const random = seeded(7);
const ring = pairs(INPUTS.ellipse(1_000_000));
const shuffled = ring
  .map((point) => ({ point, key: random() }))
  .sort((p, q) => p.key - q.key)
  .map(({ point }) => point);
for (const [name, points] of Object.entries({
  ring,
  "shuffled ring": shuffled,
  cloud: pairs(INPUTS.cloud(1_000_000)),
})) {
  writeFileSync(FILE, points.join("\n"));
  const [longest, seconds] = await median("preset=nine-gon", opening);
  row(
    `the longest block in opening a million points: ${name}`,
    `${longest.toFixed(0)} ms, of ${seconds.toFixed(1)} s`,
  );
}

await browser.close();
await server.close();
