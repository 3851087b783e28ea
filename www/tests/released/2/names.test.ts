// A program, a page and command lines that were written against release 2. The test that runs
// program.py is in python.test.ts, which builds the wheel.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { command, expect, ROOT, test } from "../../support/index.ts";
import { run, scratch } from "../../support/programs.ts";

const here = (name) => join(import.meta.dirname, name);

test("release 2: the TypeScript program compiles and runs", () => {
  const tool = (name, args) => run(join(ROOT, "node_modules/.bin", name), args, { cwd: ROOT });
  const flags = "--ignoreConfig --strict --noEmit --module nodenext --types node".split(" ");
  tool("tsc", [...flags, here("program.ts")]);
  expect(tool("tsx", [here("program.ts")])).toBe("done\n");
});

test.describe("release 2: the page", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("/www/tests/released/2/page.html");
    await page.evaluate(() =>
      Promise.all([...document.querySelectorAll("anchored-triangle")].map(({ ready }) => ready)),
    );
  });

  test("attributes, properties and the global", async ({ page }) => {
    const get = (id, names) =>
      page
        .locator(`#${id}`)
        .evaluate((figure, names) => names.map((name) => figure[name]), names.split(" "));
    expect(await get("all", "names pace views algorithm corners largest pointCount")).toEqual([
      ["A", "B", "p_1"],
      "reading",
      true,
      "jin",
      null,
      null,
      5,
    ]);
    const [{ points, names, ...rest }, brief] = await get("all", "state briefState");
    expect([points.length, names]).toEqual([10, ["A", "B", "p_1"]]);
    expect(brief).toEqual(rest);
    expect(brief).toMatchObject({ show: "triangle balance ahead stable names caption" });

    expect(await get("polygon", "names pace views corners step largest state")).toMatchObject([
      ["a, b", "", "C"],
      "steady",
      false,
      4,
      null,
      { indices: [0, 1, 2, 4], area: 12 },
      { corners: 4 },
    ]);
    const changed = await page.locator("#polygon").evaluate(async (figure) => {
      Object.assign(figure, { corners: 5, names: ["P", "Q"] });
      const areas = [figure.largest, AnchoredTriangle.largest(figure.points, { corners: 5 })];
      await figure.open({ corners: null });
      return [areas.map(({ area }) => area), figure.names, figure.corners];
    });
    expect(changed).toEqual([[14, 14], ["P", "Q"], null]);
    expect((await page.evaluate(() => refusals)).sort()).toEqual([
      ["bad-corners", "bad-attribute"],
      ["bad-names", "bad-attribute"],
    ]);
  });

  test("`project` gives CSS pixels within the element", async ({ page }) => {
    const figure = page.locator("#polygon");
    const [[left, bottom], [right, top]] = await figure.evaluate((element) => [
      element.project([0, 0]),
      element.project([4, 4]),
    ]);
    const { width, height } = await figure.boundingBox();
    expect([0 < left && right < width, 0 < top && bottom < height]).toEqual([true, true]);
    expect(right - left).toBeGreaterThan(50);
    expect(bottom - top).toBeCloseTo(right - left);
  });

  test("the slot, the part and the custom properties", async ({ page }) => {
    await expect(page.getByText("A heading")).toBeVisible();
    await expect(page.locator("#all [part~=views]")).toBeVisible();
    const [figure, stage] = [page.locator("#styled"), page.locator("#styled [part~=stage]")];
    for (const name of ["q", "gold"]) {
      const before = await stage.screenshot();
      await figure.evaluate(({ style }, name) => style.setProperty(`--at-${name}`, "#f0f"), name);
      await expect.poll(async () => before.equals(await stage.screenshot()), name).toBe(false);
    }
  });
});

test("release 2: the new commands and options", () => {
  const HOUSE = "name,x,y\nA,0,0\nB,4,0\nC,4,3\nD,2,4\nE,0,3\n";
  const printed = (line, input = HOUSE) => {
    const { status, stdout, stderr } = command(line.split(" "), input);
    expect(status, `${line}: ${stderr}`).toBe(0);
    return stdout;
  };
  const json = (...given) => JSON.parse(printed(...given));
  expect(json("largest - --corners 4 --json")).toMatchObject({
    indices: [0, 1, 2, 4],
    vertices: [
      [0, 0],
      [4, 0],
      [4, 3],
      [0, 3],
    ],
    area: 12,
  });
  expect(printed("largest - --corners 50")).toContain("14");
  expect(json("largest --preset nine-gon --json").area).toBe(6_920_000);
  expect(json("solve - --algorithm jin --json").inscribed.area).toBe(8);
  expect(json("largest - --reading 2 --json", "[0, 4, 1, 0, 0, 3]").area).toBe(6);
  const two = "MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((0 0,731 0,0 2,0 0)))";
  expect(json("largest - --shape 2 --json", two).area).toBe(731);
  expect(printed("shapes - --reading 1", two)).toContain("731");
  expect(command(["largest", "-", "--corners", "2"], HOUSE).status).toBe(2);

  const show = "balance ahead stable names plot staircase";
  const saving = "-o - --format json";
  expect(json(`figure - --show ${show.replaceAll(" ", ",")} ${saving}`)).toMatchObject({
    names: [..."ABCDE"],
    show,
  });
  expect(json(`figure - --corners 4 ${saving}`).corners).toBe(4);
  expect(printed("figure - -o - --format csv")).toMatch(/^x,y,name\n0(\.0)?,0(\.0)?,"?A"?\n/);

  for (const [width, height, size] of [
    ["2in", "216pt", [600, 900]],
    ["5.08cm", "76.2mm", [600, 900]],
    ["500px", "400px", [500, 400]],
  ]) {
    printed(`figure - --width ${width} --height ${height} -o ${scratch("figure.png")}`);
    const png = readFileSync(scratch("figure.png"));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)], width).toEqual(size);
  }
  expect(printed("figure --paper --theme print --width 15cm -o - --format svg")).toMatch(/^<svg/);
  expect(printed("figure - --steps -o - --format tex")).toContain("\\begin{frame}");
  expect(printed("figure - --steps -o - --format ipe")).toContain("<view ");
});
