// The other algorithms, in the studio.

import {
  dot,
  drag,
  expectNear,
  painting,
  press,
  projection,
  read,
  studio,
} from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";

const OTHERS = ["dobkin-snyder", "keikha-quadratic", "keikha", "boyce", "brute-force", "jin"];

const answerOf = (algorithm) => (algorithm === "dobkin-snyder" ? 6_866_773.5 : 6_920_000);

test("a slow one is declined with the reason", async ({ page }) => {
  const figure = await studio(page, "preset=regular:5000");
  await page.getByLabel("Algorithm", { exact: true }).selectOption("brute-force");
  await expect(figure.getByRole("alert")).toContainText("on 5000 vertices");
  await expect(page.locator(".code")).toContainText("turn u once round");
});

test("each plays with its own pseudocode and sentences", { tag: "@slow" }, async ({ page }) => {
  const figure = await studio(page);
  const [project, codes] = [await projection(figure), new Set()];
  for (const algorithm of OTHERS) {
    await page.getByLabel("Algorithm", { exact: true }).selectOption(algorithm);
    codes.add(await page.locator(".code").textContent());
    // In the page, since play could be over before a click from here arrives.
    await figure.evaluate((element) => {
      element.addEventListener("step", () => element.pause(), { once: true });
    });
    await press(page, "Play");
    await expect.poll(async () => (await read(figure, "step")).index).toBeGreaterThan(0);
    const step = await read(figure, "step");
    for (const name of "abc") expectNear(await dot(figure, name), project(step[name]));
    await expect(page.locator(".code [aria-current]").first()).toBeVisible();
    await figure.evaluate((element) => element.open({ angle: 360 }));
    expect((await read(figure, "result")).inscribed.area).toBe(answerOf(algorithm));
  }
  expect(codes.size).toBe(OTHERS.length);
  await page.reload();
  await expect.poll(() => read(figure, "algorithm")).toBe(OTHERS.at(-1));
});

test("the badge follows a drag, and the missed triangle shows only when there is one", async ({
  page,
}) => {
  const figure = await studio(page);
  const project = await projection(figure);
  const missedShows = async () => {
    const before = await painting(figure);
    await figure.evaluate((element) => {
      const { show } = element;
      element.show = show.includes("missed") ? show.replace("missed", "") : `${show} missed`;
    });
    return (await painting(figure)) !== before;
  };
  expect(await missedShows()).toBe(false);
  await expect(page.locator(".badge")).toHaveCount(0);
  await page
    .getByLabel("Algorithm", { exact: true })
    .selectOption({ label: "Dobkin–Snyder (can be wrong)" });
  expect(await missedShows()).toBe(true);
  await expect(page.locator(".badge")).toContainText("misses the largest");
  await drag(page, project(NINE_GON[4]), project([900, 400]), { release: false });
  await expect(page.locator(".badge")).toContainText("finds the largest");
  expect(await missedShows()).toBe(false);
});
