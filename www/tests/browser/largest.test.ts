// The largest polygon with any number of corners, in the element and the studio.

import { readFileSync } from "node:fs";
import { expectAccessible } from "../support/axe.ts";
import { bruteForce } from "../support/brute-force.ts";
import { draw, exported, pagesOf } from "../support/exports.ts";
import {
  colourAt,
  drag,
  onPage,
  openPaper,
  press,
  projection,
  read,
  studio,
} from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";

test("in the studio the number can be changed, and the answer follows a drag", async ({ page }) => {
  const figure = await studio(page);
  const area = async () => (await read(figure, "largest"))?.area;
  await press(page, "Inside and around");
  expect(await area()).toBe(bruteForce(NINE_GON, 4));
  await press(page, "One more corner");
  await expect(page.locator(".caption")).toContainText(
    bruteForce(NINE_GON, 5).toLocaleString("en-US", { maximumSignificantDigits: 4 }),
  );
  await expectAccessible(page);
  await page.getByLabel("Number of corners").fill("7");
  await figure.evaluate((element) => element.focus());
  await page.keyboard.press("ArrowLeft");
  expect([await read(figure, "corners"), await area()]).toEqual([6, bruteForce(NINE_GON, 6)]);

  await drag(page, await onPage(figure, NINE_GON[5]), await onPage(figure, [3400, 200]));
  const points = await read(figure, "points");
  expect(points[5]).not.toEqual(NINE_GON[5]);
  expect(await area()).toBeCloseTo(bruteForce(points, 6), 3);
  const [red, , blue] = await colourAt(figure, await onPage(figure, [2000, 1500]));
  expect(red - blue).toBeGreaterThan(40);

  await page.reload();
  await expect.poll(area).toBeCloseTo(bruteForce(points, 6), 3);
  await press(page, "Sweep");
  expect([await read(figure, "largest"), "corners" in (await read(figure, "state"))]).toEqual([
    null,
    false,
  ]);
  await projection(figure);
});

test("it is kept in links and files, and never carries over to a figure that has none", {
  tag: "@slow",
}, async ({ page }) => {
  const figure = await studio(page, "preset=nine-gon&corners=5");
  const area = `area ${bruteForce(NINE_GON, 5).toLocaleString("en-US", { maximumSignificantDigits: 4 })}`;
  expect(pagesOf(await exported(page, "PDF"))[0]).toContain(area);
  const saved = await exported(page, "JSON", { what: "The points" });
  expect(JSON.parse(readFileSync(scratch(saved), "utf8"))).toMatchObject({
    version: 4,
    corners: 5,
  });
  draw("again.pdf", saved);
  expect(pagesOf("again.pdf")[0]).toContain(area);
  await page.keyboard.press("Escape");

  await openPaper(page, "left");
  await expect.poll(() => read(figure, "corners")).toBeNull();
  await page.goBack();
  await expect.poll(() => read(figure, "corners")).toBe(5);
  await page.goto("/site/#v=1&preset=square");
  await expect.poll(() => read(figure, "corners")).toBeNull();
  await page.locator("#file").setInputFiles(scratch(saved));
  await expect.poll(() => read(figure, "corners")).toBe(5);
});

test("an element says what is wrong with its corners", async ({ page, server }) => {
  await page.goto(
    server.add(
      "/guest.html",
      `<script type="module" src="/dist/element.js"></script>
    <anchored-triangle preset="regular:10000" corners="2" controls></anchored-triangle>`,
    ),
  );
  const figure = page.locator("anchored-triangle");
  await expect(figure.getByRole("alert")).toContainText("at least 3");
  await figure.evaluate((element) => element.setAttribute("corners", "5000"));
  await expect(figure.getByRole("alert")).toContainText("5000 corners would take about");
  await figure.getByRole("textbox", { name: "Corners" }).fill("4");
  await page.keyboard.press("Enter");
  await expect(figure.getByRole("alert")).toHaveCount(0);
  expect((await read(figure, "largest")).area).toBeCloseTo(2, 10);
});
