// The browser's storage and history fail in each of the ways that they can, and no drawing is lost.

import { readFileSync } from "node:fs";
import {
  draw,
  example,
  expectShown,
  kept,
  listedDrawings,
  listedNames,
  pickFile,
  points,
  replacing,
} from "../support/drawings.ts";
import {
  allowFaults,
  clearStorage,
  dropConnections,
  reloadUnlessWarned,
  setFaults,
} from "../support/faults.ts";
import { press, read, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";

test.beforeEach(({ page }) => allowFaults(page));

test("a failed save says so and offers the file, until one succeeds", async ({ page, server }) => {
  const session = await page.context().newCDPSession(page);
  const limit = (quota) =>
    session.send("Storage.overrideQuotaForOrigin", { origin: server.origin, ...quota });
  await limit({ quotaSize: 1 });
  await studio(page);
  const drawing = await draw(page);
  await expect(page.locator("#unsaved")).toContainText("could not be saved");
  const arriving = page.waitForEvent("download");
  await page.locator("#unsaved").getByRole("button", { name: "Download it" }).click();
  expect(JSON.parse(readFileSync(await (await arriving).path(), "utf8")).points).toEqual(drawing);
  await limit({});
  await page.mouse.click(850, 300);
  await expect(page.locator("#unsaved")).toBeHidden();
});

test("an edit that could not be saved still outlives a reload", async ({ page }) => {
  await studio(page);
  await draw(page);
  await kept(page);
  await setFaults(page, "database-full", "local-full");
  await page.mouse.click(850, 300);
  const drawing = await points(page);
  await expect(page.locator("#unsaved")).toContainText("storage is full");
  await page.reload();
  await expectShown(page, drawing);
  await expect(page.locator("#unsaved")).toBeVisible();
});

test("with all storage blocked it says so, and a reload still has the drawing", async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await studio(page);
  const drawing = await draw(page);
  await expect(page.locator("#unsaved")).toContainText("blocked");
  await page.reload();
  await expectShown(page, drawing);
});

test("closing the tab warns, but only while a drawing would be lost", async ({ page }) => {
  await studio(page);
  await setFaults(page, "blocked");
  expect(await reloadUnlessWarned(page)).toBe("reloaded");
  const drawing = await draw(page);
  await example(page, "Square");
  await expect(page.locator("#unsaved")).toContainText("An earlier drawing");

  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe("beforeunload");
  await (await warning).dismiss();
  expect(await listedDrawings(page)).toEqual([expect.stringContaining("Not saved")]);
  expect(await kept(page)).toEqual([drawing]);

  await setFaults(page);
  await kept(page);
  await expect(page.locator("#unsaved")).toBeHidden();
  expect(await reloadUnlessWarned(page)).toBe("reloaded");
  expect(await kept(page)).toEqual([drawing]);
});

