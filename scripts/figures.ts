// Redraws the docs' pictures, and those for links to the site, with the product itself: `npm run figures`.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { chromiumPath } from "../www/tests/support/browsers.ts";
import { figureCommands, galleryRows, ON_WHITE } from "./manual.ts";
import { PREVIEW_SIZE, PREVIEWS } from "./previews.ts";

const folder = mkdtempSync(join(tmpdir(), "article-"));
const run = (program: string, ...args: string[]): unknown =>
  execFileSync(program, args, { cwd: folder });
const command = (...args: string[]): unknown =>
  run("cargo", "run", "--quiet", "--manifest-path", resolve("crate/cli/Cargo.toml"), "--", ...args);

/** On white, so that it can be read on a dark page too. */
function drawSvg(name: string, options: string[]): void {
  const svg = String(command("figure", ...options, "--format", "svg", "-o", "-"));
  writeFileSync(`docs/figures/${name}.svg`, svg.replace("<svg ", `<svg ${ON_WHITE} `));
}

function drawPng(pdf: string, page: number, name: string): void {
  const options = ["-png", "-r", "150", "-f", `${page}`, "-singlefile"];
  run("pdftoppm", ...options, pdf, resolve(`docs/figures/${name}`));
}

// The commands are taken from the manual, which therefore cannot drift from its pictures.
cpSync("docs/examples", folder, { recursive: true });
drawSvg("paper", ["--paper"]);
mkdirSync("docs/figures/layers", { recursive: true });
for (const [name, options] of galleryRows()) drawSvg(`layers/${name}`, options);
for (const line of figureCommands("docs/guide.md")) command(...line);
run("pdflatex", "-halt-on-error", "article.tex");
drawPng("article.pdf", 1, "article");
drawPng("talk.pdf", 10, "slide");
rmSync(folder, { recursive: true });

const server = await preview({ logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
const executablePath = chromiumPath();
const browser = await chromium.launch(executablePath ? { executablePath } : {});
const page = await browser.newPage();
await page.goto(
  `${server.resolvedUrls?.local[0]}#v=1&preset=heptagon&show=triangle,direction,largest,trail`,
);
// The studio clears the link from its address, and then notes the figure in its history.
await page.waitForFunction(() => !location.hash && history.state);
await page.getByRole("button", { name: "Export" }).click();
await page.getByLabel("What").selectOption("film");
await page.getByRole("radio", { name: "GIF" }).check();
await page.getByLabel("Width").fill("440px");
const arriving = page.waitForEvent("download", { timeout: 300_000 });
await page.getByRole("button", { name: "Save", exact: true }).click();
await (await arriving).saveAs("docs/figures/sweep.gif");

await page.setViewportSize(PREVIEW_SIZE);
for (const [name, { words, figure }] of Object.entries(PREVIEWS)) {
  await page.goto("about:blank");
  await page.setContent(`<body style="display: grid; grid-template: 100vh / 700px 1fr; margin: 0; font: 32px Times, serif">
    <anchored-triangle ${figure} style="--at-font-size: 22px"></anchored-triangle>
    <div style="align-self: center; padding: 0 30px">
      <p style="margin: 0; font-size: 72px; line-height: 1.05; text-wrap: balance">${words}</p>
      <p style="color: #696b70"><i>anchored triangle</i></p>
    </div>`);
  await page.addScriptTag({ path: "dist/anchored-triangle-full.min.js" });
  await page.evaluate(() => document.querySelector("anchored-triangle")?.ready);
  await page.screenshot({ path: `www/previews/${name}.jpg`, quality: 88 });
}
await browser.close();
await server.close();
