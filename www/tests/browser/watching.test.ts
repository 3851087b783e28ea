import { createServer } from "vite";
import { anchor, init, sweep } from "../../../dist/index.js";
import {
  colourAt,
  dot,
  drag,
  expectNear,
  INKS,
  landed,
  openOptions,
  openPaper,
  painting,
  press,
  pressOption,
  projection,
  read,
  studio,
} from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";

test.beforeAll(() => init());

test("a first visit to the development server plays, and reports the answer", async ({ page }) => {
  const vite = await createServer({ server: { host: "127.0.0.1", port: 0 }, logLevel: "error" });
  try {
    await page.goto((await vite.listen()).resolvedUrls.local[0]);
    const figure = page.locator("#figure");
    await expect(page.getByRole("row", { name: "Largest triangle" })).toContainText("41");
    await expect.poll(() => read(figure, "angle")).toBeGreaterThan(1);
    const before = await painting(figure);
    await expect.poll(() => painting(figure)).not.toBe(before);
    await page.goto("about:blank");
  } finally {
    await vite.close();
  }
});

test("every step, forwards and back, is painted where the algorithm puts it", {
  tag: "@slow",
}, async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const figure = await studio(page);
  const project = await projection(figure);
  const steps = [...sweep(NINE_GON)];
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  for (let index = 2; index < steps.length; index++) {
    await page.keyboard.press("ArrowRight");
    expect(await read(figure, "step")).toEqual({ ...steps[index], index });
    // At the end, the answer takes their place.
    if (index === steps.length - 1) expect(await dot(figure, "b")).toBeNull();
    else for (const name of "bc") expectNear(await dot(figure, name), project(steps[index][name]));
  }
  for (let index = steps.length - 2; index >= 0; index--) {
    await page.keyboard.press("ArrowLeft");
    expect((await read(figure, "state")).step).toBe(index);
  }
});

test("the buttons glide through true triangles and land on the step", { tag: "@slow" }, async ({
  page,
}) => {
  const figure = await studio(page);
  const steps = [...sweep(NINE_GON)];
  await figure.evaluate((element) => {
    window.angles = [];
    element.addEventListener("update", () => angles.push(element.angle));
  });
  await pressOption(page, "Playback", "Go to the largest");
  const best = steps.findIndex((step) => step.area === 6_920_000);
  await landed(figure, best);
  const angles = await page.evaluate(() => window.angles);
  expect(angles.some((angle) => angle > 0 && angle < steps[best].angle)).toBe(true);
  await expect(page.locator(".caption")).toContainText("the best triangle so far");
  await expect(page.locator("[aria-current]").last()).toContainText("note the area");
  for (const [button, index] of [
    ["Next step", best + 1],
    ["Previous step", best],
    ["End", steps.length - 1],
    ["Start", 0],
  ]) {
    await (button.endsWith("step") ? press(page, button) : pressOption(page, "Playback", button));
    await landed(figure, index);
  }
  expect((await read(figure, "step")).phase).toBe("descent");
});

test("play stops at the end, unless it loops", { tag: "@slow" }, async ({ page }) => {
  const figure = await studio(page, "preset=nine-gon&angle=340");
  await openOptions(page, "Playback");
  await page.getByLabel("Speed").selectOption("4");
  await page.keyboard.press("Escape");
  await figure.evaluate((element) => element.removeAttribute("pace"));
  await press(page, "Play");
  await expect.poll(() => figure.evaluate((element) => element.paused && element.angle)).toBe(360);
  await figure.evaluate((element) => element.open({ angle: 350 }));
  await pressOption(page, "Playback", "Repeat");
  await press(page, "Play");
  await expect.poll(() => read(figure, "angle")).toBeLessThan(300);
  await page.keyboard.press("Space");
  expect(await read(figure, "paused")).toBe(true);
});

