// The classic script borrows the code for wide maps from the full one.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { read } from "../support/figure.ts";
import { expect, expectClose, ROOT, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";

const [LEAN, FULL] = ["anchored-triangle.min.js", "anchored-triangle-full.min.js"];

// From foreign/near-a-pole.csv. In plain degrees, the triangle has a fifth of this area.
const POLAR = `points="0,-89.9 30,-89.89 60,-89.9 60,-89.98 0,-89.99"`;
const POLAR_AREA = 48_618_613;

const NARROW = `<anchored-triangle axes="map" points="2,48 2.01,48 2,48.01"></anchored-triangle>`;
const WIDE = `<anchored-triangle axes="map" ${POLAR} controls show="triangle plot"></anchored-triangle>`;

const ready = (page) =>
  page.evaluate(() =>
    Promise.all([...document.querySelectorAll("anchored-triangle")].map(({ ready }) => ready)),
  );

async function expectPolar(figure) {
  await expect.poll(async () => (await read(figure, "result"))?.inscribed.groundArea).toBeTruthy();
  const { groundArea } = (await read(figure, "result")).inscribed;
  expectClose(groundArea, POLAR_AREA, 0.005, "the area on the ground");
}

test("a map in a page on a disk loads the full script from beside the other", async ({ page }) => {
  for (const name of [LEAN, FULL]) cpSync(join(ROOT, "dist", name), scratch(name));
  const others = `<anchored-triangle preset="square"></anchored-triangle>${NARROW}`;
  writeFileSync(scratch("post.html"), `<script src="${LEAN}"></script>${WIDE}${others}`);
  await page.goto(pathToFileURL(scratch("post.html")).href);
  await ready(page);
  await expectPolar(page.locator("anchored-triangle").first());
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator("script")).toHaveCount(2);
});

test("a figure fetches the full script only once it becomes a map", async ({ page, server }) => {
  const body = `<script src="/dist/${LEAN}"></script><anchored-triangle ${POLAR} controls show="triangle plot">`;
  await page.goto(server.add("/post.html", body));
  await ready(page);
  await expect(page.locator("script")).toHaveCount(1);
  const figure = page.locator("anchored-triangle");
  await figure.evaluate((element) => element.setAttribute("axes", "map"));
  await expectPolar(figure);
  await figure.evaluate((element) => element.removeAttribute("axes"));
  expect((await read(figure, "result")).inscribed.groundArea).toBeUndefined();
});

test("each script alone solves what it can, and never gives a wrong answer", async ({
  page,
  server,
  complaints,
}) => {
  const open = async (name) => {
    server.add("/alone/script.js", readFileSync(join(ROOT, "dist", name)));
    await page.goto(
      server.add("/alone/post.html", `<script src="script.js"></script>${WIDE}${NARROW}`),
    );
    await ready(page).catch(() => {});
    return page.locator("anchored-triangle");
  };
  await expectPolar((await open(FULL)).first());
  expect(complaints).toEqual([]);

  const figures = await open(LEAN);
  await expect(page.getByRole("alert")).toContainText(FULL);
  expect(await read(figures.first(), "result")).toBeNull();
  await expect.poll(() => read(figures.last(), "result")).not.toBeNull();
  // Half of 746.3 m by 1,111.9 m.
  expectClose((await read(figures.last(), "result")).inscribed.groundArea, 414_900, 0.001, "area");
  const code = await page.evaluate(() => {
    try {
      AnchoredTriangle.smallest(
        [
          [179.98, 0],
          [179.99, 0],
          [179.99, 0.01],
        ],
        { axes: "map" },
      );
    } catch ({ code }) {
      return code;
    }
  });
  expect(code).toBe("needs-full-script");
  expect(complaints.splice(0)).toEqual([expect.stringContaining("404")]);
});
