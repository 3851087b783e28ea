// The smallest polygon and parallelogram around, in the studio.

import { init, smallest } from "../../../dist/index.js";
import { expectAccessible } from "../support/axe.ts";
import { onPage, press, read, studio } from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";

test.beforeAll(() => init());

test("one view has both polygons, which close in on a shape that holds still, and follow a drag", async ({
  page,
}) => {
  const figure = await studio(page);
  await press(page, "Inside and around");
  expect(await read(figure, "smallest")).toEqual(smallest(NINE_GON, { corners: 4 }));
  await page.getByLabel("Parallelogram", { exact: true }).check();
  expect(await read(figure, "parallelogram")).toEqual(smallest(NINE_GON, { parallelogram: true }));
  await expect(page.getByRole("row", { name: "Smallest parallelogram" })).toBeVisible();
  await expectAccessible(page);

  await press(page, "One more corner");
  await expect(page.getByLabel("Parallelogram", { exact: true })).toBeHidden();
  expect(await read(figure, "parallelogram")).toBeNull();
  const place = await onPage(figure, NINE_GON[5]);
  await press(page, "One more corner");
  expect(await onPage(figure, NINE_GON[5])).toEqual(place);

  await page.mouse.move(...place);
  await page.mouse.down();
  await page.mouse.move(...(await onPage(figure, [3400, 900])), { steps: 3 });
  const points = await read(figure, "points");
  expect(points[5]).not.toEqual(NINE_GON[5]);
  expect(await read(figure, "smallest")).toEqual(smallest(points, { corners: 6 }));
  await page.mouse.up();

  await page.getByLabel("Number of corners").fill("3");
  const box = await figure.locator(".picture").boundingBox();
  for (const corner of (await read(figure, "smallest")).vertices) {
    const [x, y] = await onPage(figure, corner);
    expect([x > box.x, x < box.x + box.width, y > box.y, y < box.y + box.height]).not.toContain(
      false,
    );
  }
});
