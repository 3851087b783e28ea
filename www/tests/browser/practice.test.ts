// Each task is answered from what is drawn, so these tests also show that it can be decided by eye.

import { expectAccessible } from "../support/axe.ts";
import {
  bySize,
  dotOf,
  drawn,
  eventByEye,
  fixChance,
  motionByEye,
  painted,
  peakOf,
  pick,
  polygonOf as polygon,
  watchPaint,
} from "../support/board.ts";
import { drag, press, swipe } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";

test.use({ contextOptions: { reducedMotion: "reduce" }, viewport: { width: 1366, height: 680 } });

test.beforeEach(({ context }) => watchPaint(context));

async function practice(page, task) {
  await fixChance(page);
  await page.goto(`/site/practice.html#${task}`);
  await polygon(page);
  return page.locator(".panel output");
}

test("the chord: a drag to the peak is right, and a mistake shows the peak", async ({ page }) => {
  const output = await practice(page, "chord");
  const seen = new Set();
  for (let round = 0; round < 4; round++) {
    seen.add(String(await polygon(page)));
    expect(await drawn(page, "gold")).toEqual([]);
    await drag(page, await dotOf(page, "b"), (await peakOf(page)).middle);
    await press(page, "Check");
    await expect(output).toContainText("✓ Right.");
    await press(page, "Next polygon");
  }
  expect(seen.size).toBe(4);

  const { value, middle } = await peakOf(page);
  await page.getByRole("slider").fill(String(Math.round(100 * value + 6) / 100));
  await press(page, "Check");
  await expect(output).toContainText("Not right. The chord is off by");
  const [[, b, c]] = await drawn(page, "peak");
  expect(Math.hypot((b[0] + c[0]) / 2 - middle[0], (b[1] + c[1]) / 2 - middle[1])).toBeLessThan(9);

  await page.reload();
  await expect(output).toContainText("Not right.");
  await expect(page.getByText("Your score: 4 out of 5.")).toBeVisible();
});

test("a whole turn, with one slip and a reload half way", { tag: "@slow" }, async ({ page }) => {
  const output = await practice(page, "turn");
  const count = Number((await page.locator(".ask").textContent()).match(/of (\d+)/)[1]);
  for (let motion = 1; motion <= count; motion++) {
    if (motion === 7) await page.reload();
    await expect(page.locator(".ask")).toContainText(`Motion ${motion} of`);
    expect((await painted(page)).filter(({ width }) => width === 2 || width === 3.5)).toEqual([]);
    await page.locator(`[value=${await motionByEye(page)}]`).click();
    await expect(output).toContainText("✓ Right.");
    expect(await drawn(page, "next")).toEqual([]);
    const event = await eventByEye(page);
    if (motion === 3) {
      await page.locator(`[value=${event === "a-jumps" ? "balance" : "a-jumps"}]`).click();
      await expect(output).toContainText("Not right.");
      expect(await drawn(page, "next")).toEqual(await drawn(page, event));
      await press(page, "Continue");
    } else {
      await page.locator(`[value=${event}]`).click();
      await expect(output).toContainText("✓ Right.");
    }
  }
  await expect(output).toContainText(`${2 * count - 1} of ${2 * count} answers right`);
});

test("a skipped polygon counts once it has an answer", async ({ page }) => {
  await practice(page, "turn");
  await press(page, "Skip this polygon");
  await polygon(page);
  await expect(page.getByText("Your score")).toBeHidden();
  await page
    .locator(`[value=${(await motionByEye(page)) === "b-slides" ? "c" : "b"}-slides]`)
    .click();
  await press(page, "Skip this polygon");
  await expect(page.getByText("Your score: 0 out of 1.")).toBeVisible();
});

test("picking: the largest is right, and the second largest has a corner that gains", async ({
  page,
}) => {
  const output = await practice(page, "pick");
  const ring = await polygon(page);
  expect(await drawn(page, "gold")).toEqual([]);
  for (const index of bySize(ring).at(-1)) await page.mouse.click(...ring[index]);
  await press(page, "Check");
  await expect(output).toContainText("✓ Right.");
  await press(page, "Next polygon");
  await pick(page, bySize(await polygon(page)).at(-2));
  await expect(output).toContainText(/Not right.*that corner gains/);
  expect(await drawn(page, "gain")).toHaveLength(1);
});

