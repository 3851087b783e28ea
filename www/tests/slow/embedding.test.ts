// The recipes of docs/embedding.md that need no site generator.

import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { marked } from "marked";
import { dot, drag, expectNear, landed, press, projection, read } from "../support/figure.ts";
import { expect, NINE_GON, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { recipe, SCRIPT } from "../support/recipes.ts";

const area = (figure) =>
  figure.evaluate((element) => element.ready.then(() => element.result.inscribed.area));

test("plain HTML, from file://", async ({ page }) => {
  cpSync(join(ROOT, "dist", SCRIPT), scratch(SCRIPT));
  writeFileSync(scratch("page.html"), recipe("Plain HTML")[0]);
  await page.goto(pathToFileURL(scratch("page.html")).href);
  await expect.poll(() => read(page.locator("anchored-triangle"), "angle")).toBeGreaterThan(0);
  expect(
    await page.evaluate((points) => AnchoredTriangle.solve(points).inscribed.area, NINE_GON),
  ).toBe(6_920_000);
});

test("Markdown", async ({ page, server }) => {
  await page.goto(server.add("/dist/post.html", marked(recipe("Markdown")[0])));
  expect(await area(page.locator("body > div > anchored-triangle"))).toBe(6_920_000);
});

test("reveal.js: the pointer lands true, and keys do not also turn the slide", async ({
  page,
  server,
}) => {
  await page.setViewportSize({ width: 800, height: 600 });
  const deck = `<!doctype html><link rel="stylesheet" href="/node_modules/reveal.js/dist/reveal.css">
    <div class="reveal"><div class="slides"><section>One</section>${recipe("reveal.js")[0]}<section>Three</section></div></div>
    <script src="/node_modules/reveal.js/dist/reveal.js"></script><script>ready = Reveal.initialize({ transition: "none" })</script>`;
  await page.goto(server.add("/dist/deck.html", deck));
  expect(await page.evaluate(() => ready.then(() => Reveal.getScale()))).toBeLessThan(0.9);
  const [figure, slide] = [
    page.locator("anchored-triangle"),
    () => page.evaluate(() => Reveal.getIndices().h),
  ];
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => dot(figure, "a")).not.toBeNull();
  const project = await projection(figure);
  await drag(page, project(NINE_GON[5]), project([3500, 300]));
  expectNear(project((await read(figure, "points"))[5]), project([3500, 300]));

  await page.keyboard.press("ArrowRight");
  await landed(figure, 3);
  expect(await slide()).toBe(1);
  await page.mouse.click(3, 300);
  await page.keyboard.press("ArrowRight");
  expect(await slide()).toBe(2);
});

test("React", async ({ page, server }) => {
  const contents = `${recipe("React")[0]}\nimport { createRoot } from "react-dom/client"; createRoot(document.querySelector("main")).render(<Figure />);`;
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: ROOT },
    jsx: "automatic",
    bundle: true,
    format: "esm",
    write: false,
  });
  server.add("/dist/app.js", outputFiles[0].text);
  await page.goto(
    server.add("/dist/app.html", `<main></main><script type="module" src="app.js"></script>`),
  );
  await press(page, "Next step");
  await expect(page.locator("output")).toHaveText("Step 3");
});
