// All of the drawings as one file, and back.

import { expectAccessible } from "../support/axe.ts";
import {
  backup,
  draw,
  kept,
  listedDrawings,
  openDrawing,
  pickFile,
  points,
  replacing,
  state,
} from "../support/drawings.ts";
import { allowFaults, setFaults } from "../support/faults.ts";
import { press, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";

const outcome = (page) => page.locator("#drawings").getByRole("status");

const TRIANGLE = { name: "A", changed: "2030-01-31", figure: "v=1&points=0,0;4,0;0,4" };

const file = (fields) =>
  JSON.stringify(
    { format: "anchored-triangle-drawings", version: 1, drawings: [TRIANGLE], ...fields },
    null,
    2,
  );

/** Each card's words, and the whole figure that it opens. */
async function everything(page, readable) {
  const all = await listedDrawings(page);
  for (let index = 0; index < readable; index++) {
    await openDrawing(page, index);
    all.push(await state(page));
  }
  return [...all, await openDrawing(page, readable, { isDownload: true })];
}

test("a backup brings every drawing to another browser, whole and only once", {
  tag: "@slow",
}, async ({ page, browser, server }) => {
  await page.goto(server.add("/blank.html", "<!doctype html>"));
  await page.evaluate(() => localStorage.setItem("anchored-triangle:unreadable", "v=9&future"));
  await studio(page);
  const table = 'x,y,name\n0,0,"<b>A</b> & ""B"""\n0.30000000000000004,1e-7,東\n0,4,p_1\n';
  await replacing(page, () => pickFile(page, "<i>towns.csv", table));
  await draw(page, 0, 5);
  const text = await backup(page);

  const elsewhere = await browser.newPage({ baseURL: server.origin });
  await studio(elsewhere);
  await listedDrawings(elsewhere);
  await expect(elsewhere.getByRole("button", { name: "Download a backup" })).toBeDisabled();
  const choosing = elsewhere.waitForEvent("filechooser");
  await press(elsewhere, "Open a backup");
  await (await choosing).setFiles({ name: "b.json", mimeType: "", buffer: Buffer.from(text) });
  await expect(outcome(elsewhere)).toContainText("Added 3 drawings");
  await expectAccessible(elsewhere);
  await pickFile(elsewhere, "b.json", text);
  await expect(outcome(elsewhere)).toContainText("already");
  await elsewhere.reload();
  expect(await everything(elsewhere, 2)).toEqual(await everything(page, 2));
  await elsewhere.close();
});

test("a backup has the steps that were undone", async ({ page, browser, server }) => {
  await studio(page);
  const three = await draw(page);
  for (const _ of three) await press(page, "Undo");
  const elsewhere = await browser.newPage({ baseURL: server.origin });
  await studio(elsewhere);
  await pickFile(elsewhere, "b.json", await backup(page));
  await expect(outcome(elsewhere)).toContainText("Added 1 drawing");
  await openDrawing(elsewhere, 0);
  for (const _ of three) await press(elsewhere, "Redo");
  expect(await points(elsewhere)).toEqual(three);
  await elsewhere.close();
});

test("an older backup never replaces a drawing", async ({ page }) => {
  await studio(page);
  const before = await draw(page);
  const text = await backup(page);
  await page.mouse.click(850, 300);
  const after = await points(page);
  await pickFile(page, "b.json", text);
  await expect(outcome(page)).toContainText("Added 1 drawing ");
  await pickFile(page, "b.json", text);
  await expect(outcome(page)).toContainText("Skipped 1 drawing ");
  await expect(page.locator(".card b")).toHaveText(["Drawing 1", "Drawing 1 (2)"]);
  expect(await kept(page)).toEqual([after, before]);
});

test("with storage blocked, a backup has the drawings of this visit", async ({ page }) => {
  await allowFaults(page);
  await studio(page);
  await setFaults(page, "blocked");
  const drawn = [await draw(page), await draw(page, 40)];
  const text = await backup(page);
  await setFaults(page);
  const elsewhere = await page.context().browser().newPage();
  await elsewhere.goto(page.url());
  await listedDrawings(elsewhere);
  await pickFile(elsewhere, "b.json", text);
  await expect(outcome(elsewhere)).toContainText("Added 2");
  expect(await kept(elsewhere)).toEqual(drawn.reverse());
  await elsewhere.close();
});

test("a backup opens after an editor has saved it again", async ({ page }) => {
  await studio(page);
  const named = (name) => file({ drawings: [{ ...TRIANGLE, name }] });
  const wide = (name) => Buffer.from(`\ufeff${named(name)}`, "utf16le");
  for (const [name, content] of Object.entries({
    Windows: `\ufeff${named("Windows").replaceAll("\n", "\r\n")}`,
    "é little": wide("é little"),
    "é big": wide("é big").swap16(),
    Sorted: JSON.stringify(
      JSON.parse(named("Sorted")),
      ["changed", "drawings", "figure", "format", "name", "version"],
      10,
    ),
    Short: JSON.stringify(JSON.parse(named("Short"))),
  })) {
    await pickFile(page, "b.json", content);
    await expect(page.locator(".card", { hasText: name })).toContainText("3 points");
  }
});

test("a damaged backup says what is wrong, and adds nothing", async ({ page }) => {
  await studio(page);
  const second = (fields) => file({ drawings: [TRIANGLE, { ...TRIANGLE, ...fields }] });
  for (const [content, reason] of [
    [file().slice(0, -9), "cut short"],
    [file({ version: 2 }), "newer version"],
    [file({ version: "1" }), "no version"],
    [file({ drawings: {} }), "no list"],
    [file({ drawings: [null] }), "drawing 1 has no name"],
    [second({ figure: 7 }), "drawing 2 has no figure"],
    ...[null, { past: 7 }, { past: ["v=1&points=0,1e200"], future: [] }].map((history) => [
      second({ history }),
      "drawing 2 has a damaged history",
    ]),
    [second({ changed: "01/02/2030" }), "drawing 2 has no date"],
  ]) {
    await pickFile(page, "b.json", content);
    await expect(outcome(page)).toContainText(reason);
    await expect(page.locator(".card")).toHaveCount(0);
  }
  await pickFile(page, "b.json", second({ name: "B", figure: "v=1&preset=blob" }));
  await expect(outcome(page)).toContainText("1 drawing cannot be opened");
  await expect(page.locator(".card")).toHaveCount(2);
});

test("emptied drawings with the same name are different drawings", async ({ page }) => {
  const emptied = (changed, points) => {
    const history = { past: [`v=3&points=${points}`], future: [] };
    return file({ drawings: [{ name: "A", changed, figure: "v=3&points=", history }] });
  };
  await studio(page);
  await pickFile(page, "b.json", emptied("2030-01-30", "0,0;4,0;0,4"));
  await expect(page.locator(".card b")).toHaveText(["A"]);
  const later = emptied("2030-01-31", "0,0;5,0;0,5");
  await pickFile(page, "b.json", later);
  await expect(page.locator(".card b")).toHaveText(["A (2)", "A"]);
  await pickFile(page, "b.json", later);
  await expect(outcome(page)).toContainText("already");
  await openDrawing(page, 0);
  await press(page, "Undo");
  expect((await points(page)).flat()).toEqual([0, 0, 5, 0, 0, 5]);
});
