import { expectAccessible } from "../support/axe.ts";
import { landed, press, pressOption, read, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";

for (const colorScheme of ["light", "dark"]) {
  for (const width of [360, 1400]) {
    test(`axe finds nothing in the studio: ${colorScheme}, ${width} px`, { tag: "@slow" }, async ({
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 720 });
      await studio(page);
      await pressOption(page, "What to show", "Progress of the corners");
      await expectAccessible(page);
      for (const opener of [
        "Examples",
        "Drawings",
        "Export",
        "Options",
        "Paper’s figure",
        "Share",
        "Compare",
      ]) {
        await press(page, opener);
        await expect(page.locator(":popover-open, dialog[open]")).toBeVisible();
        if (opener === "Compare") {
          await expectAccessible(page);
          await press(page, "Speed chart");
          await page.getByText("Table of steps").click();
        }
        await expectAccessible(page);
        await page.keyboard.press("Escape");
      }
      await pressOption(page, "Type coordinates", "Clear all");
      await expectAccessible(page);
    });
  }
}

test("a screen reader hears each step when stepping, and nothing during play", async ({ page }) => {
  const figure = await studio(page);
  const spoken = page.locator(".spoken");
  await page.keyboard.press("ArrowRight");
  await landed(figure, 3);
  await expect(spoken).toContainText("Step 4: b has reached vertex 6");
  await page.keyboard.press("Space");
  const value = await page.getByRole("slider").getAttribute("aria-valuenow");
  await expect.poll(async () => (await read(figure, "step")).index).toBeGreaterThan(3);
  await expect(spoken).toContainText("Step 4:");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuenow", value);
});

test("with reduced motion nothing starts by itself, and play goes from step to step", {
  tag: "@slow",
}, async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("/site/");
  const figure = page.locator("#figure");
  await expect(figure).toHaveAttribute("autoplay");
  expect(await read(figure, "paused")).toBe(true);
  await figure.evaluate((element) => {
    window.moments = new Set();
    element.addEventListener("update", () => moments.add(element.state.step));
  });
  await press(page, "Play");
  await expect.poll(() => page.evaluate(() => [...moments].slice(0, 3))).toEqual([2, 3, 4]);
});
