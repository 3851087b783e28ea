// What users stored with each release opens whole.

import { readFileSync } from "node:fs";
import { LAYER_NAMES } from "../../generated/catalogue.ts";
import { listedDrawings, openDrawing } from "../support/drawings.ts";
import { downloaded } from "../support/exports.ts";
import { press, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { RELEASES, recorded, recordedPath, SAVED_FILES } from "../support/released.ts";

test.use({ reducedMotion: "reduce" });

/** A page may add panels of its own, but keeps all that was shown, and adds no layer to it. */
async function expectShown(page, { show, ...rest }) {
  const names = show.split(" ");
  const shown = async () => {
    const state = await page
      .locator("anchored-triangle")
      .first()
      .evaluate(async (figure) => {
        await figure.ready;
        const { points, names, corners, axes, within, state } = figure;
        const outlines = Array.from(state.outlines ?? []);
        return { ...state, points, names, corners, axes, within, outlines };
      });
    const kept = state.show.split(" ").filter((name) => [...names, ...LAYER_NAMES].includes(name));
    return { ...state, show: kept.sort() };
  };
  // Until version 4, every answer was for the hull.
  const expected = { ...rest, show: names.toSorted(), within: "hull" };
  await expect.poll(() => shown().catch(String)).toMatchObject(expected);
}

for (const release of RELEASES) {
  test(`release ${release}: links and iframe addresses open whole`, async ({ page }) => {
    for (const links of Object.values(recorded(`${release}/links.json`))) {
      await page.goto(`/site/#${links.studio.fragment}`);
      await expectShown(page, links.studio.shows);
      await page.goto(`/site/embed.html#${links.iframe.fragment}`);
      await expectShown(page, links.iframe.shows);
    }
  });
}

for (const { name, fields, answers } of SAVED_FILES) {
  test(`${name} opens whole in the studio, and as a \`src\``, async ({ page, server }) => {
    await studio(page, "preset=square");
    await page.locator("#file").setInputFiles(recordedPath(name));
    await expectShown(page, { ...fields, outlines: fields.outlines.flat() });

    const guest = `<script src="/dist/anchored-triangle.min.js"></script>
      <anchored-triangle src="/www/tests/released/${name}"></anchored-triangle>`;
    await page.goto(server.add("/guest.html", guest));
    const figure = page.locator("anchored-triangle");
    await expect
      .poll(() => figure.evaluate(({ result, names, axes }) => ({ result, names, axes })))
      .toMatchObject({ result: answers, names: fields.names ?? [], axes: fields.axes ?? "y-up" });
  });
}

async function restoreKeys(page, server, keys) {
  await page.goto(server.add("/blank.html", "<!doctype html>"));
  await page.evaluate((keys) => Object.assign(localStorage, keys), keys);
}

test("release 1: the autosave opens whole", async ({ page, server }) => {
  const { storage, shows } = recorded("1/autosave.json");
  await restoreKeys(page, server, storage);
  await page.goto("/site/");
  await expectShown(page, shows);
});

/** Puts a recording of the browser's storage back, as a release left it. */
async function restore(page, server, { database, localStorage }) {
  await restoreKeys(page, server, localStorage);
  await page.evaluate(async ({ name, version, stores }) => {
    const revive = (_, value) => (value?.typed ? window[value.typed].from(value.values) : value);
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, records }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const [key, value] of JSON.parse(JSON.stringify(records), revive))
          store.put(value, keyPath ? undefined : key);
      }
    };
    await new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror }));
    request.result.close();
  }, database);
}

async function expectDrawings(page, drawings) {
  expect(await listedDrawings(page)).toEqual(
    drawings.map(({ name }) => expect.stringContaining(name)),
  );
  for (const [index, { shows, text }] of drawings.entries()) {
    const download = await openDrawing(page, index, { isDownload: Boolean(text) });
    if (text) expect(download).toBe(text);
    else await expectShown(page, shows);
  }
}

for (const release of [2, 3]) {
  test(`release ${release}: the database, and an edit left by a closing tab, open whole`, async ({
    page,
    server,
  }) => {
    const recording = recorded(`${release}/storage.json`);
    await restore(page, server, recording);
    await page.goto("/site/");
    await expectShown(page, recording.drawings[0].shows);
    await expectDrawings(page, recording.drawings);
  });
}

test("release 3: a backup opens whole", async ({ page }) => {
  await studio(page);
  await page.locator("#file").setInputFiles(recordedPath("3/backup.json"));
  await expect(page.locator("#drawings .outcome")).toContainText("Added 5 drawings");
  await expectDrawings(page, recorded("3/backup-drawings.json"));
});

test("release 3: homework keeps its answers, and its hand-in gets the same marks", async ({
  page,
  server,
}) => {
  const [homework, handIn] = [recorded("3/homework.json"), recorded("3/hand-in.json")];
  await restoreKeys(page, server, homework.localStorage);
  await page.goto(`/site/practice.html#${homework.fragment}`);
  const again = await downloaded(page, () => press(page, "All done. Save hand-in file"));
  expect(JSON.parse(readFileSync(scratch(again), "utf8"))).toEqual(handIn);

  await page.goto("/site/practice.html#teacher");
  await page.getByLabel("Hand-in files").setInputFiles(recordedPath("3/hand-in.json"));
  const marks = page.getByRole("row", { name: handIn.name }).getByRole("cell");
  await expect(marks).toHaveText(homework.marks);
});