test("fooling the walk: crossing the dashed lines gets there, and giving up shades the places", {
  tag: "@slow",
}, async ({ page }) => {
  const output = await practice(page, "fool");
  for (let round = 0; round < 12; round++) {
    expect(await drawn(page, "shade")).toEqual([]);
    await expect(page.getByRole("button", { name: "Check" })).toBeDisabled();
    for (let crossed = 0; (await drawn(page, "found")).length === 0; crossed++) {
      expect(crossed).toBeLessThan(6);
      const [place, [[from, to]]] = [await dotOf(page, "loose"), await drawn(page, "hurdle")];
      const way = place.map((x, axis) => (from[axis] + to[axis]) / 2 - x);
      await page.mouse.click(
        ...place.map((x, axis) => x + way[axis] * (1 + 6 / Math.hypot(...way))),
      );
    }
    await press(page, "Check");
    await expect(output).toContainText("✓ Right. The walk is fooled.");
    await press(page, "Next polygon");
  }
  const whole = await polygon(page);
  await press(page, "Zoom in");
  await expect.poll(() => polygon(page)).not.toEqual(whole);
  await press(page, "Give up");
  await expect.poll(() => polygon(page)).toEqual(whole);
  await expect(output).toContainText("Not right. The walk finds the gold triangle. Once vertex");
  // Each strip is one row of squares, of which there are more than 30.
  const squares = (await drawn(page, "shade")).map(([p, q, r]) => (p[0] - q[0]) / (r[1] - q[1]));
  expect(squares.reduce((sum, count) => sum + count)).toBeGreaterThan(30);
});

test("every task works by keyboard, and the focus is never lost", { tag: "@slow" }, async ({
  page,
}) => {
  const output = await practice(page, "chord");
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const { value } = await peakOf(page);
  await page.getByRole("slider").focus();
  await keys(...Array(Math.round(100 * value) - 30).fill("ArrowRight"), "Tab", "Enter");
  await expect(output).toContainText("✓ Right.");
  await keys("Enter");
  await expect(page.getByRole("slider")).toBeFocused();

  await page.getByRole("link", { name: "Run a whole turn" }).press("Enter");
  await page.locator("[value=b-slides]").press("Enter");
  await keys("Enter", "Tab");
  await expect(page.locator("[value=b-arrives]")).toBeFocused();

  await page.getByRole("link", { name: "Pick the largest" }).press("Enter");
  await page.getByRole("button", { name: "0", exact: true }).focus();
  await keys("Space", "Tab", "Space", "Tab", "Space");
  await expect(page.locator("at-mark[name=parallels]")).toHaveCount(3);

  await page.getByRole("link", { name: "Fool the greedy walk" }).press("Enter");
  await page.getByRole("button", { name: "Left" }).focus();
  const [x, y] = await dotOf(page, "loose");
  await keys("ArrowRight", "ArrowUp");
  const [s, t] = await dotOf(page, "loose");
  expect([s > x, t < y]).toEqual([true, true]);
});

test("with storage blocked or garbled it still works, and says what is not saved", async ({
  page,
}) => {
  await practice(page, "pick");
  await page.evaluate(() => {
    const seed = JSON.parse(localStorage["anchored-triangle:practice:pick:seed"]);
    localStorage[`anchored-triangle:practice:answer:${seed}`] = "[[0], 99]";
    localStorage["anchored-triangle:practice:pick:tally"] = "{";
  });
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.reload();
  await pick(page, [0, 1, 2]);
  await expect(page.getByRole("alert")).toContainText("cannot be saved");
  await expect(page.getByText("Your score: 0 out of 1.")).toBeVisible();
});

test("two tabs on different polygons never share an answer", { tag: "@slow" }, async ({
  page,
  context,
}) => {
  await practice(page, "pick");
  const second = await context.newPage();
  await second.goto(page.url());
  await polygon(second);
  await press(page, "Skip this polygon");
  await pick(second, [0, 1, 2]);
  await expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).join()))
    .toContain("answer");
  await pick(page, bySize(await polygon(page)).at(-1));
  await expect(page.locator("output")).toContainText("✓ Right.");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a finger drags the chord", async ({ page }) => {
    const output = await practice(page, "chord");
    await swipe(page, [await dotOf(page, "b"), (await peakOf(page)).middle]);
    await press(page, "Check");
    await expect(output).toContainText("✓ Right.");
  });

  test("every view fits, and axe finds nothing, light and dark", { tag: "@slow" }, async ({
    page,
  }) => {
    await practice(page, "chord");
    for (const [k, name] of ["turn", "pick", "fool", "code", "teacher", "chord"].entries()) {
      await page.emulateMedia({ colorScheme: k % 2 ? "light" : "dark" });
      await page.locator(`nav [href="#${name}"]`).click();
      await expect(
        name === "teacher"
          ? page.getByText("Set homework")
          : page.locator(`[aria-current=true][href="#${name}"]`),
      ).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expectAccessible(page);
    }
  });
});

test("the studio and the lesson link to it, and do not fetch its module", { tag: "@slow" }, async ({
  page,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto("/site/lesson.html");
  await expect(page.locator("#rising output")).not.toBeEmpty();
  const tasks = await page
    .locator('main [href^="./practice.html#"]')
    .evaluateAll((all) => all.map(({ hash }) => hash));
  expect(new Set(tasks)).toEqual(new Set(["#chord", "#turn", "#pick", "#fool", "#code"]));
  await page.goto("/site/");
  await page.locator("#figure").evaluate((figure) => figure.ready);
  const modules = () => fetched.filter((address) => /practice.*wasm/.test(address));
  expect(modules()).toEqual([]);
  await page.getByRole("link", { name: "Practice" }).click();
  await polygon(page);
  expect(modules()).toHaveLength(1);
});
