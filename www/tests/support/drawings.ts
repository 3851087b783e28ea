// The studio's list of drawings, as its user works it.

import { readFileSync } from "node:fs";
import { press, read } from "./figure.ts";
import { expect } from "./index.ts";

export const state = (page) => read(page.locator("#figure"), "state");
export const points = (page) =>
  page.locator("#figure").evaluate((figure) => figure.ready?.then(() => figure.points));
export const expectShown = (page, expected) => expect.poll(() => points(page)).toEqual(expected);

const SPOTS = [
  [300, 600],
  [700, 550],
  [500, 200],
  [250, 300],
  [750, 300],
];

/** On an empty sheet. */
export async function draw(page, shift = 0, count = 3) {
  await press(page, "New");
  for (const [x, y] of SPOTS.slice(0, count)) await page.mouse.click(x + shift, y);
  expect(await points(page)).toHaveLength(count);
  return points(page);
}

export async function example(page, name) {
  await press(page, "Examples");
  await page.locator("#presets").getByRole("button", { name }).click();
}

export const pickFile = (page, name, content) =>
  page
    .locator("#file")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

export const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true }),
    );
  }, text);

/** Does something, and waits for the figure's points to be replaced. */
export async function replacing(page, action) {
  const before = await page.locator("#figure").evaluateHandle((figure) => figure.version);
  await action();
  await page.waitForFunction((before) => window.figure.version !== before, before);
}

async function downloadedText(page, action) {
  const arriving = page.waitForEvent("download");
  await action();
  return readFileSync(await (await arriving).path(), "utf8");
}

/** The text of each drawing's card, the latest first. It leaves the list open. */
export async function listedDrawings(page) {
  await page.locator("#figure").evaluate((figure) => figure.ready);
  if (!(await page.locator("#drawings").isVisible())) await press(page, "Drawings");
  await expect(page.locator("#drawings li").first()).toBeVisible();
  return page.locator("#drawings .card").allTextContents();
}

export const listedNames = async (page) =>
  (await listedDrawings(page)).map((text) => text.trim().split("\n")[0]);

/** A drawing that cannot be opened is downloaded instead, and this gives its text. */
export async function openDrawing(page, index, { isDownload = false } = {}) {
  await listedDrawings(page);
  const click = () => page.locator("#drawings .card").nth(index).click();
  return (isDownload ? downloadedText : replacing)(page, click);
}

/** The text of the backup file. */
export async function backup(page) {
  await listedDrawings(page);
  const text = await downloadedText(page, () => press(page, "Download a backup"));
  await page.keyboard.press("Escape");
  return text;
}

/** The points of each drawing in the list, the latest first, found by opening it. */
export async function kept(page) {
  const all = [];
  for (const index of (await listedDrawings(page)).keys()) {
    await openDrawing(page, index);
    all.push(await page.locator("#figure").evaluate((figure) => figure.points));
  }
  await page.keyboard.press("Escape");
  return all;
}
