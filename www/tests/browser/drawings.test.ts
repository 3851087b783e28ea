// Nothing that the user has made is lost.

import { readFileSync } from "node:fs";
import { expectAccessible } from "../support/axe.ts";
import {
  draw,
  example,
  expectShown,
  kept,
  listedDrawings,
  listedNames,
  openDrawing,
  pickFile,
  points,
  replacing,
  state,
} from "../support/drawings.ts";
import { drag, onPage, openPaper, press, pressOption, read, studio } from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";

test("links in other tabs leave a drawing alone", { tag: "@slow" }, async ({ page, context }) => {
  await studio(page);
  const drawing = await draw(page);
  for (const link of ["preset=square", "points=0,0;6,0;7,4"])
    await studio(await context.newPage(), link);
  await page.reload();
  await expectShown(page, drawing);
  expect(await kept(page)).toEqual([drawing]);
});

test("each tab has its own drawing, even where both began with the same", async ({
  page,
  context,
}) => {
  await studio(page);
  const first = await draw(page);
  await kept(page);
  const other = await context.newPage();
  await other.goto("/site/");
  await expectShown(other, first);
  await other.mouse.click(850, 300);
  const second = await points(other);
  expect(second).toHaveLength(4);
  for (const [tab, expected] of [
    [other, second],
    [page, first],
  ]) {
    await tab.reload();
    await expectShown(tab, expected);
  }
  expect(await listedNames(page)).toEqual(["Drawing 1 (2)", "Drawing 1"]);
  expect(await kept(page)).toEqual([second, first]);
});

