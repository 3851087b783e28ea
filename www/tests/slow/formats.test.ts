// Every picture format, opened by the program that it is for.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  address,
  difference,
  draw,
  ipeToPdf,
  latex,
  rendered,
  survey,
} from "../support/exports.ts";
import { expect, NINE_GON, ROOT, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

const FIGURES = {
  "the paper's left panel": "--preset dodecagon --show triangle,direction",
  "the paper's right panel": "--preset nine-gon --family 240",
  "every layer, in print":
    "--preset cloud:30:2 --angle 100 --theme print --show triangle,direction,best,enclosing,pivot,numbers,largest,smallest,grid",
  "a sized figure with both plots":
    "--preset nine-gon --angle 200 --width 9cm --show triangle,balance,plot,staircase",
  "the paper's figure": "--paper --height 2in",
  "a shape with a hole": `${join(ROOT, "docs/examples/pond.wkt")} --angle 60 --show triangle,largest`,
  "a dark figure":
    "--preset nine-gon --angle 60 --theme dark --show triangle,direction,trail,pivot --family 40",
};

for (const [name, args] of Object.entries(FIGURES)) {
  test(`SVG, PDF, PNG, TikZ and Ipe agree on ${name}`, async ({ page }) => {
    for (const file of ["f.svg", "f.pdf", "f.png", "tikz.tex", "f.ipe"]) draw(file, args);
    draw("other.svg", "--preset regular:5");
    latex("tikz.tex");
    ipeToPdf("f.ipe", "ipe.pdf");
    const svg = await survey(page, address("f.svg", "image/svg+xml"));
    for (const pdf of ["f.pdf", "f.png", "tikz.pdf", "ipe.pdf"]) {
      const picture = await survey(
        page,
        pdf === "f.png" ? address(pdf, "image/png") : rendered(pdf),
      );
      expect(picture.aspect, pdf).toBeCloseTo(svg.aspect, 1);
      expect(difference(svg, picture), pdf).toBeLessThan(0.15);
      expect(picture.vivid > 50, pdf).toBe(!args.includes("print"));
    }
    expect(
      difference(svg, await survey(page, address("other.svg", "image/svg+xml"))),
    ).toBeGreaterThan(0.5);
  });
}

test("figures are tightly cropped, at any scale of input", async ({ page }) => {
  for (const scale of [1e-300, 1, 1e146]) {
    writeFileSync(
      scratch("points.csv"),
      NINE_GON.map((point) => point.map((x) => x * scale)).join("\n"),
    );
    draw("f.svg", "points.csv --angle 30");
    await page.setContent(readFileSync(scratch("f.svg"), "utf8"));
    const [drawn, view] = await page
      .locator("svg")
      .evaluate((svg) =>
        [svg.getBBox(), svg.viewBox.baseVal].map(({ width, height }) => [width, height]),
      );
    for (const k of [0, 1]) expect(Math.abs(view[k] - drawn[k])).toBeLessThan(10);

    draw("f.tex", "points.csv --angle 30");
    const tikz = readFileSync(scratch("f.tex"), "utf8");
    expect(tikz).toContain("\\path[triangle] (a) -- (b) -- (c) -- cycle;");
    expect(Number(tikz.match(/rectangle \(([\d.]+)/)[1])).toBeCloseTo(8, -0.6);
  }
  writeFileSync(
    scratch("paper.tex"),
    "\\documentclass{article}\\usepackage{tikz}\\begin{document}Before \\input{f} after\\end{document}",
  );
  latex("paper.tex");
  expect(run("pdftotext", ["paper.pdf", "-"])).toMatch(/Before[\s\S]*after/);
});
