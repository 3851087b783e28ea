// What a release needs besides working code: notices, workflows, and one version everywhere.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, ROOT, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

const text = (...path) => readFileSync(join(ROOT, ...path), "utf8");

test("the notices name every crate in the command, and give the licences' own words", () => {
  const notices = text("site/THIRD-PARTY-NOTICES.txt");
  const options = "--package anchored-triangle-cli --edges normal,no-proc-macro --prefix none";
  const tree = run("cargo", ["tree", ...options.split(" ")], { cwd: ROOT });
  const crates = tree.match(/^(?!anchored-triangle)\S+ v\S+/gm);
  expect(crates.length).toBeGreaterThan(50);
  for (const name of crates) expect(notices).toContain(`\n${name} (`);
  for (const name of ["lit-html", "idb", "gifenc", "mediabunny"])
    expect(notices).toContain(
      text("node_modules", name, name === "gifenc" ? "LICENSE.md" : "LICENSE").trim(),
    );
  expect(notices).toMatch(/tiny-skia v.*\(BSD-3-Clause\)\n(.+\n)*\nCopyright .* Google/);
  expect(notices).toMatch(/Tsolomitis.*\n\nThe GUST Font License/);
  expect(notices, "a crate's second licence").toContain("WHATWG");
  expect(text("site/anchored-triangle-studio.html")).toContain("The GUST Font License");
});

test("every script has the licence comment", () => {
  for (const folder of ["dist", "site", "crate/python/anchored_triangle"]) {
    const files = readdirSync(join(ROOT, folder), { recursive: true });
    const scripts = files.filter((name) => name.endsWith(".js"));
    expect(scripts.length).toBeGreaterThan(0);
    expect(files).toContain("THIRD-PARTY-NOTICES.txt");
    for (const name of scripts)
      expect(text(folder, name).slice(0, 1000), name).toMatch(
        /\/\*! .*BSD-3-Clause.*NOTICES\.txt \*\//,
      );
  }
});

test("the workflows pass actionlint", () => {
  expect(run("actionlint", [], { cwd: ROOT })).toBe("");
});

test("npm's version goes to the workspace, its core crate and the citation, and to no dependency", () => {
  for (const name of ["Cargo.toml", "CITATION.cff"]) cpSync(join(ROOT, name), scratch(name));
  writeFileSync(scratch("package.json"), `{ "version": "77.8.9" }`);
  run(join(ROOT, "node_modules/.bin/tsx"), [join(ROOT, "scripts/version.ts")]);
  const before = text("Cargo.toml").split("\n");
  const after = readFileSync(scratch("Cargo.toml"), "utf8").split("\n");
  expect(after.filter((line) => !before.includes(line))).toEqual([
    `version = "77.8.9"`,
    `anchored-triangle = { path = "crate/core", version = "77.8.9" }`,
  ]);
  const { version } = JSON.parse(text("package.json"));
  expect(readFileSync(scratch("CITATION.cff"), "utf8")).toBe(
    text("CITATION.cff").replace(`\nversion: "${version}"`, '\nversion: "77.8.9"'),
  );
});
