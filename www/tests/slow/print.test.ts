// What a journal and a lecturer ask of the exports.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { figureCommands } from "../../../scripts/manual.ts";
import { VIEWS } from "../../shared/views.ts";
import {
  address,
  draw,
  exported,
  ipeToPdf,
  latex,
  pagesOf,
  rendered,
  sizeOf,
  survey,
} from "../support/exports.ts";
import { studio } from "../support/figure.ts";
import { COMMAND, command, expect, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

const CENTIMETRE = 72 / 2.54;

const text = (file) => readFileSync(scratch(file), "utf8");

const fontsOf = (pdf) => run("pdffonts", [pdf]).trim().split("\n").slice(2);

const stepCount = (...args) =>
  run(COMMAND, ["steps", ...args])
    .trim()
    .split("\n").length;

/** The height of each word's box, in points, and whether all are on the page. */
function words(pdf) {
  const [width, height] = sizeOf(pdf);
  const boxes = [
    ...run("pdftotext", ["-bbox", pdf, "-"]).matchAll(
      /xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"/g,
    ),
  ].map((box) => box.slice(1).map(Number));
  return {
    heights: boxes.map(([, top, , bottom]) => bottom - top),
    fit: boxes.every(
      ([left, top, right, bottom]) =>
        left >= 0 && right <= width && top + bottom > 0 && top + bottom < 2 * height,
    ),
  };
}

test("the manual's article compiles without a warning, with every font embedded", () => {
  cpSync("docs/examples", scratch(), { recursive: true });
  for (const line of figureCommands("docs/guide.md")) run(COMMAND, line);
  expect(fontsOf("paper.pdf")).toEqual([
    expect.stringMatching(/^[A-Z]{6}\+NewCM\S+ +CID Type 0C +Identity-H +yes yes yes/),
  ]);
  latex("article.tex");
  expect(text("article.log")).not.toMatch(/warning|overfull/i);
  for (const font of fontsOf("article.pdf")) expect(font).toMatch(/Type (1|0C) .* yes yes /);
  const pages = pagesOf("article.pdf");
  expect(pages).toHaveLength(1);
  for (const word of ["Łódź", "enclosing", "turns"]) expect(pages[0]).toContain(word);
});

test("a size is exactly the page, and its letters are readable and on it", async ({ page }) => {
  const figure = "--preset nine-gon --angle 50 --show triangle,direction,numbers,best";
  for (const [size, expected] of [
    ["--width 8cm --height 6cm", [8 * CENTIMETRE, 6 * CENTIMETRE]],
    ["--width 35mm", [3.5 * CENTIMETRE]],
    ["--height 7in", [undefined, 504]],
    ["--width 100pt --height 400pt", [100, 400]],
    ["--width 80cm", [80 * CENTIMETRE]],
    ["--width 1200px --height 630px", [900, 472.5]],
  ]) {
    for (const file of ["f.pdf", "t.tex", "f.ipe", "f.svg"]) draw(file, `${figure} ${size}`);
    latex("t.tex");
    ipeToPdf("f.ipe", "i.pdf");
    const svg = await page.evaluate(
      async (src) => {
        const image = document.body.appendChild(
          Object.assign(new Image(), { src, style: "position: absolute" }),
        );
        await image.decode();
        const { width, height } = image.getBoundingClientRect();
        return [0.75 * width, 0.75 * height];
      },
      address("f.svg", "image/svg+xml"),
    );
    for (const sides of [sizeOf("f.pdf"), sizeOf("t.pdf"), sizeOf("i.pdf"), svg])
      for (const k of [0, 1])
        expect(sides[k], size).toBeCloseTo(expected[k] ?? sizeOf("f.pdf")[k], 1);
    const { heights, fit } = words("f.pdf");
    expect(fit, size).toBe(true);
    expect(Math.min(...heights), size).toBeGreaterThan(
      Math.max(6.9, (Math.max(...svg) / 100) * 1.2),
    );
  }
  for (const [size, width] of [
    ["1200px --height 630px", 1200],
    ["1in --height 0.525in", 300],
  ]) {
    draw("f.png", `${figure} --width ${size}`);
    const picture = await survey(page, address("f.png", "image/png"));
    expect([picture.width, Math.round(picture.width / picture.aspect)]).toEqual([
      width,
      Math.round(0.525 * width),
    ]);
  }
  const tiny = command([
    "figure",
    "--preset",
    "square",
    "--show",
    "plot",
    "--width",
    "2cm",
    "-o",
    scratch("f.pdf"),
  ]);
  expect(tiny.stderr).toMatch(/so small a page, the least type is \d\.\d pt/);
  expect(words("f.pdf").fit).toBe(true);
});

test("a width in TeX's points fills a column without overfilling it", () => {
  const isOverfull = (width, file) => {
    draw(file, `--preset nine-gon --width ${width}`);
    const figure = file.endsWith(".pdf") ? `\\includegraphics{${file}}` : `\\input{${file}}`;
    writeFileSync(
      scratch("column.tex"),
      String.raw`\documentclass{article}\usepackage{tikz}\textwidth=252pt
      \begin{document}\begin{figure}\centering${figure}\end{figure}\end{document}`,
    );
    latex("column.tex");
    return /overfull/i.test(text("column.log"));
  };
  for (const file of ["f.tex", "f.pdf"])
    expect([isOverfull("252pt", file), isOverfull("252.0texpt", file)]).toEqual([true, false]);
  expect(sizeOf("f.pdf")[0]).toBeCloseTo((252 * 72) / 72.27, 2);
  draw("f.svg", "--preset nine-gon --width 252texpt");
  expect(text("f.svg")).toContain('width="251.059pt"');
});

test("a subscript is at least 7 pt in every format for print", () => {
  writeFileSync(scratch("named.csv"), "x,y,name\n0,0,p_1\n4,0,v_{max}\n1,3,q_i");
  for (const file of ["f.pdf", "t.tex", "f.ipe"]) draw(file, "named.csv --show names --width 8cm");
  latex("t.tex");
  ipeToPdf("f.ipe", "i.pdf");
  for (const pdf of ["f.pdf", "t.pdf", "i.pdf"]) {
    const xml = run("pdftohtml", ["-xml", "-stdout", "-zoom", "3", "-noroundcoord", pdf]);
    const sizes = Array.from(xml.matchAll(/<fontspec .*?size="(.*?)"/g), ([, size]) => size / 3);
    // TeX's point is a little smaller than PDF's.
    expect(Math.min(...sizes), pdf).toBeGreaterThan(6.95);
    expect(Math.min(...sizes), pdf).toBeLessThan(0.8 * Math.max(...sizes));
  }
});

test("the paper's figure is as light in black and white in a column as in colour on a page", async ({
  page,
}) => {
  const darkness = async (args) => {
    draw("f.pdf", `--paper ${args}`);
    const { cells } = await survey(page, rendered("f.pdf"));
    const right = cells.filter((_, k) => k % 24 >= 15 && k >= 3 * 24 && k < 21 * 24);
    return right.reduce((sum, cell) => sum + cell) / right.length;
  };
  const usual = await darkness("--width 16cm");
  const column = await darkness("--theme print --width 252texpt");
  expect(column).toBeLessThan(1.25 * usual);
  expect(column).toBeGreaterThan(0.5 * usual);
  expect(await darkness("--theme print --width 252texpt --family 24")).toBeLessThan(0.7 * column);
});

test("SVG looks the same with no fonts, and its words are still text", async ({ page }) => {
  draw("f.svg", "--preset nine-gon --show largest,numbers,plot");
  await page.setContent(text("f.svg"));
  const before = await page.screenshot();
  await expect(page.locator("text", { hasText: "area 6,920,000" })).toHaveCount(1);
  await page.locator("text").evaluateAll((all) => all.map((text) => text.remove()));
  expect(before.equals(await page.screenshot())).toBe(true);
  await page.locator(".at-lettering").evaluateAll((all) => all.map((letters) => letters.remove()));
  expect(before.equals(await page.screenshot())).toBe(false);
});

test("slides are 16:9, state the problem, tell each step, and end on the answer, for every algorithm", () => {
  const algorithms = command(["solve", "--help"])
    .stdout.replace(/\s+/g, " ")
    .match(/One of (.*?) \[/)[1]
    .replace(" (unreliable)", "")
    .split(", ");
  expect(algorithms.length).toBeGreaterThan(5);
  for (const algorithm of algorithms) {
    draw("s.pdf", `--preset nine-gon --steps --algorithm ${algorithm}`);
    const [[problem, ...pages], [width, height]] = [pagesOf("s.pdf"), sizeOf("s.pdf")];
    expect(problem).toMatch(/The problem\s+Find the largest triangle/);
    expect(problem).not.toMatch(/Step \d|return the largest/);
    // A miss is a surprise for the last slide.
    expect(problem.includes("area 6,920,000")).toBe(algorithm !== "dobkin-snyder");
    const count = stepCount("--preset", "nine-gon", "--algorithm", algorithm);
    expect(width / height).toBeCloseTo(16 / 9, 4);
    expect(pages.map((page) => page.match(/Step (\d+) of/)[1])).toEqual(
      Array.from({ length: count }, (_, k) => `${k + 1}`),
    );
    for (const page of pages) expect(page).toContain("return the largest triangle noted");
    expect(pages.at(-1)).toContain(
      algorithm === "dobkin-snyder" ? "area 6,867,000" : "area 6,920,000",
    );
    expect(words("s.pdf").fit).toBe(true);
  }
});

test("slides of layers that hold still are not one picture over and over", () => {
  for (const show of ["--family 60", "--show largest", "--show plot"]) {
    draw("s.pdf", `--preset regular:5 --steps ${show}`);
    // The picture alone, without the words.
    run("pdftoppm", ["-r", "40", "-W", "130", "-H", "120", "s.pdf", "p"]);
    const pictures = pagesOf("s.pdf").map((_, k) =>
      readFileSync(scratch(`p-${`${k + 1}`.padStart(2, "0")}.ppm`), "base64"),
    );
    expect(new Set(pictures).size, show).toBeGreaterThan(0.7 * pictures.length);
  }
});

test("beamer has an overlay a step, alone or in a talk, and Ipe a view a step", () => {
  const count = stepCount("--preset", "square");
  for (const file of ["steps.tex", "steps.ipe"]) draw(file, "--preset square --steps");
  writeFileSync(
    scratch("talk.tex"),
    String.raw`\documentclass{beamer}\usepackage{tikz}\usetheme{Madrid}\begin{document}
    \begin{frame}Before\end{frame}\input{steps}\begin{frame}After\end{frame}\end{document}`,
  );
  for (const file of ["steps.tex", "talk.tex"]) latex(file);
  ipeToPdf("steps.ipe", "views.pdf");
  const steps = ["The problem", ...Array.from({ length: count }, (_, k) => `Step ${k + 1} of`)];
  const told = (pdf) =>
    pagesOf(pdf).map((page) => page.match(/The problem|Step \d+ of|Before|After/g).join());
  expect([told("steps.pdf"), told("views.pdf"), told("talk.pdf")]).toEqual([
    steps,
    steps,
    ["Before", ...steps, "After"],
  ]);
  expect([words("steps.pdf").fit, words("talk.pdf").fit]).toEqual([true, true]);
});

test("TikZ compiles with the largest family, and says when it will not", () => {
  const make = (...args) =>
    command([
      "figure",
      "--preset",
      "nine-gon",
      "--family",
      "10000",
      ...args,
      "-o",
      scratch("f.tex"),
    ]).stderr;
  expect(make()).toBe("");
  latex("f.tex");
  expect(make("--steps")).toContain("more than pdflatex has memory for");
});

test("every algorithm's slides can be set in full", () => {
  for (const algorithm of [
    "kallus",
    "jin",
    "boyce",
    "keikha",
    "keikha-quadratic",
    "dobkin-snyder",
    "brute-force",
  ]) {
    draw("talk.pdf", `--preset sliver --algorithm ${algorithm} --steps`);
    expect(pagesOf("talk.pdf").join()).not.toContain("□");
    draw("talk.tex", `--preset sliver --algorithm ${algorithm} --steps`);
    expect(readFileSync(scratch("talk.tex"), "utf8")).not.toContain("?");
  }
});

test("the stable layer names the 9-gon's three, and one is the greedy walk's trap", () => {
  draw("stable.pdf", "--preset nine-gon --show stable");
  expect(
    pagesOf("stable.pdf")[0]
      .match(/[\d,.]+/g)
      .sort(),
  ).toEqual(["6,841,000", "6,867,000", "6,920,000"]);
});

test("every export has both layers, with their labels", async ({ page }) => {
  const args = "--preset nine-gon --corners 4 --show largest,around,parallelogram";
  for (const ending of ["pdf", "tex", "ipe"]) draw(`${ending}.${ending}`, args);
  latex("tex.tex");
  ipeToPdf("ipe.ipe", "ipe.pdf");
  await studio(page, "preset=nine-gon&corners=4&show=largest,around,parallelogram");
  for (const file of ["pdf.pdf", "tex.pdf", "ipe.pdf", await exported(page, "PDF")])
    for (const words of ["smallest around", "smallest parallelogram", "largest"])
      expect(pagesOf(file)[0], file).toContain(words);

  draw("alone.pdf", "--preset nine-gon --corners 4 --show around");
  expect(pagesOf("alone.pdf")[0].trim()).toMatch(/^smallest around\narea [\d,]+$/);
});

test("a map's areas are set with their unit", () => {
  writeFileSync(scratch("field.csv"), "lon,lat\n10,60\n10.004,60\n10.004,60.002\n10,60.002");
  draw("field.json", "field.csv");
  for (const ending of ["pdf", "tex"]) draw(`${ending}.${ending}`, "field.json --show largest");
  latex("tex.tex");
  for (const file of ["pdf.pdf", "tex.pdf"]) expect(pagesOf(file)[0]).toMatch(/area 24,870 m[²2]/);
});

test("beamer slides of the first screen compile, with their trail", () => {
  draw("s.tex", "--preset heptagon --steps --show trail,largest");
  latex("s.tex");
  expect(pagesOf("s.pdf")).toHaveLength(1 + stepCount("--preset", "heptagon"));
});

test("the paper's figure has the width that it is given", () => {
  draw("wide.pdf", "--paper --width 17cm");
  expect(sizeOf("wide.pdf")[0]).toBeCloseTo(17 * CENTIMETRE, 2);
});

test("the fullest beamer frame of every preset and view fits in pdflatex's memory", () => {
  const presets = "heptagon nine-gon dodecagon triangle square sliver regular random:40 cloud:500";
  const frames = presets.split(" ").flatMap((preset) =>
    Object.values(VIEWS).map(({ show }) => {
      const layers = show.replace(" code", "").replaceAll(" ", ",");
      const line = `figure --preset ${preset} --steps --show ${layers} -o - --format tex`;
      const { stdout, stderr } = command(line.split(" "));
      expect(stderr, line).toBe("");
      const all = stdout.match(/\{\\setbeamertemplate.*?\\end\{frame\}\}/gs);
      const fullest = all.reduce((one, other) => (one.length > other.length ? one : other));
      // beamer holds the whole frame while it sets any one overlay, so the last alone will do.
      return fullest.replace("{frame}", `{frame}<${fullest.match(/\\only</g).length}>`);
    }),
  );
  writeFileSync(
    scratch("talk.tex"),
    `\\documentclass{beamer}\\usepackage{tikz}\\begin{document}${frames.join("\n")}\\end{document}`,
  );
  latex("talk.tex");
  expect(pagesOf("talk.pdf")).toHaveLength(frames.length);
});
