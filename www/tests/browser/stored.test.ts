// What users stored with release 2, and what its `step` field depends on.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { init, preset, sweep } from "../../../../dist/index.js";
import { listedDrawings, openDrawing } from "../../support/drawings.ts";
import { command, expect, test } from "../../support/index.ts";
import { digest, outline } from "../1/digests.ts";

const here = (name) => join(import.meta.dirname, name);
const data = (name) => JSON.parse(readFileSync(here(name), "utf8"));
const LAYERS = `triangle direction balance ahead best family trail enclosing pivot numbers names
  largest smallest missed stable grid`.split(/\s+/);

/** A page may add panels of its own, but keeps all that was shown, and adds no layer to it. */
async function expectShown(page, { show, ...rest }) {
  const names = show.split(" ");
  const shown = async () => {
    const state = await page
      .locator("anchored-triangle")
      .first()
      .evaluate(async (figure) => {
        await figure.ready;
        const { points, names, corners, state } = figure;
        return { ...state, points, names, corners, outlines: Array.from(state.outlines ?? []) };
      });
    const kept = state.show.split(" ").filter((name) => [...names, ...LAYERS].includes(name));
    return { ...state, show: kept.sort() };
  };
  await expect.poll(() => shown().catch(String)).toMatchObject({ ...rest, show: names.toSorted() });
}

for (const [name, { studio, iframe }] of Object.entries(data("links.json"))) {
  test(`release 2: a link and an iframe address open whole: ${name}`, async ({ page }) => {
    await page.goto(`/site/#${studio.fragment}`);
    await expectShown(page, studio.shows);
    await page.goto(`/site/embed.html#${iframe.fragment}`);
    await expectShown(page, iframe.shows);
  });
}

for (const name of ["saved-by-studio.json", "saved-by-command.json"]) {
  const { format, version, result, outlines, ...fields } = data(name);
  const answers = {
    hull: result.hull,
    inscribed: result.inscribed,
    enclosing: { area: expect.closeTo(result.enclosing.area, 9) },
  };

  test(`release 2: ${name} opens whole in the studio, and as a \`src\``, async ({
    page,
    server,
  }) => {
    await page.goto("/site/#v=1&preset=square");
    const figure = page.locator("anchored-triangle").first();
    await expect.poll(() => figure.evaluate(({ points }) => points?.length)).toBe(4);
    await page.locator("input[type=file]").first().setInputFiles(here(name));
    await expectShown(page, { ...fields, outlines: outlines.flat() });

    const guest = `<script src="/dist/anchored-triangle.min.js"></script>
      <anchored-triangle src="/www/tests/released/2/${name}"></anchored-triangle>`;
    await page.goto(server.add("/guest.html", guest));
    await expect
      .poll(() => figure.evaluate(({ result, names }) => ({ result, names })))
      .toMatchObject({ result: answers, names: fields.names });
  });

  test(`release 2: ${name} opens whole in the command`, () => {
    const again = JSON.parse(command(["figure", here(name), "-o", "-", "--format", "json"]).stdout);
    expect(again).toMatchObject({ ...fields, outlines, result: answers });
  });
}

/** Puts a recording of the browser's storage back, as release 2 left it. */
async function restore(page, server, { database, localStorage }) {
  await page.goto(server.add("/blank.html", "<!doctype html>"));
  await page.evaluate(
    async ([{ name, version, stores }, keys]) => {
      Object.assign(localStorage, keys);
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
    },
    [database, localStorage],
  );
}

test("release 2: the database, and an edit left by a closing tab, open whole", async ({
  page,
  server,
}) => {
  const recording = data("storage.json");
  await restore(page, server, recording);
  await page.goto("/site/");
  const { drawings } = recording;
  await expectShown(page, drawings[0].shows);
  expect(await listedDrawings(page)).toEqual(
    drawings.map(({ name }) => expect.stringContaining(name)),
  );
  for (const [index, { shows, text }] of drawings.entries()) {
    const download = await openDrawing(page, index, { isDownload: Boolean(text) });
    if (text) expect(download).toBe(text);
    else await expectShown(page, shows);
  }
});

test("release 2: Jin's walk takes the same steps, in wasm and natively", async () => {
  await init();
  for (const [name, expected] of Object.entries(data("steps.json"))) {
    const lines = command(["steps", "--preset", name, "--algorithm", "jin"]).stdout;
    const native = lines.trim().split("\n").map(JSON.parse);
    for (const steps of [[...sweep(preset(name), { algorithm: "jin" })], native])
      expect(`${steps.length} ${digest(steps.map(outline).join("\n"))}`, name).toBe(expected);
  }
});
