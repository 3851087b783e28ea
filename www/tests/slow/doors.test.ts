// Random shapes go out through each of the studio's doors, and come back the same.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { encode } from "../../studio/link.ts";
import { downloaded, exported } from "../support/exports.ts";
import { press, read } from "../support/figure.ts";
import { expect, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { SCRIPT } from "../support/recipes.ts";
import { plainShape, randomShape, stateOfShape } from "../support/shapes.ts";
import { field } from "../support/sharing.ts";

test.use({ reducedMotion: "reduce" });

for (let seed = 0; seed < 6; seed++) {
  test(`shape ${seed} passes whole through every door`, async ({ page, server }) => {
    const [shape, angle] = [randomShape(seed), seed % 2 ? -12.5 : 40];
    const expectWhole = async (door, figure = page.locator("anchored-triangle").first()) => {
      const shown = () => read(figure, "state").then(plainShape).catch(String);
      await expect.poll(shown, door).toEqual(shape);
    };
    await page.goto(`/site/#${encode({ ...stateOfShape(shape), angle })}`);
    await expectWhole("a link");

    await press(page, "Share");
    const [link, snippet, frame] = await Promise.all(
      ["Link", "Snippet", "Iframe address"].map((name) => field(page, name).inputValue()),
    );
    const oneFile = await downloaded(page, () => press(page, "Download HTML"));
    await page.keyboard.press("Escape");

    await press(page, "Compare");
    for (const figure of await page.locator("dialog[open] anchored-triangle").all())
      await expectWhole("Compare", figure);
    await expect(page.locator("dialog[open] anchored-triangle")).toHaveCount(2);
    await page.keyboard.press("Escape");

    if (shape.crs) {
      const what = "The corners that were found";
      const answers = readFileSync(scratch(await exported(page, "GeoJSON", { what })), "utf8");
      expect(JSON.parse(answers).crs.properties.name).toBe(shape.crs);
    }
    for (const format of ["JSON", "CSV"]) {
      const file = await exported(page, format, { what: "The points" });
      await page.keyboard.press("Escape");
      await press(page, "New");
      await expect.poll(() => read(page.locator("#figure"), "pointCount")).toBe(0);
      await page.locator("#file").setInputFiles(scratch(file));
      await expectWhole(format);
    }
    await press(page, "Drawings");
    await expect(page.locator("#drawings li").first()).toBeVisible();
    // A new visit has only the list of drawings to go by.
    await page.goto("about:blank");
    await page.goto("/site/");
    await expectWhole("the list of drawings");

    for (const name of [SCRIPT, "anchored-triangle-full.min.js"])
      server.add(`/${name}`, readFileSync(join(ROOT, "dist", name)));
    const post = server.add("/post.html", `<!doctype html>${snippet}`);
    const file = pathToFileURL(scratch(oneFile)).href;
    for (const [door, address] of Object.entries({ post, frame, link, file })) {
      await page.goto(address);
      await expectWhole(door);
      expect((await read(page.locator("anchored-triangle").first(), "state")).angle, door).toBe(
        angle,
      );
    }
  });
}
