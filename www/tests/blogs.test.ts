// A small real site from each generator's recipe in docs/embedding.md, served under a sub-path.

import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { landed, press, read } from "./support/figure.ts";
import { expect, ROOT, test } from "./support/index.ts";
import { run, scratch } from "./support/programs.ts";
import { environment } from "./support/python.ts";
import { recipe, SCRIPT } from "./support/recipes.ts";
import { serve } from "./support/server.ts";

// They share one virtual environment.
test.describe.configure({ mode: "default" });
const python = (name) => environment(join(ROOT, "target/blogs"), "blogs")(name);

const OUT = "served/course/notes";

function write(scriptFolder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(scratch(name)), { recursive: true });
    writeFileSync(scratch(name), text);
  }
  cpSync(join(ROOT, "dist", SCRIPT), scratch(join(scriptFolder, SCRIPT)));
}

/** It plays at the column's width, and its keys do not also work the site's own shortcuts. */
async function expectAtHome(page, address) {
  await page.goto(address);
  const figure = page.locator("anchored-triangle");
  await expect.poll(() => read(figure, "angle")).toBeGreaterThan(0);
  expect((await figure.boundingBox()).width).toBeGreaterThan(500);
  await press(page, "Pause");
  await figure.evaluate((element) => element.focus());
  for (const key of ["Home", "ArrowRight"]) await page.keyboard.press(key);
  await landed(figure, 1);
  await page.keyboard.press("n");
  await expect.poll(async () => (await read(figure, "points")).length).toBe(10);

  await figure.evaluate((element) => element.setAttribute("views", ""));
  await page.keyboard.press("]");
  await page.getByRole("textbox", { name: "Name" }).click();
  await page.keyboard.type("snap/");
  for (const key of ["ArrowLeft", "Backspace", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  await expect.poll(() => read(figure, "names")).toContain("sna/");
  expect(page.url()).toBe(address);
}

async function expectServed(page, path) {
  const server = await serve(scratch("served"));
  try {
    await expectAtHome(page, `${server.origin}/course/notes/${path}`);
  } finally {
    server.close();
  }
}

test("Hugo", async ({ page }) => {
  const [shortcode, post] = recipe("Hugo");
  write("static", {
    "config.toml": `baseURL = "/course/notes/"`,
    "layouts/_default/single.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
    "layouts/shortcodes/anchored-triangle.html": shortcode,
    "content/posts/sweep.md": `---\ntitle: The sweep\n---\nBefore.\n\n${post}\nAfter.\n`,
  });
  run("hugo", ["--minify", "--destination", OUT]);
  await expectServed(page, "posts/sweep/");
});

test("MkDocs", async ({ page }) => {
  const [settings, post] = recipe("MkDocs");
  write("docs", {
    // Its highlighter would come from a third party.
    "mkdocs.yml": `site_name: Notes\ntheme: { name: mkdocs, highlightjs: false }\n${settings}`,
    "docs/index.md": "# Notes",
    "docs/posts/sweep.md": `# The sweep\n\n${post}\nAfter.\n`,
    "docs/posts/walk.md": "# The walk",
  });
  run(python("mkdocs"), ["build", "--strict", "--site-dir", OUT]);
  await expectServed(page, "posts/sweep/");
});

test("Sphinx", async ({ page }) => {
  const [settings, post] = recipe("Sphinx");
  write("source/_static", {
    "source/conf.py": `html_theme_options = {"navigation_with_keys": True}\n${settings}`,
    "source/index.rst": "Notes\n=====\n\n.. toctree::\n\n   posts/sweep\n   posts/walk\n",
    "source/posts/sweep.rst": `The sweep\n=========\n\n${post}\nAfter.\n`,
    "source/posts/walk.rst": "The walk\n========\n",
  });
  run(python("sphinx-build"), ["--fail-on-warning", "source", OUT]);
  await expectServed(page, "posts/sweep.html");
});

test("pandoc, served and as one file", async ({ page }) => {
  write(OUT, { [`${OUT}/post.md`]: `% The sweep\n\nBefore.\n\n${recipe("pandoc")[0]}\nAfter.\n` });
  const cwd = scratch(OUT);
  run("pandoc", ["--standalone", "post.md", "-o", "post.html"], { cwd });
  await expectServed(page, "post.html");

  const embed = run("pandoc", ["--help"]).match(/--embed-resources/)?.[0] ?? "--self-contained";
  run("pandoc", ["--standalone", embed, "post.md", "-o", scratch("one.html")], { cwd });
  await expectAtHome(page, pathToFileURL(scratch("one.html")).href);
});
