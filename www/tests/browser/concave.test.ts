// Shapes that are not convex, in the studio.

import { isTriangleInside } from "../support/enclosing.ts";
import { press, read, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { star } from "../support/shapes.ts";

test("the example with a hole has its answer inside, and a switch gives the hull's", async ({
  page,
}) => {
  const figure = await studio(page);
  await press(page, "Examples");
  await page.getByRole("button", { name: "Field with a pond" }).click();
  await expect(page.locator(".lead")).toContainText("shaded convex piece");
  const fits = async () => {
    const [points, { inscribed }] = [await read(figure, "points"), await read(figure, "result")];
    return isTriangleInside(inscribed.vertices, [points.slice(0, 11), points.slice(11)]);
  };
  for (const isHull of [true, false]) {
    await page.getByRole("switch", { name: "Use the convex hull instead" }).setChecked(isHull);
    await expect(page.getByRole("row", { name: isHull ? "Convex hull" : "Shape" })).toBeVisible();
    expect(await fits()).toBe(!isHull);
  }
});

test("the plot's dot is on the curve, whatever share of the shape the piece has", async ({
  page,
}) => {
  // With a tail on it, this triangle is the piece, and so has the same plot.
  const plotOf = async (points) => {
    await studio(page, `within=outline&points=${points}&angle=20&show=triangle,plot`);
    await expect(page.getByRole("slider").locator("canvas").first()).toBeVisible();
    return page.getByRole("slider").screenshot();
  };
  const alone = await plotOf("0,0;8,0;0,8");
  expect((await plotOf("0,0;8,0;4,4;9,9;8,10;3,5;0,8")).equals(alone)).toBe(true);
});

test("a hard shape shows its progress, and Stop leaves the best found", async ({ page }) => {
  // The search goes on in timers. Held back, it cannot finish before the click, however fast the machine.
  const figure = await studio(page);
  await page.evaluate(() => Object.assign(window, { setTimeout() {} }));
  await figure.evaluate(
    (element, points) => element.open({ points, within: "outline" }),
    star(60, 0.1),
  );
  await expect(page.getByRole("progressbar")).toBeVisible();
  await press(page, "Stop");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(page.locator(".lead")).toContainText(/best found.*at most/);
  await expect(page.getByRole("row", { name: "Best found" })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("an L can be tapped out, although its inner corner is inside the corners before it", async ({
    page,
  }) => {
    const figure = await studio(page);
    await press(page, "New");
    await expect(page.locator(".hint")).toBeVisible();
    const box = await figure.locator(".picture canvas").boundingBox();
    for (const [x, y] of [
      [40, 60],
      [40, 260],
      [300, 260],
      [300, 180],
      [130, 180],
      [130, 60],
    ])
      await page.touchscreen.tap(box.x + x, box.y + y);
    expect(await read(figure, "outlines")).toEqual([0, 6]);
  });

  test("a finger's stroke is closed where it crosses itself", async ({ page }) => {
    const figure = await studio(page);
    await press(page, "New");
    await expect(page.locator(".hint")).toBeVisible();
    const box = await figure.locator(".picture canvas").boundingBox();
    const session = await page.context().newCDPSession(page);
    const corners = [
      [20, 100],
      [260, 100],
      [260, 160],
      [140, 160],
      [140, 260],
      [80, 260],
      [80, 60],
      [200, 60],
    ];
    const touch = async (type, ...touchPoints) => {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await page.evaluate(() => new Promise(requestAnimationFrame));
    };
    const at = ([x, y], [toX, toY], part) => ({
      x: box.x + x + part * (toX - x),
      y: box.y + y + part * (toY - y),
    });
    await touch("touchStart", at(corners[0], corners[1], 0));
    for (const [k, to] of corners.slice(1).entries())
      for (const part of [1 / 3, 2 / 3, 1]) await touch("touchMove", at(corners[k], to, part));
    await touch("touchEnd");

    const pixels = await figure.evaluate((element) =>
      element.points.map((point) => element.project(point)),
    );
    const extent = (axis) =>
      Math.max(...pixels.map((p) => p[axis])) - Math.min(...pixels.map((p) => p[axis]));
    expect([extent(0), extent(1)].map((length) => Math.round(length / 10))).toEqual([18, 16]);
    expect([await read(figure, "within"), await page.evaluate(() => scrollY)]).toEqual([
      "outline",
      0,
    ]);
  });
});
