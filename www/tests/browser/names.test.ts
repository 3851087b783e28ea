// The user's names for points, from the keyboard to links and saved files.

import { exported } from "../support/exports.ts";
import { painting, press, read, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { HOSTILE, table } from "../support/names.ts";
import { scratch } from "../support/programs.ts";

async function select(page, index) {
  const at = await page.locator("#figure").evaluate((figure, index) => {
    const [[x, y], { left, top }] = [
      figure.project(figure.points[index]),
      figure.getBoundingClientRect(),
    ];
    return [left + x, top + y];
  }, index);
  await page.mouse.click(...at);
}

test("names are typed, follow their points, undo, and outlive a reload", async ({ page }) => {
  const figure = await studio(page);
  await select(page, 4);
  const before = await painting(figure);
  await page.getByLabel("Name of the selected point").click();
  await page.keyboard.type("p_1\nNew York");
  expect(await read(figure, "names")).toEqual(["", "", "", "", "p_1", "New York"]);
  await press(page, "Undo");
  expect(await read(figure, "names")).toEqual(["", "", "", "", "p_1"]);
  await select(page, 4);
  expect((await painting(figure)) === before).toBe(false);
  await select(page, 1);
  await press(page, "Delete the selected point");
  await press(page, "Family");
  await page.reload();
  await expect.poll(() => read(figure, "names")).toEqual(["", "", "", "p_1"]);
  expect(await read(figure, "show")).toContain("names");
});

test("names from a table stay text in links, snippets and saved files", { tag: "@slow" }, async ({
  page,
  server,
}) => {
  const figure = await studio(page);
  table(HOSTILE);
  await page.locator("#file").setInputFiles(scratch("points.csv"));
  await expect.poll(() => read(figure, "names")).toEqual(HOSTILE);
  expect(await read(figure, "show")).toContain("names");
  const files = [];
  for (const format of ["JSON", "CSV"])
    files.push(await exported(page, format, { what: "The points" }));
  await press(page, "Share");
  const [link, snippet, frame] = await Promise.all(
    ["Link", "Snippet", "Iframe address"].map((name) =>
      page.getByLabel(name, { exact: true }).inputValue(),
    ),
  );
  expect([link.includes("#v=4&"), snippet.includes('names="[&#34;')]).toEqual([true, true]);
  for (const address of [
    link,
    frame,
    server.add("/dist/named.html", `<meta charset=utf-8>${snippet}`),
  ]) {
    await page.goto("about:blank");
    await page.goto(address);
    await expect.poll(() => read(page.locator("anchored-triangle"), "names")).toEqual(HOSTILE);
    await expect(page.locator("img[src=x]")).toHaveCount(0);
  }
  for (const file of files) {
    await studio(page);
    await expect.poll(() => read(figure, "names")).toEqual([]);
    await page.locator("#file").setInputFiles(scratch(file));
    await expect.poll(() => read(figure, "names")).toEqual(HOSTILE);
  }
});

test("the attribute takes a list with commas, and refuses broken JSON", async ({ page }) => {
  const figure = await studio(page);
  const given = (text) =>
    figure.evaluate((figure, text) => {
      figure.setAttribute("names", text);
      return figure.state.names;
    }, text);
  expect(await given("A, B,,p_1")).toEqual(["A", "B", "", "p_1"]);
  await given('["A"');
  await expect(page.locator("[part=message]")).toContainText("names: it starts with a bracket");
});
