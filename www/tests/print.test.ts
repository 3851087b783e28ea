// What a journal and a lecturer ask of the exports.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { address, draw, ipeToPdf, latex, pagesOf, sizeOf, survey } from "./support/exports.ts";
import { COMMAND, command, expect, test } from "./support/index.ts";
import { run, scratch } from "./support/programs.ts";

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
  const manual = readFileSync("docs/command.md", "utf8");
  for (const file of ["article.tex", "towns.csv"])
    copyFileSync(`docs/article/${file}`, scratch(file));
  const commands = [
    ...manual.matchAll(/^ {4}anchored-triangle figure (.*) -o (\w+\.(?:pdf|tex))$/gm),
  ];
  for (const [, args, file] of commands) draw(file, args);
  expect(fontsOf("paper.pdf")).toEqual([
    expect.stringMatching(/^[A-Z]{6}\+NewCM\S+ +CID Type 0C +Identity-H +yes yes yes/),
  ]);
  latex("article.tex");
  expect(text("article.log")).not.toMatch(/warning|overfull/i);
  for (const font of fontsOf("article.pdf")) expect(font).toMatch(/Type (1|0C) .* yes yes /);
  const pages = pagesOf("article.pdf");
  expect(pages).toHaveLength(1);
  for (const word of ["Łódź", "largest", "turns"]) expect(pages[0]).toContain(word);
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

test("plots go under the polygon, or alone", async ({ page }) => {
  const boxes = async (show) => {
    draw("f.svg", `--preset nine-gon --show ${show}`);
    await page.setContent(text("f.svg"));
    return page
      .locator(".polygon, .curve, .stair-a")
      .evaluateAll((all) => all.map((part) => [part.getAttribute("class"), part.getBBox().y]));
  };
  const order = (found) => found.sort((p, q) => p[1] - q[1]).map(([name]) => name);
  expect(order(await boxes("triangle,staircase,plot"))).toEqual(["polygon", "curve", "stair-a"]);
  await expect(page.locator(".now")).toHaveCount(1);
  expect(order(await boxes("plot"))).toEqual(["curve"]);
  await expect(page.locator(".now")).toHaveCount(0);
  expect(order(await boxes("staircase"))).toEqual(["stair-a"]);
});

test("slides are 16:9, tell each step, and end on the answer, for every algorithm", () => {
  const algorithms = command(["solve", "--help"])
    .stdout.replace(/\s+/g, " ")
    .match(/One of (.*?) \[/)[1]
    .replace(" (unreliable)", "")
    .split(", ");
  expect(algorithms.length).toBeGreaterThan(5);
  for (const algorithm of algorithms) {
    draw("s.pdf", `--preset nine-gon --steps --algorithm ${algorithm}`);
    const [pages, [width, height]] = [pagesOf("s.pdf"), sizeOf("s.pdf")];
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
  const steps = Array.from({ length: count }, (_, k) => `Step ${k + 1} of`);
  const told = (pdf) => pagesOf(pdf).map((page) => page.match(/Step \d+ of|Before|After/g).join());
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
