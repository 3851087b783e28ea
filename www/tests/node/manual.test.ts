// The README and docs say what the product does. ../slow/python.test.ts runs their Python.

import { cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { galleryRows, ON_WHITE, PAGES, programs, transcripts } from "../../../scripts/manual.ts";
import { LAYER_NAMES, PLOT_NAMES } from "../../generated/catalogue.ts";
import { onPath } from "../support/browsers.ts";
import { COMMAND, expect, needs, ROOT, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";
import { replayed } from "../support/terminal.ts";

const text = (path) => readFileSync(path, "utf8");

test.beforeEach(() => cpSync("docs/examples", scratch(), { recursive: true }));

test("every command prints what the manual shows", () => {
  needs(onPath("python3"), "python3");
  const all = PAGES.flatMap(transcripts);
  const prompts = (source) => source.match(/^ *\$ anchored-triangle /gm).length;
  expect(prompts(all.join("\n")), "none is skipped").toBe(prompts(PAGES.map(text).join("\n")));
  for (const transcript of all) expect(replayed(transcript)).toBe(transcript);
});

test("the JavaScript prints what the manual shows", () => {
  const [[code, printed]] = programs("docs/api.md", "js");
  const options = { cwd: ROOT, env: { ...process.env, FORCE_COLOR: "0" } };
  expect(run("node", ["--input-type=module", "--eval", code], options)).toBe(printed);
});

test("the gallery has a current picture of every layer", () => {
  const rows = galleryRows();
  expect(rows.map(([name]) => name).sort()).toEqual([...LAYER_NAMES, ...PLOT_NAMES].sort());
  const draw = (options) => run(COMMAND, ["figure", ...options, "--format", "svg", "-o", "-"]);
  for (const [name, options] of rows) {
    const picture = text(`docs/figures/layers/${name}.svg`).replace(`${ON_WHITE} `, "");
    expect(picture === draw(options), `\`npm run figures\` redraws ${name}`).toBe(true);
    const hidden = options.map((word, k) =>
      options[k - 1] === "--show" ? word.replace(name, "") : word,
    );
    expect(picture === draw(hidden), `${name} can be seen in its picture`).toBe(false);
  }
});

test("every link in the manual leads somewhere", () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const anchors = (page) => Array.from(text(page).matchAll(/^#+ (.*)/gm), ([, name]) => slug(name));
  for (const page of PAGES) {
    const prose = text(page)
      .replace(/^```.*?^```$/gms, "")
      .replace(/`[^`\n]*`/g, "");
    for (const [, link, image] of prose.matchAll(/\]\((?!https:)(.*?)\)|<img src="(.*?)"/g)) {
      const [path, anchor] = (link ?? image).split("#");
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(target), `${page}: ${path}`).toBe(true);
      if (anchor) expect(anchors(target), `${page}: ${link}`).toContain(anchor);
    }
  }
});
