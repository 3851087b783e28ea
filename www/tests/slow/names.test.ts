// The user's names for points, in every picture format.

import { readFileSync } from "node:fs";
import { draw, ipeToPdf, latex, pagesOf } from "../support/exports.ts";
import { command, expect, test } from "../support/index.ts";
import { HOSTILE, table } from "../support/names.ts";
import { scratch } from "../support/programs.ts";

test("names stay text in PDF, TikZ and Ipe", () => {
  table([...HOSTILE, "p_1"]);
  for (const file of ["f.pdf", "t.tex", "f.ipe"])
    draw(file, "points.csv --show names --width 16cm");
  latex("t.tex");
  ipeToPdf("f.ipe", "i.pdf");
  const printed = (pdf) => pagesOf(pdf)[0].replace(/\s/g, "");
  for (const name of HOSTILE) expect(printed("f.pdf")).toContain(name.replaceAll(" ", ""));
  for (const pdf of ["t.pdf", "i.pdf"])
    for (const part of [String.raw`\input{x}`, "<imgsrc=x", "50%&$#", "{{x}}]]>"])
      expect(printed(pdf)).toContain(part);
  expect(readFileSync(scratch("t.tex"), "utf8")).toContain("{$p_{1}$}");
});

test("any letter compiles in LaTeX, and one that is lacking gets a note", () => {
  const letters = Array.from({ length: 0x400 - 0x21 }, (_, k) => String.fromCodePoint(0x21 + k));
  const rows = Array.from({ length: 50 }, (_, k) => letters.slice(20 * k, 20 * k + 20).join(""));
  table([...rows, ...rows.slice(0, 9).map((row) => `x_{${row}}`), "Ω_é", "β'_{i+1}"]);
  draw("t.tex", "points.csv --show names");
  latex("t.tex");
  expect(readFileSync(scratch("t.log"), "utf8")).not.toContain("Missing character");

  const note = (file) =>
    command(["figure", scratch("points.csv"), "--show", "names", "-o", scratch(file)]).stderr;
  table(["Zürich", "Łódź", "Sa\u0303o"]);
  for (const file of ["f.pdf", "f.svg", "f.png", "f.tex", "f.ipe"]) expect(note(file)).toBe("");
  table(["Zürich", "東", "Łódź"]);
  for (const file of ["f.pdf", "f.svg", "f.png", "f.tex", "f.ipe"])
    expect(note(file)).toContain("has no “東”");
});
