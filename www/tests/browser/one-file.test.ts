import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { downloaded, exported, pagesOf } from "../support/exports.ts";
import { press, read } from "../support/figure.ts";
import { expect, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { field } from "../support/sharing.ts";

const fileAddress = (name) => pathToFileURL(scratch(name)).href;

test("the one-file studio opens, exports and shares, from a file and offline", async ({ page }) => {
  await page.context().setOffline(true);
  const requests = [];
  page.on(
    "request",
    (request) => request.url().startsWith("file:") && requests.push(request.url()),
  );
  await page.goto(pathToFileURL(join(ROOT, "site/anchored-triangle-studio.html")).href);
  const figure = page.locator("#figure");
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
  await page.goto(fileAddress(shared));
  await expect.poll(() => read(page.locator("anchored-triangle"), "names")).toContain("Łódź");
});
