import { press, read, studio } from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";

// Released: these must open for ever.
const PINNED =
  "v=1&check=aj48i0&angle=123.5&family=60&show=triangle,trail,results&outlines=0,4&points=0,0;4,-1e-7;5.1,3;0.30000000000000004,1e21";

const PINNED_STATE = { angle: 123.5, family: 60, show: "triangle trail results" };

const PINNED_POINTS = [
  [0, 0],
  [4, -1e-7],
  [5.1, 3],
  [0.1 + 0.2, 1e21],
];

test("a version 1 link opens whole, even if a mailer escaped it", async ({ page }) => {
  for (const link of [PINNED, PINNED.replaceAll(",", "%2C").replaceAll(";", "%3B")]) {
    await page.goto("about:blank");
    await page.goto(`/site/#${link}`);
    const figure = page.locator("#figure");
    await expect.poll(() => read(figure, "points")).toEqual(PINNED_POINTS);
    expect(await read(figure, "state")).toMatchObject(PINNED_STATE);
    await expect(page.locator("#notice")).toBeHidden();
  }
});

test("a version 1 autosave opens whole", async ({ page }) => {
  await page.addInitScript((text) => localStorage.setItem("anchored-triangle", text), PINNED);
  await page.goto("/site/");
  await expect.poll(() => read(page.locator("#figure"), "points")).toEqual(PINNED_POINTS);
});

test("Share gives a link that shows the same figure elsewhere", async ({ page, browser }) => {
  const figure = await studio(page, "preset=cloud:20:5&step=7&show=triangle,pivot");
  await page.mouse.click(200, 200);
  await press(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect
    .poll(() => read(elsewhere.locator("#figure"), "state"))
    .toEqual(await read(figure, "state"));
  await elsewhere.close();
});

test("a damaged or newer link says so, and changes nothing", async ({ page }) => {
  const figure = await studio(page);
  for (const [link, reason] of [
    [PINNED.slice(0, -3), "cut short"],
    [PINNED.replace("v=1", "v=5"), "newer version"],
    ["v=1&points=0,0;1,<b>x</b>", "point 1: “<b>x</b>”"],
    ["v=1&points=0,0;1,1e200", "point 1 has a coordinate beyond"],
    ["v=1&preset=blob", "the presets are"],
    ["v=1&preset=square&show=sparkle", "“sparkle”"],
  ]) {
    await page.evaluate((link) => location.assign(`#${link}`), link);
    await expect(page.locator("#notice")).toContainText(reason);
    expect(await read(figure, "points")).toEqual(NINE_GON);
  }
});
