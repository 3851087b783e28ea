// Making exports, and looking at them.

import { readFileSync } from "node:fs";
import { press } from "./figure.ts";
import { COMMAND } from "./index.ts";
import { run, scratch } from "./programs.ts";

export const draw = (file, args) => run(COMMAND, ["figure", ...args.split(" "), "-o", file]);
export const latex = (file) => run("pdflatex", ["-halt-on-error", "-interaction=batchmode", file]);
export const address = (file, type) =>
  `data:${type};base64,${readFileSync(scratch(file)).toString("base64")}`;

export function rendered(pdf) {
  run("pdftoppm", ["-png", "-r", "288", "-singlefile", pdf, pdf]);
  return address(`${pdf}.png`, "image/png");
}

/** A picture's shape, how dark it is in each of 24 × 24 cells, and its most vivid pixel. */
export function survey(page, source) {
  return page.evaluate(async (source) => {
    const image = Object.assign(new Image(), { src: source });
    await image.decode();
    const context = new OffscreenCanvas(960, 960).getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, 960, 960);
    context.drawImage(image, 0, 0, 960, 960);
    const { data } = context.getImageData(0, 0, 960, 960);
    const cells = Array(576).fill(0);
    let vivid = 0;
    for (let k = 0; k < 960 * 960; k++) {
      const [r, g, b] = data.subarray(4 * k, 4 * k + 3);
      cells[24 * Math.floor(k / 960 / 40) + Math.floor((k % 960) / 40)] +=
        (1 - (r + g + b) / 765) / 1600;
      vivid = Math.max(vivid, Math.max(r, g, b) - Math.min(r, g, b));
    }
    return { aspect: image.width / image.height, width: image.width, cells, vivid };
  }, source);
}

/** The difference between two pictures, as a part of the first one's contrast. */
export function difference({ cells }, other) {
  const ground = cells.toSorted((p, q) => p - q)[cells[0] > 0.5 ? 575 : 0];
  const sum = (values) => values.reduce((total, value) => total + Math.abs(value), 0);
  return (
    sum(cells.map((cell, k) => cell - other.cells[k])) / sum(cells.map((cell) => cell - ground))
  );
}

export const ipeToPdf = (file, pdf) =>
  run("ipetoipe", ["-pdf", file, pdf], { env: { ...process.env, IPELATEXDIR: scratch("latex") } });

export const pagesOf = (pdf) => run("pdftotext", [pdf, "-"]).split("\f").slice(0, -1);

/** In points. */
export const sizeOf = (pdf) =>
  run("pdfinfo", [pdf])
    .match(/Page size: +([\d.]+) x ([\d.]+)/)
    .slice(1)
    .map(Number);

/** Opens the studio's Export dialog, and makes choices in it. */
export async function choose(page, format, { what = "This figure", ...fields } = {}) {
  if (!(await page.locator("#exports").isVisible())) await press(page, "Export");
  await page.getByLabel("What").selectOption({ label: what });
  await page.getByRole("radio", { name: format, exact: true }).check();
  for (const [label, text] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(text);
}

/** Gives the name of the file that an action downloads. */
export async function downloaded(page, action) {
  const arriving = page.waitForEvent("download");
  await action();
  const download = await arriving;
  await download.saveAs(scratch(download.suggestedFilename()));
  return download.suggestedFilename();
}

export async function exported(page, ...choices) {
  await choose(page, ...choices);
  return downloaded(page, () => press(page, "Save"));
}
