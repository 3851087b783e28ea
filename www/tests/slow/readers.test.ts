// The readers, against outside files and the programs that write them.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, studio } from "../support/figure.ts";
import { CASES, command, expect, expectClose, outside, pointsOf, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

test("the outside files give their expected results, natively and in the studio", async ({
  page,
}) => {
  const cases = outside("files/expected.json");
  const figure = await studio(page);
  for (const { file, shape, tolerance, expected } of cases) {
    const path = join(CASES, "files", file);
    const options = ["--json", "--within=hull", ...(shape ? ["--shape", `${shape}`] : [])];
    const solved = (...more) => JSON.parse(command(["solve", path, ...options, ...more]).stdout);
    // The expected values take a map's degrees as plane coordinates.
    const [plane, native] = [solved("--axes=y-up"), solved()];
    expectClose(plane.inscribed.area, expected.inscribed_area, tolerance, file);
    expectClose(plane.enclosing.area, expected.enclosing_area, tolerance, file);
    if (expected.hull_size) expect(plane.hull).toHaveLength(expected.hull_size);

    if (shape) await page.getByLabel("Shape", { exact: true }).selectOption({ index: shape });
    else await page.locator("#file").setInputFiles(path);
    const error = async () =>
      Math.abs((await read(figure, "result"))?.enclosing.area / native.enclosing.area - 1);
    await expect.poll(error).toBeLessThan(1e-12);
  }
});

/** How far the points reach in each of 72 directions, which pins down their hull. */
function reach(points) {
  return Array.from({ length: 72 }, (_, k) => {
    const [cos, sin] = [Math.cos((k * Math.PI) / 36), Math.sin((k * Math.PI) / 36)];
    return points.reduce((most, [x, y]) => Math.max(most, x * cos + y * sin), -Infinity);
  });
}

function expectSameHull(ours, theirs, tolerance, what) {
  const expected = reach(theirs);
  expect(Math.max(...reach(ours).map((far, k) => Math.abs(far - expected[k]))), what).toBeLessThan(
    tolerance,
  );
}

test("SVG shapes are where Chromium has them", async ({ page }) => {
  const bodies = [
    `<path d="m10 10c20-30 40 40 60 0s10 50-20 60q-30 20-40-10t-5-20h-9v-7z m5 5 l-30 2"/>`,
    `<path d="M20 20A30 12 35 1 0 50 40a5 5 0 0 1 40 10A0 9 0 0 0 70 90"/>`,
    `<g transform="rotate(20 50 50) skewX(15)"><rect x="5%" y="2mm" width="60" height="30" rx="40" ry="9" transform="scale(1 -2)"/></g>`,
    `<ellipse cx="50" cy="20" rx="30" ry="9" style="transform: rotate(30deg) translate(4px, 9px); transform-origin: 50% 10px"/>`,
    `<svg x="9" y="4" width="80" height="40" viewBox="5 5 10 10" preserveAspectRatio="xMaxYMid meet"><circle cx="9" cy="9" r="30%"/></svg>`,
    `<svg width="80" height="40" viewBox="0 0 10 10" preserveAspectRatio="xMidYMax slice"><polyline points="0,0 5,9 8,1"/></svg>`,
  ];
  const wrapped = (body) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" viewBox="0 0 200 100">${body}</svg>`;
  for (const body of bodies) {
    await page.setContent(`<body style="margin: 0">${wrapped(body)}`);
    const sampled = await page.evaluate(() => {
      const shape = [...document.querySelectorAll("svg *")].at(-1);
      const [length, matrix] = [shape.getTotalLength(), shape.getScreenCTM()];
      const at = (k) => shape.getPointAtLength((k / 4000) * length).matrixTransform(matrix);
      return Array.from({ length: 4001 }, (_, k) => at(k)).map(({ x, y }) => [x, y]);
    });
    expectSameHull(pointsOf(wrapped(body)), sampled, 0.1, body);
  }
  const symbol = `<symbol id="s" viewBox="5 5 10 10" preserveAspectRatio="xMaxYMid meet"><circle cx="9" cy="9" r="30%"/></symbol>`;
  const used = `${symbol}<g transform="translate(4)"><use href="#s" x="5" y="4" width="80" height="40"/></g>`;
  expectSameHull(pointsOf(wrapped(used)), pointsOf(wrapped(bodies[4])), 1e-9, "use");
});

test("Ipe's curves are where Ipe draws them", () => {
  const controls = "90 20 150 90 120 170 60 140 10 190";
  const paths = [
    `20 30 m ${controls} c`,
    "20 30 m 90 20 150 90 120 170 60 140 c",
    "20 30 m 90 120 150 40 q",
    `20 30 m ${controls} s`,
    `20 30 m ${controls} 0.5 C`,
    `20 30 ${controls} u`,
    "40 10 -5 20 100 100 e",
    "140 100 m 40 0 0 -30 100 100 100 130 a",
    "20 30 m 40 10 70 10 90 20 120 35 150 60 * 90 20 150 90 L",
  ];
  for (const path of paths) {
    const file = `<ipe version="70218"><ipestyle><layout paper="300 300" origin="0 0" frame="300 300"/></ipestyle>
      <page><path stroke="black" matrix="1 0.1 -0.2 1 60 20">${path}</path></page></ipe>`;
    writeFileSync(scratch("curve.ipe"), `<?xml version="1.0"?>\n${file}`);
    run("iperender", ["-svg", "-nocrop", "curve.ipe", "curve.svg"]);
    const drawn = pointsOf(readFileSync(scratch("curve.svg"))).map(([x, y]) => [x, 300 - y]);
    expectSameHull(pointsOf(file), drawn, 0.1, path);
  }
});