test("a typed angle, the scrubber and the arrow all turn u", async ({ page }) => {
  const figure = await studio(page);
  const project = await projection(figure);
  const expectAnchored = async () => {
    const triangle = anchor(NINE_GON, await read(figure, "angle"));
    for (const name of "abc") expectNear(await dot(figure, name), project(triangle[name]));
  };

  // At 0° the arrow leaves the chord's middle rightwards, and ends a little outside the polygon.
  const { b, c } = anchor(NINE_GON, 0);
  const [x, y] = project([4880, (b[1] + c[1]) / 2]);
  await drag(page, [x + 18, y], project([3000, 4800]));
  expect(Math.abs((await read(figure, "angle")) - 90)).toBeLessThan(15);
  await expectAnchored();

  await openOptions(page, "Playback");
  const field = page.getByLabel("Angle of u, in degrees");
  await field.fill("−90");
  await field.press("Enter");
  expect(await read(figure, "angle")).toBe(270);
  await field.fill("north");
  await field.press("Enter");
  expect(await field.evaluate((input) => input.validationMessage)).toContain("not a number");

  await page.keyboard.press("Escape");

  // After its scale, the plot runs from 0° to 360°.
  const plot = await page.getByRole("slider").boundingBox();
  await page.mouse.click(plot.x + 74 + (plot.width - 74) / 2, plot.y + 40);
  expect(Math.abs((await read(figure, "angle")) - 180)).toBeLessThan(1);
  await expectAnchored();
});

test("each layer changes the picture, and leaves no trace when it is off", {
  tag: "@slow",
}, async ({ page, server }) => {
  const guest = `<script src="/dist/anchored-triangle.min.js"></script>
    <anchored-triangle angle="60" show="layers"></anchored-triangle>`;
  await page.goto(server.add("/guest.html", guest));
  const figure = page.locator("anchored-triangle");
  await figure.evaluate(({ ready }) => ready);
  const bare = await painting(figure);
  const names = [
    "Which corner slides",
    "What happens next",
    "The triangle abc",
    "The arrow u",
    "Best so far",
    "Vertex numbers",
    "All the triangles",
    "Trail",
    "Moving outer triangle",
    "Pivot",
    "The answer",
    "Smallest triangle around",
    "Smallest polygon around",
    "Smallest parallelogram",
    "Grid",
  ];
  const seen = new Set([bare]);
  const toggle = (name) => press(page, name);
  for (const name of names) {
    await toggle(name);
    seen.add(await painting(figure));
    await toggle(name);
    expect((await painting(figure)) === bare, name).toBe(true);
  }
  expect(seen.size).toBe(names.length + 1);

  await press(page, "Progress of the corners");
  const inks = await page.locator(".staircase canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return [...new Set(new Uint32Array(data.buffer))];
  });
  for (const [red, green, blue] of [INKS.a, INKS.b, INKS.c])
    expect(inks).toContain(255 * 2 ** 24 + (blue << 16) + (green << 8) + red);
});

test("either panel of the paper's figure opens in the studio", { tag: "@slow" }, async ({
  page,
}) => {
  const figure = await studio(page);
  await openPaper(page, "left");
  const { a, b, c } = await read(figure, "step");
  // a and a₀ are the two ends of the leftmost edge.
  const [atB, atC] = [await dot(figure, "b"), await dot(figure, "c")];
  const scale = (atB[1] - atC[1]) / (c[1] - b[1]);
  for (const y of [a[1], -a[1]]) {
    const end = [atB[0] + (a[0] - b[0]) * scale, atB[1] - (y - b[1]) * scale];
    expect(await colourAt(figure, [end[0] + 3, end[1]])).toEqual(INKS.a);
  }

  await openPaper(page, "right");
  expect(await read(figure, "state")).toMatchObject({
    preset: "nine-gon",
    family: 240,
    show: expect.stringContaining("family"),
  });
  expect(await dot(figure, "a")).toBeNull();
});

test("full screen enlarges the type", async ({ page }) => {
  await studio(page);
  const size = () =>
    page
      .locator(".caption")
      .evaluate((caption) => Number.parseFloat(getComputedStyle(caption).fontSize));
  const usual = await size();
  await press(page, "Full screen");
  await expect.poll(size).toBeGreaterThan(1.25 * usual);
});

test("Why's first step has an area of 0", async ({ page }) => {
  await studio(page, "preset=heptagon&step=0&show=triangle,balance,caption");
  await expect(page.locator(".readout dd").first()).toHaveText("0");
});
