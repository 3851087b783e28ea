// The studio as one file, opened from a disk with no network.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { points, replacing } from "../support/drawings.ts";
import { choose, downloaded, exported, pagesOf } from "../support/exports.ts";
import { allowFaults, setFaults } from "../support/faults.ts";
import { press, read } from "../support/figure.ts";
import { expect, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { field } from "../support/sharing.ts";

test.use({ offline: true });

async function oneFile(page) {
  await page.goto(pathToFileURL(join(ROOT, "site/anchored-triangle-studio.html")).href);
  await expect(page.locator("#figure")).toHaveAttribute("autoplay");
  return page.locator("#figure");
}

test("it plays, opens files, exports and shares, and fetches nothing", { tag: "@slow" }, async ({
  page,
}) => {
  const requests = [];
  page.on(
    "request",
    (request) => request.url().startsWith("file:") && requests.push(request.url()),
  );
  const figure = await oneFile(page);
  await expect.poll(() => read(figure, "angle")).toBeGreaterThan(0);
  await expect(page.getByRole("link", { name: "Lesson" })).toHaveCount(0);

  await page.locator("#file").setInputFiles(join(ROOT, "crate/read/tests/inputs/totals-row.xlsx"));
  await expect.poll(() => read(figure, "points")).toHaveLength(4);
  await page.locator("#file").setInputFiles(join(ROOT, "docs/examples/towns.csv"));
  await expect.poll(() => read(figure, "names")).toContain("Łódź");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByLabel("Words and areas").uncheck();
  const [words] = pagesOf(await exported(page, "PDF"));
  expect([words.includes("Łódź"), words.includes("largest")]).toEqual([true, false]);

  await press(page, "Share");
  await expect(field(page, "Iframe address")).toHaveCount(0);
  const shared = await downloaded(page, () => press(page, "Download HTML"));
  expect(requests).toHaveLength(1);
  await page.goto(pathToFileURL(scratch(shared)).href);
  await expect.poll(() => read(page.locator("anchored-triangle"), "names")).toContain("Łódź");
});

test("its Compare runs, and has no link to the lesson", async ({ page }) => {
  await oneFile(page);
  await press(page, "Compare");
  await press(page, "Try the tricky 9-gon");
  await expect(page.locator(".tally")).toContainText(["6,920,000", "6,867,000"]);
  await expect(page.locator("#comparing").getByRole("link")).toHaveCount(0);
  await expect(page.locator('a[href*="lesson"]')).toHaveCount(0);
});

/** Notes each of the page's own controls that appears, and each that is used. */
function watchControls() {
  const CONTROLS = "button, select, input, summary, a[href^='.']";
  const nameOf = (control) => {
    const label = control.ariaLabel ?? control.closest("label")?.firstChild.textContent.trim();
    const name = control.id || control.name || label || control.textContent.trim();
    const kind = control.matches(".card, .delete") ? control.className : name;
    return `${control.closest("[id]:not(button, input)")?.id} ${kind}`;
  };
  // A control keeps its first name, since a button such as Copy changes its words.
  const [seen, used] = [new Map(), new Set()];
  const look = () => {
    for (const control of document.querySelectorAll(CONTROLS))
      if (!seen.has(control)) seen.set(control, nameOf(control));
  };
  for (const type of ["click", "input"]) {
    const note = ({ target }) => {
      look();
      used.add(seen.get(target.closest(CONTROLS)));
    };
    addEventListener(type, note, { capture: true });
  }
  window.unused = () => [seen.size > 60, [...seen.values()].filter((name) => !used.has(name))];
}

async function useExamples(page) {
  await press(page, "Examples");
  await page.getByLabel("n =").fill("23");
  await page.getByLabel("seed").fill("5");
  const shown = new Set();
  for (const button of await page.locator("#presets button").all()) {
    if (shown.size) await press(page, "Examples");
    await replacing(page, () => button.click());
    shown.add(await page.evaluate(() => figure.state.preset));
  }
  expect([shown.size, shown.has("random:23:5")]).toEqual([12, true]);
}

async function useFiles(page) {
  const choosing = page.waitForEvent("filechooser");
  await press(page, "Open");
  const picker = await choosing;
  await replacing(page, () => picker.setFiles(join(ROOT, "docs/examples/shapes.csv")));
  await replacing(page, () => page.getByLabel("Shape", { exact: true }).selectOption({ index: 1 }));
  expect(await points(page)).toHaveLength(5);
  await press(page, "Dismiss");
  await expect(page.locator("#notice")).toBeHidden();

  await setFaults(page, "database-full");
  await press(page, "New");
  for (const key of "nnn") await page.keyboard.press(key);
  expect(await downloaded(page, () => press(page, "Download it"))).toMatch(/\.json$/);
  await setFaults(page);
}

async function useDrawings(page) {
  const cards = page.locator(".card");
  await press(page, "Drawings");
  const backup = await downloaded(page, () => press(page, "Download a backup"));
  await page.getByRole("button", { name: "Rename" }).first().click();
  await page.keyboard.type("Mine\n");
  await expect(cards.first()).toContainText("Mine");
  await page.locator("#drawings .delete").first().click();
  await expect(cards.first()).toBeDisabled();
  const choosing = page.waitForEvent("filechooser");
  await press(page, "Open a backup");
  await (await choosing).setFiles(scratch(backup));
  await expect(page.locator("#drawings .outcome")).toContainText("Added 1 drawing");
  await press(page, "Close");
  await press(page, "Drawings");
  await replacing(page, () => cards.last().click());
  await replacing(page, () =>
    page.locator("#file").setInputFiles(join(ROOT, "docs/examples/towns.csv")),
  );
}

async function useExport(page) {
  await choose(page, "SVG", { Width: "9cm", Height: "9cm" });
  await expect(page.locator("#exports figcaption")).toHaveText("9 × 9 cm");
  const preview = () =>
    page.locator("#exports img").evaluate(({ src }) => fetch(src).then((file) => file.text()));
  const changesPreview = async (action) => {
    const before = await preview();
    await action();
    await expect.poll(() => preview().catch(() => before)).not.toBe(before);
  };
  await changesPreview(() => page.locator("[name=theme]").selectOption("dark"));
  for (const box of await page.locator("#exports .extras input:visible").all())
    await changesPreview(() => box.click());
  await press(page, "Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^<svg/);
  await page.locator("[name=picture]").check();
  await page.getByLabel("What").selectOption("slides");
  for (const box of await page.locator("#exports .slides input").all()) await box.uncheck();
  await page.getByLabel("What").selectOption("film");
  await page.getByLabel("Captions").check();
  for (const [what, formats] of Object.entries({
    "This figure": "PDF SVG PNG TikZ Ipe",
    "A film of this view": "MP4 WebM GIF",
    "The corners that were found": "CSV JSON GeoJSON WKT",
    "Slides, one for each step": "PDF beamer Ipe",
    "The points": "JSON CSV",
  })) {
    for (const format of formats.split(" ")) {
      const sizes = /film/.test(what)
        ? { Width: "200px", Height: "200px", From: "0", To: "10" }
        : {};
      const ending = { TikZ: "tex", beamer: "tex" }[format] ?? format.toLowerCase();
      expect((await exported(page, format, { what, ...sizes })).split(".")[1]).toBe(ending);
    }
  }
  await press(page, "List the corners");
  await expect(page.locator("#exports .corners")).toContainText("Largest inside");
  await press(page, "Close");
}

async function useShare(page) {
  await press(page, "Share");
  await page.locator("#sharing select").selectOption("dark");
  await page.getByLabel("Add a still picture").check();
  await expect(field(page, "Snippet")).toHaveValue(/theme="dark".*<img /s);
  await page.getByRole("button", { name: "Copy" }).last().click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("#v=");
  expect(await downloaded(page, () => press(page, "Download the script"))).toMatch(/\.js$/);
  await press(page, "Close");
  await press(page, "Share");
  expect(await downloaded(page, () => press(page, "Download HTML"))).toMatch(/\.html$/);
}

async function usePaper(page) {
  await press(page, "Paper’s figure");
  expect(await downloaded(page, () => press(page, "Save both panels as PDF"))).toMatch(/\.pdf$/);
  await press(page, "Other formats and sizes");
  await expect(page.getByLabel("What")).toHaveValue("paper");
  await press(page, "Close");
  for (const [name, count] of [
    ["Open the right panel", 9],
    ["Open the left panel", 12],
    ["Close", 12],
  ]) {
    await press(page, "Paper’s figure");
    await press(page, name);
    await expect(page.locator("#paper")).toBeHidden();
    expect(await points(page)).toHaveLength(count);
  }
}

async function useCompare(page) {
  const tallies = page.locator(".tally");
  await press(page, "Compare");
  await press(page, "Try the tricky 9-gon");
  await page.getByLabel("First algorithm").selectOption("brute-force");
  await page.getByLabel("Second algorithm").selectOption("jin");
  for (const [name, words] of [
    ["Step", "Step 1."],
    ["Step", "Step 2."],
    ["Back", "Step 1."],
    ["Race", /Step [2-9]|Done/],
    ["Finish", "Done in 85 steps"],
  ]) {
    await press(page, name);
    await expect(tallies.first()).toContainText(words);
  }
  await press(page, "Speed chart");
  await page.getByText("Table of steps").click();
  await expect(page.locator(".counts")).toBeVisible();
  await page.locator("#race-screen").click();
  await expect(page.locator(".screen:fullscreen")).toHaveCount(1);
  await press(page, "Close");
  await expect(page.locator("#comparing")).toBeHidden();
  await expect(page.locator(":fullscreen")).toHaveCount(0);
}

/** The element's controls are the same in every build, and other tests work each of them. */
async function useFigure(page) {
  for (const view of ["Why", "Family", "Inside and around", "Sweep"]) {
    await press(page, view);
    await expect(page.locator("#figure .tabs [aria-pressed=true]")).toHaveText(view);
  }
  await page.keyboard.press("End");
  await expect.poll(() => page.evaluate(() => figure.angle)).toBe(360);
  await press(page, "Options");
  await press(page, "Vertex numbers");
  expect(await page.evaluate(() => figure.show)).toContain("numbers");
  await page.keyboard.press("Escape");
}

async function useRemarks(page) {
  await replacing(page, () => page.getByRole("button", { name: "Try 1,000 corners" }).click());
  expect(await points(page)).toHaveLength(1000);
  await press(page, "Family");
  await page.getByRole("slider", { name: "directions" }).fill("2");
  expect(await page.evaluate(() => figure.family)).toBe(60);
  await press(page, "See the paper’s figure");
  await expect(page.locator("#paper")).toBeVisible();
  await press(page, "Close");
  await press(page, "Sweep");
}

/** From the menu of a narrow screen. */
async function useAbout(page) {
  const size = page.viewportSize();
  await page.setViewportSize({ ...size, width: 600 });
  await press(page, "About");
  await expect(page.locator("#about")).toContainText("in a comment at the end of this file");
  await page.getByText("The software is under the MIT licence.").click();
  await expect(page.getByText("Permission is hereby granted")).toBeVisible();
  for (const entry of await page.locator("#about .copyable").all()) {
    await entry.getByRole("button").click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(await entry.locator("textarea").inputValue());
  }
  await press(page, "Close");
  await page.setViewportSize(size);
}

test("every control works", { tag: "@slow" }, async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await allowFaults(page);
  await page.addInitScript(watchControls);
  await oneFile(page);
  const jobs = [useFigure, useRemarks, useExamples, useFiles, useDrawings, useExport, useShare];
  // About resizes the window, which fails while that is still on its way back from Compare's full screen.
  for (const job of [...jobs, usePaper, useAbout, useCompare])
    await test.step(job.name, () => job(page));
  expect(await page.evaluate(() => unused())).toEqual([true, []]);
});
