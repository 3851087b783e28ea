// Files coming in: by every door, and against what their own programs make of them.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pickFile } from "./support/drawings.ts";
import { painting, press, read, studio } from "./support/figure.ts";
import {
  CASES,
  command,
  expect,
  expectClose,
  NINE_GON,
  outside,
  ROOT,
  test,
} from "./support/index.ts";
import { run, scratch } from "./support/programs.ts";

const pointsOf = (text, ...args) =>
  JSON.parse(command(["figure", "-", "-o", "-", "--format", "json", ...args], text).stdout).points;

test("the outside files give their expected results, natively and in the studio", async ({
  page,
}) => {
  const cases = outside("files/expected.json");
  const figure = await studio(page);
  for (const { file, shape, tolerance, expected } of cases) {
    const path = join(CASES, "files", file);
    const native = JSON.parse(
      command(["solve", path, "--json", ...(shape ? ["--shape", `${shape}`] : [])]).stdout,
    );
    expectClose(native.inscribed.area, expected.inscribed_area, tolerance, file);
    expectClose(native.enclosing.area, expected.enclosing_area, tolerance, file);
    if (expected.hull_size) expect(native.hull).toHaveLength(expected.hull_size);

    if (shape) await page.getByLabel("Shape").selectOption({ index: shape });
    else await page.locator("#file").setInputFiles(path);
    const error = async () =>
      Math.abs((await read(figure, "result"))?.enclosing.area / native.enclosing.area - 1);
    await expect.poll(error).toBeLessThan(1e-12);
  }
});

test("paste and drop open files, and the second module is fetched only then", async ({
  page,
  context,
}) => {
  const fetched = [];
  context.on("request", (request) => fetched.push(request.url()));
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const figure = await studio(page);
  expect(fetched.join()).not.toContain("formats");

  await page.evaluate(() => navigator.clipboard.writeText("(0, 0), (4, 0), (1, 3)"));
  await page.keyboard.press("ControlOrMeta+v");
  await expect
    .poll(() => read(figure, "points"))
    .toEqual([
      [0, 0],
      [4, 0],
      [1, 3],
    ]);
  expect(fetched.join()).toContain("formats");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["POLYGON ((0 0, 9 0, 3 3, 0 9, 0 0))"], "dart.wkt"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.locator("#notice")).toContainText("not convex");
  const outlined = await painting(figure);
  await figure.evaluate((element) => element.open({ points: element.points }));
  expect((await painting(figure)) === outlined).toBe(false);
  for (let k = 0; k < 3; k++) await press(page, "Undo");
  expect(await read(figure, "points")).toEqual(NINE_GON);
});

test("a shape is chosen by clicking it, and a reading from its menu", async ({ page }) => {
  const figure = await studio(page);
  const file = `<svg viewBox="0 0 90 60"><rect width="90" height="60" fill="white"/>
    <path id="left" d="M5 5h30v40z"/><path id="right" d="M50 5h30v20h-30z"/></svg>`;
  await pickFile(page, "two.svg", file);
  await expect.poll(() => read(figure, "points")).toHaveLength(7);
  await expect(page.locator("#notice")).toContainText("Shape 1 is taken as the page’s background");
  await page.locator('[data-shape="3"]').click();
  await expect.poll(() => read(figure, "points")).toEqual(pointsOf(file, "--shape", "3"));
  await expect(page.locator(".shapes .taken")).toHaveCount(1);
  expect(
    command(["shapes", "-"], file)
      .stdout.split("\n")
      .map((line) => line.trim().split(/ +/).join(" ")),
  ).toEqual([
    "shape points width height name",
    "1 4 90 60 rect (left out unless chosen)",
    "2 3 30 40 left",
    "3 4 30 20 right",
    "",
  ]);

  const flat = "[0, 4, 1, 0, 0, 3]";
  await pickFile(page, "flat.txt", flat);
  await page.getByRole("button", { name: "as all the x and then all the y" }).click();
  await expect
    .poll(() => read(figure, "points"))
    .toEqual([
      [0, 0],
      [4, 0],
      [1, 3],
    ]);
  expect(pointsOf(flat, "--reading", "2")).toEqual(await read(figure, "points"));
  await press(page, "Drawings");
  await expect(page.locator(".card b")).toHaveText(["flat.txt", "two.svg"]);
});

test("a zipped file opens by every door, and only it fetches the third module", async ({
  page,
  context,
  server,
}) => {
  const fetched = [];
  context.on("request", (request) => fetched.push(request.url()));
  const figure = await studio(page);
  await pickFile(page, "a.csv", "0,0\n9,0\n0,9\n1,1\n2,2");
  await expect.poll(() => read(figure, "points")).toHaveLength(5);
  expect(fetched.join()).not.toContain("zipped");

  const path = "/.fuzz/seeds/zipped/1";
  const expected = [
    [0, 0],
    [4, 0],
    [1, 3],
    [5, 5],
  ];
  expect(pointsOf(readFileSync(join(ROOT, path)))).toEqual(expected);
  await page.locator("#file").setInputFiles(join(ROOT, path));
  await expect.poll(() => read(figure, "points")).toEqual(expected);
  await page.goto(
    server.add(
      "/post.html",
      `<script src="/dist/anchored-triangle.min.js"></script><anchored-triangle src="${path}"></anchored-triangle>`,
    ),
  );
  await expect.poll(() => read(page.locator("anchored-triangle"), "points")).toEqual(expected);
});

test("a broken file is named, as text, and the drawing stays", async ({ page }) => {
  const figure = await studio(page);
  await pickFile(page, "<i>a.csv", "x,y\n0,0\n1,<img src=x>\n");
  await expect(page.locator("#notice")).toContainText(
    "Cannot open <i>a.csv: line 3: “<img src=x>”",
  );
  expect(await read(figure, "points")).toEqual(NINE_GON);
});

test("`src` loads a file, the latest wins, and nothing that a file refers to is fetched", async ({
  page,
  server,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  server.add(
    "/one.svg",
    `<!DOCTYPE svg SYSTEM "/lure.dtd"><svg><use href="/lure.svg#a"/><image href="/lure.png"/><rect width="4" height="2"/></svg>`,
  );
  server.add("/two.csv", "0,0\n6,0\n0,6\n");
  server.add("/bad.csv", "0,0\n6\n");
  for (const script of [
    `src="/dist/anchored-triangle.min.js"`,
    `type="module" src="/dist/element.js"`,
  ]) {
    await page.goto(
      server.add(
        "/blog/post.html",
        `<script ${script}></script><anchored-triangle src="../one.svg"></anchored-triangle>`,
      ),
    );
    const figure = page.locator("anchored-triangle");
    expect(
      await figure.evaluate((element) => element.ready.then(() => element.result.inscribed.area)),
    ).toBe(4);
    await figure.evaluate((element) => {
      element.src = "/bad.csv";
      element.src = "/two.csv";
    });
    await expect.poll(async () => (await read(figure, "result"))?.inscribed.area).toBe(18);
    await expect(page.getByRole("alert")).toBeHidden();
    await figure.evaluate((element) => element.setAttribute("src", "/bad.csv"));
    await expect(page.getByRole("alert")).toContainText("src: line 2");
  }
  expect(fetched.join()).not.toContain("lure");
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
      return Array.from({ length: 4001 }, (_, k) => at(k)).map(({ x, y }) => [x, -y]);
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
    const drawn = pointsOf(readFileSync(scratch("curve.svg"))).map(([x, y]) => [x, y + 300]);
    expectSameHull(pointsOf(file), drawn, 0.1, path);
  }
});
