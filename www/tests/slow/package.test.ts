// The packages, installed and used outside the checkout.

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as vite from "vite";
import { expect, NINE_GON, ROOT, test } from "../support/index.ts";
import { run } from "../support/programs.ts";
import { serve } from "../support/server.ts";

const tool = (name) => join(ROOT, "node_modules/.bin", name);

const REPOSITORY = pathToFileURL(ROOT).href;

// These share the checkout's build folder, which spares compiling every dependency again.
const env = {
  ...process.env,
  CARGO_TARGET_DIR: resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target"),
};

test.describe.configure({ mode: "default" });

let cwd = "";

test.beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "anchored-triangle-"));
  writeFileSync(join(cwd, "package.json"), `{ "type": "module" }`);
});

test.afterEach(() => rmSync(cwd, { recursive: true }));

async function expectUsable(page) {
  const use = `await init(); console.log(solve(${JSON.stringify(NINE_GON)}).inscribed.area);`;
  writeFileSync(
    join(cwd, "main.ts"),
    `import { init, solve } from "anchored-triangle"; import "anchored-triangle/element"; ${use}
    const area: number | undefined = globalThis.document?.querySelector("anchored-triangle")?.result?.inscribed.area;`,
  );
  run(tool("tsc"), ["--strict", "--noEmit", "--module", "nodenext", "main.ts"], { cwd });
  expect(
    run(
      "node",
      ["--input-type=module", "-e", `import { init, solve } from "anchored-triangle"; ${use}`],
      { cwd },
    ),
  ).toContain("6920000");
  expect(
    run(
      "node",
      [
        "--input-type=commonjs",
        "-e",
        `const { init, solve } = require("anchored-triangle"); (async () => { ${use} })()`,
      ],
      { cwd },
    ),
  ).toContain("6920000");

  writeFileSync(
    join(cwd, "index.html"),
    `<link rel="icon" href="data:,"><script type="module" src="./main.ts"></script>
    <anchored-triangle show="results" src="data:,0 0 6 0 0 6"></anchored-triangle>`,
  );
  const config = {
    root: cwd,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  };
  await vite.build(config);
  const [built, development] = [
    await serve(join(cwd, "dist")),
    await (await vite.createServer(config)).listen(),
  ];
  try {
    for (const address of [built.origin, development.resolvedUrls.local[0]]) {
      await page.goto(address);
      await expect(page.getByRole("row", { name: "Largest triangle" })).toContainText("18");
    }
    await page.goto("about:blank");
  } finally {
    built.close();
    await development.close();
  }
}

test("the tarball is clean, and runs in Node and in a Vite app", async ({ page }) => {
  // From a copy, since packing would otherwise rebuild dist/ under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const copy = join(cwd, "copy");
  for (const name of ["dist", "README.md", "LICENSE"])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const tarball = run("npm", ["pack", "--silent", copy], { cwd }).trim();
  expect(run(tool("publint"), ["--strict", tarball], { cwd })).toContain("All good");
  run(tool("attw"), ["--no-definitely-typed", tarball], { cwd });
  run("npm", ["install", `./${tarball}`], { cwd });
  const notices = join(cwd, "node_modules/anchored-triangle/dist/THIRD-PARTY-NOTICES.txt");
  expect(readFileSync(notices, "utf8")).toContain("lit-html");
  await expectUsable(page);
});

test("the manifest and the reference name every attribute", async () => {
  const { modules } = JSON.parse(readFileSync(join(ROOT, "dist/custom-elements.json"), "utf8"));
  const element = modules[0].declarations.find(({ tagName }) => tagName === "anchored-triangle");
  const { AnchoredTriangleElement } = await import("../../../dist/element.js");
  expect(element.attributes.map(({ name }) => name).sort()).toEqual(
    AnchoredTriangleElement.observedAttributes.toSorted(),
  );
  const reference = readFileSync(join(ROOT, "docs/embedding.md"), "utf8");
  for (const { name } of [
    ...element.attributes,
    ...element.events,
    ...element.cssProperties,
    ...element.cssParts,
  ]) {
    expect(reference).toContain(`\`${name}\``);
  }
});

test("a git URL installs and runs", async ({ page }) => {
  run("npm", ["install", `git+${REPOSITORY}`], { cwd, env });
  await expectUsable(page);
});

test("cargo installs the command from git, and packages the core", () => {
  const options = ["--locked", "--profile", "unoptimised", "--root", cwd];
  run("cargo", ["install", "--git", REPOSITORY, ...options], { cwd, env });
  expect(run(join(cwd, "bin/anchored-triangle"), ["solve", "--preset", "nine-gon"])).toContain(
    "6920000",
  );
  run("cargo", ["package", "--package", "anchored-triangle", "--allow-dirty"], { cwd: ROOT, env });
});
