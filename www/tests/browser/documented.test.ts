// A program, a page and command lines that were written against release 1.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { command, expect, ROOT, test } from "../../support/index.ts";
import { run, scratch } from "../../support/programs.ts";

const here = (name) => join(import.meta.dirname, name);
const LAYERS =
  "triangle direction best family trail enclosing pivot largest smallest missed numbers grid";
const PANELS = "plot staircase caption code results algorithm badge layers points";

test("release 1: the TypeScript program compiles and runs", () => {
  const tool = (name, args) => run(join(ROOT, "node_modules/.bin", name), args, { cwd: ROOT });
  const flags = "--ignoreConfig --strict --noEmit --module nodenext --types node".split(" ");
  tool("tsc", [...flags, here("program.ts")]);
  expect(tool("tsx", [here("program.ts")])).toBe("done\n");
});

test.describe("release 1: the page", () => {
  test.beforeEach(async ({ page, server, complaints }) => {
    server.add("/huge.csv", "0", { "content-length": "256000001" });
    await page.goto("/www/tests/released/1/page.html");
    await page.evaluate(() =>
      Promise.all([...document.querySelectorAll("anchored-triangle")].map(({ ready }) => ready)),
    );
    // The browser itself reports the two addresses that are meant to fail.
    const others = complaints.filter((text) => !text.startsWith("Failed to load resource"));
    complaints.splice(0, complaints.length, ...others);
  });

  test("attributes, properties and the global", async ({ page }) => {
    const get = (id, names) =>
      page
        .locator(`#${id}`)
        .evaluate((figure, names) => names.map((name) => figure[name]), names.split(" "));
    expect(await get("all", "angle family speed theme algorithm show")).toEqual([
      30,
      12,
      2,
      "dark",
      "kallus",
      `${LAYERS} ${PANELS}`,
    ]);
    expect(await get("all", "controls editable loop paused autoplay")).toEqual([
      ...Array(4).fill(true),
      false,
    ]);
    expect(await get("all", "preset src pick chord trialArea")).toEqual(Array(5).fill(null));
    const [points, result, step, state] = await get("all", "points result step state");
    expect(points.flat()).toEqual([0, 0, 4, 0, 5, 3, 1, 4]);
    expect(result).toEqual(await page.evaluate((given) => AnchoredTriangle.solve(given), points));
    const steps = await page.evaluate((given) => [...AnchoredTriangle.sweep(given)], points);
    const index = steps.findLastIndex(({ angle }) => angle <= 30);
    expect(step).toEqual({ ...steps[index], index });
    expect(state).toMatchObject({ angle: 30, family: 12, algorithm: "kallus" });
    expect(await page.evaluate(() => Object.keys(AnchoredTriangle))).toEqual(
      expect.arrayContaining(["init", "solve", "anchor", "sweep", "work", "preset"]),
    );

    expect(await get("picking", "preset pick trialArea")).toEqual(["nine-gon", [3, 6, 0], 6920000]);
    expect(await get("chord", "chord trialArea")).toEqual([0.25, 1.5]);
    expect(await get("playing", "show family speed algorithm angle paused")).toEqual([
      "triangle direction best",
      240,
      1,
      "kallus",
      0,
      false,
    ]);
    expect((await get("noted", "result"))[0].inscribed.area).toBe(18);
    await expect(page.getByText("A fallback")).toBeHidden();
  });

  test("methods and events", async ({ page }) => {
    const figure = page.locator("#all");
    const heard = (type) =>
      page.evaluate(
        (type) => heard.filter((event) => event.type === type && event.id === "all"),
        type,
      );
    const stepIs = (index) =>
      expect.poll(() => figure.evaluate(({ state }) => state.step)).toBe(index);
    await figure.evaluate((element) => element.open({ step: 4 }, { undoable: false }));
    await figure.evaluate((element) => element.next());
    await stepIs(5);
    expect((await heard("step")).at(-1).detail).toEqual(await figure.evaluate(({ step }) => step));
    await figure.evaluate((element) => element.previous());
    await stepIs(4);
    await figure.evaluate((element) => element.play());
    await expect.poll(() => figure.evaluate(({ step }) => step.index)).toBeGreaterThan(5);
    expect(await figure.evaluate((element) => element.pause() ?? element.paused)).toBe(true);

    expect(await heard("change")).toHaveLength(0);
    const large = await figure.evaluate(async (element) => {
      const [points, progress] = [AnchoredTriangle.preset("cloud:60000:1"), []];
      const { hull, inscribed } = AnchoredTriangle.solve(points);
      const signal = AbortSignal.abort();
      const refusal = await element.open({ points }, { signal }).catch(({ name }) => name);
      const kept = element.points.length;
      await element.open({ points }, { hull, onProgress: (done) => progress.push(done) });
      const isRight = element.result.inscribed.area === inscribed.area;
      return { refusal, kept, isRight, hasProgress: progress.some((done) => done <= 1) };
    });
    expect(large).toEqual({ refusal: "AbortError", kept: 4, isRight: true, hasProgress: true });
    expect(await heard("change")).toHaveLength(1);
    expect((await heard("update")).length).toBeGreaterThan(3);

    const errors = await page.evaluate(() =>
      heard.filter(({ type }) => type === "error").map(({ id, detail }) => [id, detail.code]),
    );
    const codes = ["bad-attribute", "bad-file", "failed", "newer-format", "over-limit"];
    expect(errors.sort()).toEqual(codes.map((code) => [code, code]));
  });

  test("parts and custom properties", async ({ page }) => {
    for (const part of `frame stage tools controls button ${PANELS}`.split(" "))
      await expect(page.locator(`#all [part~=${part}]`).first(), part).toBeVisible();
    await expect(page.locator("#bad-attribute [part~=message]")).toBeVisible();
    await expect(page.locator("#noted [part~=notes]")).toBeVisible();

    const [figure, stage] = [page.locator("#styled"), page.locator("#styled [part~=stage]")];
    await expect(stage).toHaveCSS("height", "333px");
    await expect(stage).toHaveCSS("font-size", "20px");
    await expect(stage).toHaveCSS("font-family", "cursive");
    await expect(figure.locator("[part~=caption]")).toHaveCSS("font-family", "monospace");
    for (const name of ["paper", "ink", "muted", "faint", "wash", "a", "b", "c"]) {
      const before = await stage.screenshot();
      await figure.evaluate(({ style }, name) => style.setProperty(`--at-${name}`, "#f0f"), name);
      await expect.poll(async () => before.equals(await stage.screenshot()), name).toBe(false);
    }
  });
});

