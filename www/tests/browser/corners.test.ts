// Answers leave the studio as data.

import { readFileSync } from "node:fs";
import { init, largest, smallest } from "../../../dist/index.js";
import { expectAccessible } from "../support/axe.ts";
import { choose, exported } from "../support/exports.ts";
import { press, studio } from "../support/figure.ts";
import { expect, HOUSE, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";

test.beforeAll(() => init());

test("the studio lists the corners, and saves and copies them", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const names = "name=0:%C3%85se&name=1:%3Cb%3E";
  await studio(
    page,
    `points=${HOUSE.join(";")}&${names}&corners=4&show=largest,around,parallelogram,results`,
  );
  await press(page, "List the corners");
  const tables = page.locator("#exports").getByRole("table");
  await expect(tables).toHaveText([
    /Largest inside, area 12.*00Åse40<b>43no. 203no. 4/s,
    /Smallest around, area 16/,
    /Smallest parallelogram, area 16/,
  ]);
  await expectAccessible(page);

  const what = "The corners that were found";
  const saved = async (format, choices = { what }) =>
    readFileSync(scratch(await exported(page, format, choices)), "utf8");
  expect(await saved("CSV")).toMatch(
    /^\ufeffanswer,corner,x,y,.*\nlargest,1,0,0,0,Åse,12,,14,,,,,\n(.*\n){11}$/,
  );
  expect(JSON.parse(await saved("JSON"))).toEqual({
    hullArea: 14,
    largest: largest(HOUSE, { corners: 4 }),
    smallest: smallest(HOUSE, { corners: 4 }),
    parallelogram: smallest(HOUSE, { parallelogram: true }),
  });
  expect(JSON.parse(await saved("GeoJSON")).features).toHaveLength(3);
  expect(await saved("CSV", { what: "The points" })).toMatch(/^\ufeffx,y,name\n0,0,Åse\n/);
  await choose(page, "WKT", { what });
  await press(page, "Copy");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^POLYGON \(\(0 0, 4 0, 4 3, 0 3, 0 0\)\)\n(POLYGON .*\n){2}$/);
});
