// Redraws the docs' pictures with the product itself: `npm run figures`.

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { chromiumPath } from "../www/tests/support/browsers.ts";

const folder = mkdtempSync(join(tmpdir(), "article-"));
const run = (program: string, ...args: string[]): unknown =>
  execFileSync(program, args, { cwd: folder });
const command = (...args: string[]): unknown =>
  run("cargo", "run", "--quiet", "--manifest-path", resolve("crate/cli/Cargo.toml"), "--", ...args);

command("figure", "--paper", "-o", resolve("docs/figures/paper.svg"));

// The commands are taken from the manual, which therefore cannot drift from its picture.
cpSync("docs/article", folder, { recursive: true });
const manual = readFileSync("docs/command.md", "utf8");
for (const [, line = ""] of manual.matchAll(/^ {4}anchored-triangle (figure .* -o \w+\.\w+)$/gm))
  command(...line.split(" "));
run("pdflatex", "-halt-on-error", "article.tex");
run("pdftoppm", "-png", "-r", "150", "-singlefile", "article.pdf", resolve("docs/figures/article"));
rmSync(folder, { recursive: true });

const server = await preview({ logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
const executablePath = chromiumPath();
const browser = await chromium.launch(executablePath ? { executablePath } : {});
const page = await browser.newPage();
await page.goto(
  `${server.resolvedUrls?.local[0]}#v=1&preset=heptagon&show=triangle,direction,largest,trail`,
);
await page.locator("[aria-label=Undo]:not([aria-disabled])").waitFor();
await page.getByRole("button", { name: "Export" }).click();
await page.getByRole("radio", { name: "GIF" }).check();
await page.getByLabel("Width").fill("440px");
const arriving = page.waitForEvent("download", { timeout: 300_000 });
await page.getByRole("button", { name: "Save", exact: true }).click();
await (await arriving).saveAs("docs/figures/sweep.gif");
await browser.close();
await server.close();
