// The manual's LaTeX and HTML work as they are written.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { downloaded, latex, pagesOf } from "../support/exports.ts";
import { press, read } from "../support/figure.ts";
import { expect, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { recipe, SCRIPT } from "../support/recipes.ts";
import { serve } from "../support/server.ts";
import { expectShared, openShare } from "../support/sharing.ts";
import { replayed } from "../support/terminal.ts";

const GUIDE = "docs/guide.md";

const text = (path) => readFileSync(path, "utf8");

test.beforeEach(() => cpSync("docs/examples", scratch(), { recursive: true }));

test("the guide's figure goes into its LaTeX", () => {
  replayed(recipe("2. Draw the figure", GUIDE)[0]);
  const [preamble, figure] = recipe("3. Include it at its own size", GUIDE)[0].split("\n\n");
  const paper = `\\documentclass{article}\\textwidth=252pt ${preamble}\n\\begin{document}${figure}\\end{document}`;
  writeFileSync(scratch("mine.tex"), paper);
  latex("mine.tex");
  expect(text(scratch("mine.log"))).not.toMatch(/overfull/i);
  expect(pagesOf("mine.pdf")[0]).toContain("Kraków");
});

test("the HTML in the README and the guide shows its figure", async ({ page }) => {
  cpSync(join(ROOT, "dist", SCRIPT), scratch(SCRIPT));
  writeFileSync(scratch("page.html"), recipe("Put a live figure in a web page", "README.md")[0]);
  await page.goto(pathToFileURL(scratch("page.html")).href);
  await expect.poll(() => read(page.locator("anchored-triangle"), "angle")).toBeGreaterThan(0);
  expect(await read(page.locator("anchored-triangle"), "pointCount")).toBe(7);

  await openShare(page);
  await downloaded(page, () => press(page, "Download HTML"));
  const blog = await serve(scratch());
  try {
    await page.goto(blog.add("/post.html", recipe("An iframe", GUIDE)[0]));
    await expectShared(page.frameLocator("iframe").locator("anchored-triangle"));
  } finally {
    blog.close();
  }
});