test("release 1: every command and option", () => {
  const printed = (line) => {
    const { status, stdout, stderr } = command(line.split(" "), "0 0\n4 0\n5 3\n1 4\n");
    expect(status, `${line}: ${stderr}`).toBe(0);
    return stdout;
  };
  for (const [line, objects] of Object.entries(JSON.parse(readFileSync(here("command.json")))))
    expect(printed(line).trim().split("\n").map(JSON.parse), line).toMatchObject(objects);
  expect(printed("solve -")).toContain("8.5");
  expect(printed("anchor --preset square --angle 0")).toContain("32");

  const openings = { svg: "<svg", pdf: "%PDF", tex: "%", ipe: "<?xml", json: "{", csv: "x,y" };
  for (const [format, opening] of Object.entries(openings)) {
    const line = `figure - --angle 30 --family 5 --show ${LAYERS.replaceAll(" ", ",")}`;
    expect(printed(`${line} -o - --format ${format}`).startsWith(opening), format).toBe(true);
    const file = scratch(`figure.${format}`);
    expect(command(["figure", "--preset", "sliver", "--output", file]).status).toBe(0);
    expect(readFileSync(file, "latin1").startsWith(opening), format).toBe(true);
  }
  const themed = ["light", "dark", "print"].map((theme) =>
    printed(`figure - --step 3 --algorithm boyce --theme ${theme} -o - --format svg`),
  );
  expect(new Set(themed).size).toBe(3);
  expect(printed("figure - --steps -o - --format pdf")).toMatch(/^%PDF/);
  expect(command(["solve", "-"], "0 0").status).toBe(1);
  expect(command(["solve", "--nonsense"]).status).toBe(2);
});