test("examples and files overwrite nothing, and make no copies", { tag: "@slow" }, async ({
  page,
}) => {
  await studio(page);
  const first = await draw(page);
  await example(page, "Square");
  await page.mouse.click(100, 300);
  const square = await points(page);
  await example(page, /^Regular 12-gon/);
  await page.reload();
  await expect.poll(async () => (await state(page))?.preset).toBe("dodecagon");
  const second = await draw(page, 40);
  await page
    .locator("#file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("0,0\n4,0\n0,4") });
  await expectShown(page, [
    [0, 0],
    [4, 0],
    [0, 4],
  ]);
  await page.evaluate(() => history.back());
  await expectShown(page, second);
  await page.mouse.click(850, 300);
  const changed = await points(page);
  // The new point goes into the nearest edge.
  expect(changed.toSpliced(2, 1)).toEqual(second);
  expect(await kept(page)).toEqual([
    changed,
    [
      [0, 0],
      [4, 0],
      [0, 4],
    ],
    square,
    first,
  ]);
});

const canPress = async (page, name) =>
  (await page.getByRole("button", { name, exact: true, disabled: false }).count()) > 0;

test("one Undo too many does nothing, and the drawing is stored as it was", async ({ page }) => {
  const figure = await studio(page);
  const original = await draw(page, 0, 5);
  await example(page, "Square");
  await openDrawing(page, 0);
  const corner = await onPage(figure, original[1]);
  await drag(page, corner, [corner[0] + 30, corner[1] - 40]);
  const dragged = await points(page);
  expect(dragged).not.toEqual(original);
  for (const _ of [1, 2]) await page.keyboard.press("Control+z");
  expect(await points(page)).toEqual(original);
  expect(await kept(page)).toEqual([original]);
  await press(page, "Redo");
  expect(await kept(page)).toEqual([dragged]);
});

for (const [way, comeBack] of Object.entries({
  "a reload": (page) => page.reload().then(() => page),
  Back: async (page) => {
    await example(page, "Square");
    await replacing(page, () => page.goBack());
    return page;
  },
  "closing the tab": async (page) => {
    await listedDrawings(page);
    const other = await page.context().newPage();
    await page.close();
    await other.goto("/site/");
    await expect(other.locator("#figure"), "a new tab passes over it").toHaveAttribute("autoplay");
    await openDrawing(other, 0);
    return other;
  },
})) {
  test(`Undo empties a drawing, and after ${way} Redo brings all of it back`, {
    tag: "@slow",
  }, async ({ page }) => {
    await studio(page);
    const five = await draw(page, 0, 5);
    for (let k = 0; k < 7; k++) await page.keyboard.press("Control+z");
    expect([await points(page), await canPress(page, "Undo")]).toEqual([[], false]);
    const tab = await comeBack(page);
    await expect(tab.locator(".hint")).toContainText("Press Redo");
    expect(await listedDrawings(tab)).toEqual([expect.stringContaining("can refill it")]);
    await tab.keyboard.press("Escape");
    for (const count of [1, 2, 3, 4, 5]) {
      await press(tab, "Redo");
      expect(await points(tab)).toEqual(five.slice(0, count));
    }
    expect([await canPress(tab, "Redo"), await kept(tab)]).toEqual([false, [five]]);
  });
}

test("Undo and Redo act only on the drawing that is open", async ({ page }) => {
  await studio(page);
  const first = await draw(page, 0, 5);
  await press(page, "Undo");
  const second = await draw(page, 40);
  expect(await canPress(page, "Redo")).toBe(false);
  for (let k = 0; k < 6; k++) await page.keyboard.press("Control+z");
  await press(page, "Redo");
  expect(await kept(page)).toEqual([second.slice(0, 1), first.slice(0, 4)]);
  await press(page, "Redo");
  expect(await kept(page)).toEqual([first, second.slice(0, 1)]);
});

test("a mistake can be undone after looking elsewhere, and so can Clear all after a reload", async ({
  page,
}) => {
  const figure = await studio(page);
  await replacing(page, () => pickFile(page, "far.csv", "500,500\n900,500\n500,900\n800,800"));
  const original = await points(page);
  await figure.evaluate((element) => element.focus());
  for (const key of ["]", "Delete"]) await page.keyboard.press(key);
  await example(page, "Square");
  await openDrawing(page, 0);
  await press(page, "Undo");
  expect([await points(page), await canPress(page, "Undo")]).toEqual([original, false]);

  await pressOption(page, "Type coordinates", "Clear all");
  await page.reload();
  await expect(page.locator(".hint")).toContainText("Press Undo");
  await press(page, "Undo");
  const [[x, y], box] = [await onPage(figure, original[3]), await figure.boundingBox()];
  expect([x > box.x && x < box.width, y > box.y && y < box.height]).toEqual([true, true]);
  expect(await kept(page)).toEqual([original]);
});

test("deleting every point is stored too, and can be undone", { tag: "@slow" }, async ({
  page,
}) => {
  await studio(page);
  const three = await draw(page);
  for (let k = 0; k < 3; k++) for (const key of ["]", "Delete"]) await page.keyboard.press(key);
  expect(await listedDrawings(page)).toEqual([expect.stringContaining("can refill it")]);
  await page.keyboard.press("Escape");
  for (let k = 0; k < 3; k++) await press(page, "Undo");
  expect(await kept(page)).toEqual([three]);
});

test("no two drawings get the same name", async ({ page }) => {
  await studio(page);
  for (const _ of [1, 2]) {
    await example(page, "Square");
    await page.mouse.click(100, 300);
    await replacing(page, () => pickFile(page, "a.csv", "0,0\n4,0\n0,4"));
  }
  const names = ["a.csv (2)", "Square, changed (2)", "a.csv", "Square, changed"];
  expect(await listedNames(page)).toEqual(names);
  await page.getByRole("button", { name: "Rename" }).last().click();
  await page.keyboard.type("a.csv\n");
  await expect(page.locator("#drawings .outcome")).toContainText("so this one is “a.csv (3)”");
  await expect(page.locator(".card b")).toHaveText(names.with(3, "a.csv (3)"));
});

test("a file that is opened twice is two drawings, and Undo does not mix them up", {
  tag: "@slow",
}, async ({ page }) => {
  await studio(page);
  for (const name of ["one.csv", "two.csv"])
    await replacing(page, () => pickFile(page, name, "0,0\n4,0\n0,4"));
  const original = await points(page);
  await page.mouse.click(850, 200);
  await press(page, "Undo");
  await page.mouse.click(850, 300);
  const changed = await points(page);
  expect(await listedDrawings(page)).toEqual(
    ["two.csv", "one.csv"].map((name) => expect.stringContaining(name)),
  );
  expect(await kept(page)).toEqual([changed, original]);
});

test("the last edit before a reload is kept, with the angle and the layers", async ({ page }) => {
  await studio(page, "preset=nine-gon&angle=77");
  for (const x of [100, 130, 160]) await page.mouse.click(x, 200 + x);
  const work = await state(page);
  await page.reload();
  await expect.poll(() => state(page)).toEqual(work);
  await openPaper(page, "left");
  await page.goBack();
  await expect.poll(() => state(page)).toEqual(work);
  expect(await kept(page)).toHaveLength(1);
});

test("a large drawing's angle is remembered without copying its points", { tag: "@slow" }, async ({
  page,
}) => {
  await studio(page);
  const figure = page.locator("#figure");
  const buffer = Buffer.from(Array.from({ length: 30_000 }, (_, k) => [k, k * k]).join("\n"));
  await page.locator("#file").setInputFiles({ name: "large.csv", mimeType: "text/csv", buffer });
  await expect.poll(() => read(figure, "pointCount")).toBe(30_000);
  await press(page, "Drawings");
  await expect(page.locator(".card")).toHaveCount(1);
  await figure.evaluate((figure) => {
    Object.defineProperty(figure, "state", { get: () => reportError(new Error("copied")) });
    figure.pause();
    figure.angle = 77;
  });
  await expect.poll(() => page.evaluate(() => history.state?.state?.angle)).toBe(77);
  await page.reload();
  await expect.poll(() => read(figure, "pointCount")).toBe(30_000);
  const { points: _, ...brief } = await state(page);
  expect(brief.angle).toBe(77);
  expect(await read(figure, "briefState")).toEqual(brief);
});

test("Back and Forward move between the figures that were opened", async ({ page }) => {
  await studio(page);
  const shown = [NINE_GON, await draw(page)];
  await example(page, "Square");
  shown.push(await points(page));
  await page.evaluate(() => location.assign("#v=1&points=0,0;6,0;7,4"));
  shown.push([
    [0, 0],
    [6, 0],
    [7, 4],
  ]);
  await expectShown(page, shown[3]);
  for (const [move, place] of [
    ["goBack", 2],
    ["goBack", 1],
    ["goBack", 0],
    ["goForward", 1],
    ["reload", 1],
    ["goForward", 2],
    ["goForward", 3],
  ]) {
    await page[move]();
    await expectShown(page, shown[place]);
  }
});

test("only the user deletes, and can put it back", async ({ page }) => {
  await studio(page);
  const [first, second] = [await draw(page), await draw(page, 30)];
  await press(page, "Drawings");
  const buttons = page.locator("#drawings .delete");
  for (const k of [0, 1]) {
    await buttons.nth(k).click();
    await expect(buttons.nth(k)).toHaveText("Put back");
  }
  await expectAccessible(page);
  await buttons.nth(1).click();
  await expect(buttons).toHaveText(["Put back", "Delete"]);
  expect(await points(page)).toEqual(second);
  await page.keyboard.press("Escape");
  expect(await kept(page)).toEqual([first]);

  await listedDrawings(page);
  for (const name of ["Delete", "Put back", "Close"]) await press(page, name);
  await page.mouse.click(850, 300);
  expect([await points(page)], "it is still the one drawing").toEqual(await kept(page));
});

test("Back shows a deleted drawing, and does not put it back in the list", {
  tag: "@slow",
}, async ({ page }) => {
  await studio(page);
  const drawing = await draw(page);
  await example(page, "Square");
  await listedDrawings(page);
  await press(page, "Delete");
  await expect(page.locator("#drawings .delete")).toHaveText("Put back");
  await page.keyboard.press("Escape");
  await page.goBack();
  await expectShown(page, drawing);
  expect(await kept(page)).toEqual([]);
});

test("all three keys of the first release are taken in, once", { tag: "@slow" }, async ({
  page,
  server,
}) => {
  await page.goto(server.add("/blank.html", "<!doctype html>"));
  await page.evaluate(() =>
    Object.assign(localStorage, {
      "anchored-triangle": "v=1&angle=30&points=0,0;4,0;0,4",
      "anchored-triangle:previous": "v=1&points=0,0;5,0;0,5",
      "anchored-triangle:unreadable": "v=9&future",
    }),
  );
  await page.goto("/site/");
  await expectShown(page, [
    [0, 0],
    [4, 0],
    [0, 4],
  ]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.reload();
  await expectShown(page, [
    [0, 0],
    [4, 0],
    [0, 4],
  ]);
  await press(page, "Drawings");
  await expect(page.locator(".card b")).toHaveText([
    "My drawing",
    "My previous drawing",
    "Earlier work",
  ]);
  await page.locator(".card").nth(1).click();
  await expectShown(page, [
    [0, 0],
    [5, 0],
    [0, 5],
  ]);
  await press(page, "Drawings");
  const arriving = page.waitForEvent("download");
  await page.locator(".card").nth(2).click();
  expect(readFileSync(await (await arriving).path(), "utf8")).toBe("v=9&future");
});

test("an autosave from a newer version is reported and kept", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("anchored-triangle", "v=9&future"));
  await page.goto("/site/");
  await expect(page.locator("#notice")).toContainText("newer version");
  await press(page, "Drawings");
  await expect(page.locator(".card")).toContainText("cannot be opened");
});

