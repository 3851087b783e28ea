// The checker, in the practice page. crate/practice/tests has many more wrong programs.

import { drawn, watchPaint } from "../support/board.ts";
import { press } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { LISTING } from "../support/listing.ts";

/** The page's clock stands still, so no run times out until the test says so. */
async function tryCode(page, code?) {
  if (page.url() === "about:blank") {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto("/site/practice.html#code");
  }
  if (code) await page.getByLabel("Your code").fill(code);
  await press(page, "Test my code");
  return page.locator("output");
}

test.beforeEach(({ page }) => watchPaint(page));

test("in the page, the lesson's listing passes", { tag: "@slow" }, async ({ page }) => {
  await expect(await tryCode(page, LISTING)).toContainText("Right on all");
  await expect(page.getByRole("cell", { name: "64", exact: true })).toBeVisible();
});

test("in the page, a failing polygon is a figure, and kept code is not run by a reload", async ({
  page,
}) => {
  await expect(await tryCode(page)).toContainText("Wrong answer on a polygon with 4 vertices");
  await expect.poll(() => drawn(page, "gold")).toHaveLength(1);
  await expect(page.getByRole("link", { name: "Open this polygon" })).toHaveAttribute(
    "href",
    /points=/,
  );

  const code = "const largestArea = () => '<img src=x>'.nothing();";
  await expect(await tryCode(page, code)).toContainText("crashed");
  await expect(page.locator("pre")).toContainText("Line 1: TypeError");
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await page.reload();
  await expect(page.getByLabel("Your code")).toHaveValue(code);
  expect(workers).toEqual([]);
});

test("in the page, broken and endless code is named, and the page stays alive", async ({
  page,
}) => {
  for (const [code, words] of [
    ["\nfunction largestArea( {]", "could not start. Line 2: SyntaxError"],
    ["function other() {}", "no function called largestArea"],
    ["function largestArea() {}", "Unreadable answer"],
  ])
    await expect(await tryCode(page, code)).toContainText(words);

  const endless = "function largestArea() { for (;;); }";
  await expect(await tryCode(page, endless)).toContainText("Small polygon 1 of");
  await press(page, "Stop");
  await expect(page.locator("output")).toHaveText("Stopped.");
  await expect(await tryCode(page)).toContainText("Small polygon 1 of");
  await page.clock.runFor(5000);
  await expect(page.locator("output")).toContainText("Time-out");
});
