// Full screen, a clicker, and Compare.

import { init, preset, work } from "../../../dist/index.js";
import { drag, landed, press, projection, read, studio } from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";

test.beforeAll(() => init());

test.use({ reducedMotion: "reduce" });

const sidesOf = (page) => page.locator(".sides anchored-triangle");

test("full screen at 1024 × 768 enlarges the type and clips nothing; Down steps on", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const figure = await studio(page, "preset=nine-gon&step=3");
  await press(page, "Full screen");
  await expect(page.locator(":fullscreen")).toHaveCount(1);
  for (const view of ["Sweep", "Family", "Inside and around", "Why"]) {
    await press(page, view);
    const { size, clipped } = await page.locator("#figure .root").evaluate((root) => {
      const isClipped = (node) => {
        const { right, bottom } = node.getBoundingClientRect();
        const scrolls = node.matches(".side, .code") && node.scrollHeight > node.clientHeight + 1;
        return node.checkVisibility() && (scrolls || right > innerWidth || bottom > innerHeight);
      };
      const all = [...root.querySelectorAll("p, li, tr, button, select, .plot, .side, .code")];
      const clipped = all.filter(isClipped).map(({ textContent }) => textContent);
      return { size: Number.parseFloat(getComputedStyle(root).fontSize), clipped };
    });
    expect([size >= 18, clipped], view).toEqual([true, []]);
  }
  const { index } = await read(figure, "step");
  await page.keyboard.press("ArrowDown");
  await landed(figure, index + 1);
  await page.keyboard.press("ArrowUp");
  await landed(figure, index);
});

test("Compare races two algorithms on one polygon, and plots the work of all", async ({ page }) => {
  const figure = await studio(page);
  await press(page, "Compare");
  const [tallies, sides] = [page.locator(".tally"), sidesOf(page)];
  await expect(tallies).toContainText([`Done in ${work(NINE_GON).steps} steps`, "6,867,000"]);
  await press(page, "Speed chart");
  await expect(page.locator(".counts tr").last()).toContainText(
    work(preset("random:4096:1")).steps.toLocaleString("en-US"),
  );
  await expect(page.locator("#growth polyline")).toHaveCount(7);
  await press(page, "Speed chart");

  for (let k = 0; k < 3; k++) await press(page, "Step");
  await expect(tallies).toContainText(["Step 3", "Step 3"]);
  const project = await projection(sides.first());
  await drag(page, project(NINE_GON[5]), project([3400, 200]));
  const points = await read(sides.first(), "points");
  expect([Math.abs(points[5][1] - 200) < 30, await read(sides.last(), "points")]).toEqual([
    true,
    points,
  ]);

  await page.getByLabel("Second algorithm").selectOption("boyce");
  await press(page, "Race");
  await expect(tallies.last()).toContainText(
    `Done in ${work(points, { algorithm: "boyce" }).steps} steps`,
  );
  await page.keyboard.press("Escape");
  await expect.poll(() => read(figure, "points")).toEqual(points);
});

test("in full screen a clicker steps both, to where Dobkin–Snyder walks past the answer", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await studio(page, "preset=square");
  await press(page, "Compare");
  const greedy = sidesOf(page).last();
  await expect(greedy.locator(".badge")).toContainText("finds the largest");
  await expect(greedy.getByRole("link")).toHaveCount(0);
  await press(page, "Try the tricky 9-gon");
  await expect(greedy.locator(".badge")).toContainText("at steps 22, 44 and 62");
  await expect(greedy.getByRole("link")).toHaveAttribute("href", "./lesson.html#greedy");
  await page.locator("#race-screen").click();
  await expect(page.locator(".screen:fullscreen")).toHaveCount(1);
  for (let k = 0; k < 23; k++) await page.keyboard.press(k % 2 ? "PageDown" : "ArrowDown");
  await page.keyboard.press("PageUp");
  await expect(page.locator(".tally")).toContainText(["Step 22.", "Step 22."]);
  await expect(greedy.locator(".caption")).toContainText("so the answer is missed");
  for (const side of await sidesOf(page).all()) {
    await expect(side).toBeInViewport({ ratio: 0.99 });
    expect((await side.boundingBox()).width).toBeGreaterThan(950);
  }
});

for (const [width, height] of [
  [390, 750],
  [750, 360],
]) {
  test(`Compare shows both figures at ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await studio(page);
    await press(page, "Compare");
    await expect(page.locator(".tally").last()).toContainText("Done");
    await expect(page.locator("#race")).toBeInViewport({ ratio: 0.99 });
    for (const picture of await sidesOf(page).locator(".picture").all()) {
      await expect(picture).toBeInViewport({ ratio: 0.99 });
      expect((await picture.boundingBox()).height).toBeGreaterThan(140);
    }
  });
}
