// A seeded random walk of drawing, undoing and reloading, while the browser's storage fails.
// Whatever the user has finished drawing, and has not deleted, can still be opened.

import { seeded } from "../../../bench/random.ts";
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
 * What the user may expect to find, worked out from what was on screen and nothing else.
 * Points are text here. A promise is a list of versions, and is kept if one of them can be opened.
 */
class Promises {
  made = [];
  /** The edits since the figure on screen was opened; absent if there are none. */
  #run;

  edit(before, after, isDeletion) {
    // To change a drawing is to give up the version before.
    this.delete(before);
    this.#run ??= { depth: 0, fullest: [before], mayBeLeft: false };
    const run = Object.assign(this.#run, { undone: 0, depth: this.#run.depth + 1 });
    run.fullest = isDeletion ? [...run.fullest, after] : [after];
  }

  /** `by` is −1 for Undo and 1 for Redo. */
  travel(before, by) {
    const run = this.#run;
    if (!run) return;
    if (by > 0 && run.undone === 0) return this.leave(before);
    [run.depth, run.undone] = [run.depth + by, run.undone - by];
    // At its start, a run is still in a drawing that was reopened, but has left one that it made.
    run.mayBeLeft ||= run.depth === 0;
    if (run.depth >= 0) return;
    this.made.push(run.fullest);
    this.#run = undefined;
  }

  leave(shown) {
    if (this.#run) this.made.push([shown, ...(this.#run.mayBeLeft ? this.#run.fullest : [])]);
    this.#run = undefined;
  }

  delete(version) {
    this.made = this.made.filter((versions) => !versions.includes(version));
  }

  /** Cleared storage takes all but the drawing on screen. */
  keepOnly(shown) {
    this.made = this.made.filter((versions) => String(versions) === shown);
    if (this.#run?.mayBeLeft) this.#run = undefined;
  }

  broken(found) {
    return this.made.filter((versions) => !versions.some((version) => found.includes(version)));
  }
}

async function walk(page, seed) {
  await allowFaults(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 800, height: 600 });
  const figure = await studio(page);
  const [random, promises, trail] = [seeded(seed), new Promises(), []];
  const any = (choices) => choices[Math.floor(random() * choices.length)];
  const shown = async () => String(await points(page));
  const expectKept = (found) => expect(promises.broken(found), trail.join("\n")).toEqual([]);

  const edit = async (action, isDeletion = false) => {
    const before = await shown();
    await action();
    const after = await shown();
    if (after !== before) promises.edit(before, after, isDeletion);
  };
  const keys = async (...names) => {
    await figure.evaluate((element) => element.focus());
    for (const name of names) await page.keyboard.press(name);
  };
  const travel = async (name, by) => {
    for (let times = any([1, 1, 2, 7]); times > 0; times--) {
      if (!(await page.getByRole("button", { name, disabled: false }).count())) return;
      promises.travel(await shown(), by);
      await keys(by < 0 ? "Control+z" : "Control+y");
    }
  };
  const leave = async (action) => {
    promises.leave(await shown());
    await replacing(page, action);
  };
  const reload = async () => {
    const before = await shown();
    if ((await reloadUnlessWarned(page)) === "reloaded") promises.leave(before);
  };
  /** With the storage working again. */
  const listed = async () => {
    await setFaults(page);
    return (await listedDrawings(page)).length;
  };
  const check = async () => {
    const { drawings = [] } = (await listed()) ? JSON.parse(await backup(page)) : {};
    await page.keyboard.press("Escape");
    const found = drawings.map(({ figure }) => String(decode(figure).points));
    expectKept(found);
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
    undo: () => travel("Undo", -1),
    redo: () => travel("Redo", 1),
    move: () => edit(() => keys("]", "Shift+ArrowUp")),
    deletePoint: async () =>
      (await points(page)).length > 1 && edit(() => keys("]", "Delete"), true),
    emptySheet: () => leave(() => press(page, "New")),
    example: () => leave(() => example(page, "Square")),
    // Clearing the last point is deleting it, which keeps the drawing as it was at its fullest.
    clear: async () =>
      (await points(page)).length > 1 &&
      leave(() => pressOption(page, "Type coordinates", "Clear all")),
    async openFile() {
      await leave(() => pickFile(page, "a.csv", `0,0\n4,0\n${random()},4`));
      promises.made.push([await shown()]);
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
  expectKept((await kept(page)).map(String));
}

const seeds = Array.from({ length: Number(process.env.WALKS ?? 2) }, (_, k) => k + 1);

for (const seed of seeds)
  test(`no finished drawing is lost, whatever fails: seed ${seed}`, ({ page }) => walk(page, seed));
