// A small real site from each generator, served under a sub-path. It has one post from the recipe in
// docs/embedding.md, and one with the snippets that the studio's Share gives.

import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { marked } from "marked";
import { decode, encode } from "../../studio/link.ts";
import { landed, press, read } from "../support/figure.ts";
import { expect, ROOT, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";
import { environment } from "../support/python.ts";
import { recipe, SCRIPT } from "../support/recipes.ts";
import { serve } from "../support/server.ts";
import { expectWholePost, postWith, snippets } from "../support/sharing.ts";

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

async function expectServed(page, recipePath, sharedPath, shared) {
  const server = await serve(scratch("served"));
  const site = `${server.origin}/course/notes`;
  try {
    await expectAtHome(page, `${site}/${recipePath}`);
    await expect(page.getByText("After.")).toBeVisible();
    await expectWholePost(page, `${site}/${sharedPath}`, shared);
  } finally {
    server.close();
  }
}

/** As the guide says to, where the script is not beside the post. */
const pointedAt = (folder, shared) =>
  shared.map((snippet) =>
    snippet.replace(`src="${SCRIPT}"`, `src="/course/notes/${folder}${SCRIPT}"`),
  );

const titled = (post) => `---\ntitle: The sweep\n---\n\n${post}`;

const between = (recipe) => `Before.\n\n${recipe}\nAfter.\n`;

test("Hugo", async ({ page }) => {
  const [[shortcode, post, settings], shared] = [recipe("Hugo"), await snippets(page)];
  write("static", {
    "config.toml": `baseURL = "/course/notes/"\n${settings}`,
    "layouts/_default/single.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
    "layouts/shortcodes/anchored-triangle.html": shortcode,
    "content/posts/sweep.md": titled(between(post)),
    "content/posts/shared.md": titled(postWith(pointedAt("", shared))),
  });
  run("hugo", ["--minify", "--destination", OUT]);
  await expectServed(page, "posts/sweep/", "posts/shared/index.html", shared);
});

test("Jekyll", async ({ page }) => {
  const shared = await snippets(page);
  write("source/assets", {
    "source/_config.yml": "baseurl: /course/notes\ndefaults: [{ values: { layout: page } }]",
    "source/_layouts/page.html": "<!doctype html><title>{{ page.title }}</title>{{ content }}",
    "source/posts/sweep.md": titled(between(recipe("Jekyll")[0])),
    "source/posts/shared.md": titled(postWith(pointedAt("assets/", shared))),
  });
  run("jekyll", ["build", "--destination", scratch(OUT)], { cwd: scratch("source") });
  await expectServed(page, "posts/sweep.html", "posts/shared.html", shared);
});

test("MkDocs", async ({ page }) => {
  const [[settings, post], shared] = [recipe("MkDocs"), await snippets(page)];
  write("docs", {
    // Its highlighter would come from a third party.
    "mkdocs.yml": `site_name: Notes\ntheme: { name: mkdocs, highlightjs: false }\n${settings}`,
    "docs/index.md": "# Notes",
    "docs/posts/sweep.md": `# The sweep\n\n${between(post)}`,
    "docs/posts/shared.md": `# Shared\n\n${postWith(pointedAt("", shared))}`,
  });
  run(python("mkdocs"), ["build", "--strict", "--site-dir", OUT]);
  await expectServed(page, "posts/sweep/", "posts/shared/index.html", shared);
});

test("Sphinx", async ({ page }) => {
  const [[settings, post], shared] = [recipe("Sphinx"), await snippets(page)];
  const raw = pointedAt("_static/", shared).map(
    (snippet) => `.. raw:: html\n\n${snippet.replace(/^/gm, "   ")}`,
  );
  write("source/_static", {
    "source/conf.py": `html_theme_options = {"navigation_with_keys": True}\n${settings}`,
    "source/index.rst": "Notes\n=====\n\n.. toctree::\n\n   posts/sweep\n   posts/shared\n",
    "source/posts/sweep.rst": `The sweep\n=========\n\n${between(post)}`,
    "source/posts/shared.rst": `Shared\n======\n\n${postWith(raw)}`,
  });
  run(python("sphinx-build"), ["--fail-on-warning", "source", OUT]);
  await expectServed(page, "posts/sweep.html", "posts/shared.html", shared);
});

test("pandoc, served and as one file", async ({ page }) => {
  const shared = await snippets(page);
  write(OUT, {
    [`${OUT}/sweep.md`]: titled(between(recipe("Markdown")[0])),
    [`${OUT}/shared.md`]: titled(postWith(shared)),
  });
  const pandoc = (...args) => run("pandoc", ["--standalone", ...args], { cwd: scratch(OUT) });
  for (const name of ["sweep", "shared"]) pandoc(`${name}.md`, "-o", `${name}.html`);
  await expectServed(page, "sweep.html", "shared.html", shared);

  const embed = run("pandoc", ["--help"]).match(/--embed-resources/)?.[0] ?? "--self-contained";
  pandoc(embed, "sweep.md", "-o", scratch("one.html"));
  await expectAtHome(page, pathToFileURL(scratch("one.html")).href);
});

test("Quarto", async ({ page }) => {
  const shared = await snippets(page);
  write("source/posts", {
    "source/_quarto.yml": "project: { type: website }",
    "source/posts/sweep.qmd": titled(between(recipe("Markdown")[0])),
    "source/posts/shared.qmd": titled(postWith(shared)),
  });
  run("quarto", ["render", "source"]);
  cpSync(scratch("source/_site"), scratch(OUT), { recursive: true });
  expect(existsSync(scratch(`${OUT}/posts/${SCRIPT}`)), "Quarto copies the script").toBe(true);
  await expectServed(page, "posts/sweep.html", "posts/shared.html", shared);
});

test("a link survives Markdown's autolinking, whatever its names end in", () => {
  const signs = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~é", "&amp;"];
  for (const sign of signs) {
    const state = {
      points: [
        [0, 0],
        [4, 0],
        [1, 3],
      ],
      names: [`${sign}o`, `q${sign}`, `p${sign}`],
    };
    const link = `https://studio.example/#${encode(state)}`;
    expect(link).toMatch(/[a-z\d]$/i);
    const input = `See ${link}. Or ${link}`;
    for (const html of [
      marked(input),
      run("cmark-gfm", ["--extension", "autolink"], { input }),
      run("pandoc", ["--from", "markdown+autolink_bare_uris"], { input }),
    ]) {
      const found = Array.from(html.matchAll(/href="(.*?)"/g), ([, href]) =>
        href.replaceAll("&amp;", "&"),
      );
      expect(found, sign).toEqual([link, link]);
    }
    expect(decode(link.split("#")[1]).names).toEqual(state.names);
  }
});