test("another reading, chosen while the first is being saved, makes no second drawing", {
  tag: "@slow",
}, async ({ page }) => {
  await studio(page);
  await page.evaluate(() => {
    const query = navigator.locks.query.bind(navigator.locks);
    const released = new Promise((resolve) => Object.assign(window, { letSave: resolve }));
    navigator.locks.query = () => released.then(query);
  });
  const buffer = Buffer.from("[0, 4, 1, 0, 0, 3]");
  await page.locator("#file").setInputFiles({ name: "flat.txt", mimeType: "text/plain", buffer });
  await page.getByRole("button", { name: "as all the x and then all the y" }).click();
  const chosen = [
    [0, 0],
    [4, 0],
    [1, 3],
  ];
  await expectShown(page, chosen);
  await page.evaluate(() => letSave());
  expect(await kept(page)).toEqual([chosen]);
});

test("an edit made while another figure is opening is kept", { tag: "@slow" }, async ({ page }) => {
  await studio(page);
  const own = await draw(page);
  const edited = [...own, [1, 1]];
  await page.locator("#figure").evaluate((figure) => {
    const open = figure.open.bind(figure);
    figure.open = async (...input) => {
      await new Promise((resolve) => Object.assign(window, { letOpen: resolve }));
      delete figure.open;
      return open(...input);
    };
  });
  await example(page, "Square");
  await page.locator("#figure").evaluate((figure, points) => {
    figure.points = points;
  }, edited);
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)).then(letOpen));
  await expect.poll(async () => (await state(page)).preset).toBe("square");
  expect(await kept(page)).toEqual([edited]);
});
