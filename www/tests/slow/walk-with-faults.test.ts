// A seeded random walk of drawing, undoing and reloading, while the browser's storage fails.
// Whatever the user has drawn, and has not deleted, can still be opened.

import { seeded } from "../../../bench/random.ts";
import { init, preset } from "../../../dist/index.js";
import { decode } from "../../studio/link.ts";
import {
  backup,
  example,
  kept,
  listedDrawings,
  openDrawing,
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
import { press, pressOption, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";

const ACTIONS = 150;

const FAULTS = [["blocked"], ["database-full"], ["database-full", "local-full"], ["history-full"]];

/**
 * What the user may expect to find, worked out from what was on screen and nothing else: each drawing
 * as it was last seen. Points are text here.
 */
class Promises {
  made = [];
  #isEdited = false;

  /** Undo and Redo are edits too. */
  edit(before) {
    // To change a drawing is to give up the version that was opened.
    if (!this.#isEdited) this.delete(before);
    this.#isEdited = true;
  }

  leave(shown) {
    if (this.#isEdited) this.made.push(shown);
    this.#isEdited = false;
  }

  delete(version) {
    this.made = this.made.filter((made) => made !== version);
  }

  /** Cleared storage takes all but the drawing on screen. */
  keepOnly(shown) {
    this.made = this.made.filter((made) => made === shown);
  }

  broken(found, shown) {
    const all = this.#isEdited ? [...this.made, shown] : this.made;
    return all.filter((version) => !found.includes(version));
  }
}

async function walk(page, seed) {
  await init();
  await allowFaults(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 800, height: 600 });
  const figure = await studio(page);
  const [random, promises, trail] = [seeded(seed), new Promises(), []];
  const any = (choices) => choices[Math.floor(random() * choices.length)];
  const shown = async () => String(await points(page));
  const expectKept = async (found) =>
    expect(promises.broken(found, await shown()), trail.join("\n")).toEqual([]);

  const edit = async (action) => {
    const before = await shown();
    await action();
    const after = await shown();
    if (after !== before) promises.edit(before);
  };
  const keys = async (...names) => {
    await figure.evaluate((element) => element.focus());
    for (const name of names) await page.keyboard.press(name);
  };
  const can = (name) => page.getByRole("button", { name, disabled: false }).count();
  const travel = async (name, key) => {
    for (let times = any([1, 1, 2, 7]); times > 0; times--) {
      if (!(await can(name))) return;
      await edit(() => keys(key));
    }
  };
  const leave = async (action) => {
    promises.leave(await shown());
    await replacing(page, action);
  };
  const reload = async () => {
    const before = [await shown(), await can("Redo")];
    if ((await reloadUnlessWarned(page)) === "reloaded") promises.leave(before[0]);
    expect([await shown(), await can("Redo")], trail.join("\n")).toEqual(before);
  };
  /** With the storage working again. */
  const listed = async () => {
    await setFaults(page);
    return (await listedDrawings(page)).length;
  };
  const check = async () => {
    const { drawings = [] } = (await listed()) ? JSON.parse(await backup(page)) : {};
    await page.keyboard.press("Escape");
    const states = drawings.map(({ figure }) => decode(figure));
    await expectKept(states.map((state) => String(state.points ?? preset(state.preset))));
    expect(new Set(drawings.map(({ name }) => name)).size).toBe(drawings.length);
  };
  const reopen = async (isToDelete) => {
    const count = await listed();
    if (count) await leave(() => openDrawing(page, Math.floor(random() * count)));
    if (count && isToDelete) {
      promises.delete(await shown());
      await listed();
      await page.locator("#drawings li:has([aria-current]) .delete").click();
      await expect(page.getByRole("button", { name: "Put back" })).toBeVisible();
    }
    await page.keyboard.press("Escape");
  };

  const add = async () => {
    for (let times = any([1, 3, 5]); times > 0; times--) {
      const { x, y, width, height } = await page.locator(".picture").boundingBox();
      const inside = (start, length) => start + length * (0.2 + 0.6 * random());
      await edit(() => page.mouse.click(inside(x, width), inside(y, height)));
    }
  };
  const actions = {
    add,
    reload,
    check,
    undo: () => travel("Undo", "Control+z"),
    redo: () => travel("Redo", "Control+y"),
    move: () => edit(() => keys("]", "Shift+ArrowUp")),
    deletePoint: () => edit(() => keys("]", "Delete")),
    emptySheet: () => leave(() => press(page, "New")),
    example: () => leave(() => example(page, "Square")),
    clear: () => edit(() => pressOption(page, "Type coordinates", "Clear all")),
    async openFile() {
      await leave(() => pickFile(page, "a.csv", `0,0\n4,0\n${random()},4`));
      promises.made.push(await shown());
    },
    async backOrForward() {
      const [can, go] = any([
        ["canGoBack", "back"],
        ["canGoForward", "forward"],
      ]);
      if (await page.evaluate((can) => navigation[can], can))
        await leave(() => page.evaluate((go) => history[go](), go));
    },
    reopenOrDelete: () => reopen(random() < 0.4),
    fail: () => setFaults(page, ...any(FAULTS)),
    dropConnections: () => dropConnections(page),
    async clearStorage() {
      if (random() < 0.6) return;
      await check();
      await clearStorage(page);
      promises.keepOnly(await shown());
      await any([reload, check])();
    },
  };
  const again = "add add add add undo undo reload fail".split(" ");

  let most = 0;
  for (let count = 0; count < ACTIONS; count++) {
    const name = any([...Object.keys(actions), ...again]);
    await actions[name]();
    trail.push(`${name}: ${await shown()} ${await page.evaluate(() => window.name)}`);
    most = Math.max(most, promises.made.length);
  }
  expect(most).toBeGreaterThan(3);
  await listed();
  await page.keyboard.press("Escape");
  await reload();
  await expectKept((await kept(page)).map(String));
}

const seeds = Array.from({ length: Number(process.env.WALKS ?? 2) }, (_, k) => k + 1);

for (const seed of seeds)
  test(`no drawing is lost, whatever fails: seed ${seed}`, ({ page }) => walk(page, seed));
