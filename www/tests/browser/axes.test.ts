// Maps in true proportion, and images the right way up.

import { readFileSync, writeFileSync } from "node:fs";
import { exported } from "../support/exports.ts";
import { dot, drag, expectNear, onPage, press, read, studio } from "../support/figure.ts";
import { expect, expectClose, NINE_GON, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";

/** About 223 metres each way. By GeographicLib, its area is GROUND. */
const FIELD = [
  [10, 60],
  [10.004, 60],
  [10.004, 60.002],
  [10, 60.002],
];

const geojson = (ring) => JSON.stringify({ type: "Polygon", coordinates: [[...ring, ring[0]]] });

async function expectSquare(figure) {
  const [[left, bottom], , [right, top]] = await Promise.all(
    FIELD.map((point) => onPage(figure, point)),
  );
  expectClose(right - left, bottom - top, 0.005, "its width on screen");
}

test("the studio draws a field in true proportion, and keeps that in all that it saves", async ({
  page,
}) => {
  const figure = await studio(page);
  writeFileSync(scratch("field.geojson"), geojson(FIELD));
  await page.locator("#file").setInputFiles(scratch("field.geojson"));
  await expect(page.getByRole("row", { name: "Polygon" })).toContainText("49,730 m²");
  await expectSquare(figure);

  const saved = await exported(page, "JSON", { what: "The points" });
  expect(JSON.parse(readFileSync(scratch(saved), "utf8"))).toMatchObject({
    version: 4,
    axes: "map",
    points: [...FIELD, FIELD[0]],
  });

  await press(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  expect(link).toMatch(/#v=4&.*axes=map/);
  await page.reload();
  await expect.poll(() => read(figure, "axes")).toBe("map");
  await press(page, "New");
  await expect.poll(() => read(figure, "axes")).toBe("y-up");
  await page.goto(link);
  await expect.poll(() => read(figure, "axes")).toBe("map");
  await expectSquare(figure);
});

test("with y down the picture is mirrored, and every handle still follows the pointer", {
  tag: "@slow",
}, async ({ page }) => {
  const figure = await studio(page, "preset=nine-gon&angle=40");
  const before = await read(figure, "result");
  await press(page, "Options");
  await page.getByText("Maps and images").click();
  await page.getByLabel("Axes").selectOption("y-down");
  await page.keyboard.press("Escape");
  expect(await read(figure, "result")).toEqual(before);
  const [[, high], [, low]] = [
    await onPage(figure, NINE_GON[5]),
    await onPage(figure, NINE_GON[0]),
  ];
  expect(high).toBeLessThan(low - 100);

  const target = await onPage(figure, [4900, 2300]);
  await figure.evaluate((element) => Object.assign(element, { editable: false }));
  await drag(page, await dot(figure, "b"), target);
  expectNear(await dot(figure, "b"), target, 8);
  await figure.evaluate((element) => Object.assign(element, { editable: true }));
  await drag(page, await onPage(figure, NINE_GON[4]), await onPage(figure, [1200, 500]));
  expectNear((await read(figure, "points"))[4], [1200, 500], 30);
  expect(await read(figure, "axes")).toBe("y-down");
  for (const _ of [1, 2]) await press(page, "Undo");
  expect(await read(figure, "axes")).toBe("y-up");
});

test("an element takes its axes from its attribute, or else from its file", async ({
  page,
  server,
}) => {
  const contour = server.add("/contour.txt", "[[[10 5]]\n\n [[90 8]]\n\n [[50 70]]]");
  const figures = [
    `src="${contour}"`,
    `src="${contour}" axes="y-up"`,
    'axes="map" points="0,0 1,0 0,1"',
    'axes="polar"',
  ];
  const tags = figures.map((attributes) => `<anchored-triangle ${attributes}></anchored-triangle>`);
  await page.goto(
    server.add(
      "/guest.html",
      `<script type="module" src="/dist/element.js"></script>${tags.join("")}`,
    ),
  );
  const all = page.locator("anchored-triangle");
  await expect(all.last().getByRole("alert")).toContainText("axes: “polar” is not one of");
  const axes = (figures) => Promise.all(figures.map((one) => one.ready.then(() => one.axes)));
  expect(await all.evaluateAll(axes)).toEqual(["y-down", "y-up", "map", "y-up"]);
});