test("with only the database full, a drawing waits for the next visit", async ({ page }) => {
  await studio(page);
  await setFaults(page, "database-full");
  const drawing = await draw(page);
  await example(page, "Square");
  expect(await reloadUnlessWarned(page)).toBe("reloaded");
  expect(await kept(page)).toEqual([drawing]);
  await setFaults(page);
  await kept(page);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

/** As a new tab finds them, with no help from this tab's memory or history. */
async function keptForOthers(page) {
  await listedDrawings(page);
  const other = await page.context().newPage();
  await studio(other);
  return kept(other);
}

test("a connection that dies with no event is opened again", async ({ page }) => {
  await studio(page);
  await draw(page);
  await kept(page);
  await dropConnections(page);
  await page.mouse.click(850, 300);
  const drawing = await points(page);
  expect([drawing.length, await keptForOthers(page)]).toEqual([4, [drawing]]);
  await expect(page.locator("#unsaved")).toBeHidden();
});

for (const [next, act] of Object.entries({
  "a reload": (page) => reloadUnlessWarned(page),
  "opening an example": (page) => example(page, "Square"),
})) {
  test(`storage is cleared with no event, and the drawing outlives ${next}`, async ({ page }) => {
    await studio(page);
    const drawing = await draw(page);
    await kept(page);
    await dropConnections(page);
    await clearStorage(page);
    await act(page);
    expect(await keptForOthers(page)).toEqual([drawing]);
  });
}

test.describe("a drawing too large for the tab's history", () => {
  test.beforeEach(async ({ page }) => {
    await studio(page);
    const rows = Array.from({ length: 30_000 }, (_, k) => [k, k * k]).join("\n");
    await replacing(page, () => pickFile(page, "large.csv", rows));
    await listedDrawings(page);
    await page.keyboard.press("Escape");
  });

  test("is saved again when the browser says that its storage is cleared", async ({ page }) => {
    const saved = await page.evaluateHandle(() => ({
      again: new Promise((resolve) => {
        const { put } = IDBObjectStore.prototype;
        IDBObjectStore.prototype.put = function (...given) {
          this.transaction.addEventListener("complete", () => resolve());
          return put.apply(this, given);
        };
      }),
    }));
    await clearStorage(page);
    await saved.evaluate(({ again }) => again);
    await page.reload();
    await expect.poll(() => read(page.locator("#figure"), "pointCount")).toBe(30_000);
  });

  test("is reported as lost, if the browser did not say so", async ({ page }) => {
    await dropConnections(page);
    // Leaving the page is a last chance to notice, which this takes away.
    await setFaults(page, "blocked-until-reload");
    await clearStorage(page);
    await page.reload();
    await expect(page.locator("#notice")).toContainText("“large.csv” is no longer in this browser");
    await expect(page.locator("#notice")).not.toContainText("unchanged");
  });
});

test("a file is saved although the history refuses a new entry", async ({ page }) => {
  await studio(page);
  await setFaults(page, "history-full");
  await replacing(page, () => pickFile(page, "a.csv", "0,0\n4,0\n0,4"));
  await expect(page.locator("#notice")).toBeHidden();
  const opened = await points(page);
  expect([opened.length, await keptForOthers(page)]).toEqual([3, [opened]]);
});

for (const isGranted of [true, false]) {
  test(`persistent storage is asked for once there is real work; granted: ${isGranted}`, async ({
    page,
  }) => {
    await page.addInitScript((isGranted) => {
      window.asked = 0;
      navigator.storage.persist = async () => Boolean(++asked) && isGranted;
      navigator.storage.persisted = async () => asked > 0 && isGranted;
    }, isGranted);
    await page.clock.setFixedTime(0);
    await studio(page);
    await page.mouse.click(100, 300);
    expect(await points(page)).toHaveLength(10);
    await draw(page, 0, 2);
    expect(await page.evaluate(() => asked)).toBe(0);
    await page.mouse.click(850, 300);
    expect(await page.evaluate(() => asked)).toBe(1);
    await page.mouse.click(850, 400);
    await listedDrawings(page);
    await expect(page.getByText("does not promise to keep")).toBeVisible({ visible: !isGranted });
    expect(await page.evaluate(() => asked)).toBe(1);
  });
}

test("changing an example counts as real work after a minute", async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => Boolean(++asked);
  });
  await page.clock.setFixedTime(0);
  await studio(page);
  for (const [seconds, asked] of [
    [0, 0],
    [59, 0],
    [61, 1],
  ]) {
    await page.clock.setFixedTime(1000 * seconds);
    await page.mouse.click(100, 200 + 100 * asked + 3 * seconds);
    expect(await page.evaluate(() => window.asked)).toBe(asked);
  }
});

// Clearing the storage aborts whatever transaction is under way, at any moment.
for (const method of ["getAll", "count", "get", "put"]) {
  test(`a transaction that is aborted during ${method} is no uncaught error`, async ({ page }) => {
    await studio(page);
    const drawing = await draw(page);
    await kept(page);
    await page.addInitScript((method) => {
      const original = IDBObjectStore.prototype[method];
      window.aborted = new Promise((resolve) => {
        IDBObjectStore.prototype[method] = function (...given) {
          IDBObjectStore.prototype[method] = original;
          const request = original.apply(this, given);
          this.transaction.addEventListener("abort", resolve);
          this.transaction.abort();
          return request;
        };
      });
    }, method);
    await page.reload();
    await expectShown(page, drawing);
    await page.mouse.click(850, 300);
    const edited = await points(page);
    expect(await kept(page)).toEqual([edited]);
    await page.evaluate(() => aborted.then(() => {}));
  });
}

for (const faults of [["database-full"], ["database-full", "history-full"], ["blocked"]]) {
  test(`Redo outlives a reload, and names stay apart: ${faults}`, async ({ page }) => {
    await studio(page);
    await setFaults(page, ...faults);
    for (const _ of [1, 2]) await replacing(page, () => pickFile(page, "a.csv", "0,0\n4,0\n0,4"));
    expect(await listedNames(page)).toEqual(["a.csv (2)", "a.csv"]);
    await page.locator("#drawings .delete").last().click();
    await expect(page.getByRole("button", { name: "Put back" })).toBeVisible();
    await page.keyboard.press("Escape");
    await page.mouse.click(850, 200);
    const edited = await points(page);
    await press(page, "Undo");
    await page.reload();
    await press(page, "Redo");
    expect([edited.length, await points(page)]).toEqual([4, edited]);
  });
}
