// A page that uses every attribute, property, event, style and part in docs/embedding.md.

import { expect, test } from "../support/index.ts";

const LAYERS = `triangle direction best family trail enclosing pivot largest smallest missed numbers \
grid balance ahead stable names around parallelogram`;
const PANELS = "plot staircase caption code results algorithm badge layers points";

test.beforeEach(async ({ page, server, complaints }) => {
  server.add("/huge.csv", "0", { "content-length": "256000001" });
  await page.goto("/www/tests/documented/page.html");
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll("anchored-triangle")].map(({ ready }) => ready)),
  );
  // The browser itself reports the two addresses that are meant to fail.
  const others = complaints.filter((text) => !text.startsWith("Failed to load resource"));
  complaints.splice(0, complaints.length, ...others);
});

test("attributes, properties and the global", async ({ page }) => {
  const get = (id, names) =>
    page
      .locator(`#${id}`)
      .evaluate((figure, names) => names.map((name) => figure[name]), names.split(" "));
  expect(await get("all", "angle family speed theme algorithm show")).toEqual([
    30,
    12,
    2,
    "dark",
    "kallus",
    `${LAYERS} ${PANELS}`,
  ]);
  expect(await get("all", "controls editable loop paused autoplay")).toEqual([
    ...Array(4).fill(true),
    false,
  ]);
  expect(await get("all", "preset src pick chord trialArea")).toEqual(Array(5).fill(null));
  const [points, result, step, state] = await get("all", "points result step state");
  expect(points.flat()).toEqual([0, 0, 4, 0, 5, 3, 1, 4]);
  expect(result).toEqual(await page.evaluate((given) => AnchoredTriangle.solve(given), points));
  const steps = await page.evaluate((given) => [...AnchoredTriangle.sweep(given)], points);
  const index = steps.findLastIndex(({ angle }) => angle <= 30);
  expect(step).toEqual({ ...steps[index], index });
  expect(state).toMatchObject({ angle: 30, family: 12, algorithm: "kallus" });
  expect(await page.evaluate(() => Object.keys(AnchoredTriangle))).toEqual(
    expect.arrayContaining([
      "init",
      "solve",
      "largest",
      "smallest",
      "anchor",
      "sweep",
      "work",
      "preset",
    ]),
  );

  expect(await get("picking", "preset pick trialArea")).toEqual(["nine-gon", [3, 6, 0], 6920000]);
  expect(await get("chord", "chord trialArea")).toEqual([0.25, 1.5]);
  expect(await get("playing", "show family speed algorithm angle paused")).toEqual([
    "triangle direction best",
    240,
    1,
    "kallus",
    0,
    false,
  ]);
  expect((await get("noted", "result"))[0].inscribed.area).toBe(18);
  expect(await get("concave", "outlines parts crs within time result")).toMatchObject([
    [0, 4, 4, 4, 8, 3],
    [0, 8, 8, 3],
    "EPSG:27700",
    "outline",
    -10,
    { inscribed: { area: 2.25, shapeArea: 8.5 } },
  ]);
  await expect(page.getByText("A fallback")).toBeHidden();

  const NAMES = ["A", "B", "p_1"];
  expect(await get("views", "names pace views axes corners largest smallest pointCount")).toEqual([
    NAMES,
    "auto",
    true,
    "y-up",
    null,
    null,
    null,
    9,
  ]);
  const [{ names, ...rest }, brief] = await get("views", "state briefState");
  expect([names, brief]).toEqual([NAMES, rest]);
  expect(await get("polygon", "names pace step largest smallest parallelogram")).toMatchObject([
    ["a, b", "", "C"],
    "steady",
    null,
    { indices: [0, 1, 2, 4], area: 12 },
    { area: 16 },
    { area: 16 },
  ]);
  const [whole, part] = await get("polygon", "state briefState");
  expect(Object.keys(whole).filter((key) => !(key in part))).toEqual(["points", "names"]);
  expect(part).toMatchObject({ corners: 4, axes: "y-down" });
  const changed = await page.locator("#polygon").evaluate(async (figure) => {
    Object.assign(figure, { corners: 5, names: ["P", "Q"] });
    const { area } = figure.largest;
    await figure.open({ corners: null });
    return [area, figure.names, figure.corners];
  });
  expect(changed).toEqual([14, ["P", "Q"], null]);
});

test("methods and events", async ({ page }) => {
  const figure = page.locator("#all");
  const heard = (type) =>
    page.evaluate(
      (type) => heard.filter((event) => event.type === type && event.id === "all"),
      type,
    );
  const stepIs = (index) =>
    expect.poll(() => figure.evaluate(({ state }) => state.step)).toBe(index);
  await figure.evaluate((element) => element.open({ step: 4 }, { undoable: false }));
  await figure.evaluate((element) => element.next());
  await stepIs(5);
  expect((await heard("step")).at(-1).detail).toEqual(await figure.evaluate(({ step }) => step));
  await figure.evaluate((element) => element.previous());
  await stepIs(4);
  await figure.evaluate((element) => element.play());
  await expect.poll(() => figure.evaluate(({ step }) => step.index)).toBeGreaterThan(5);
  expect(await figure.evaluate((element) => element.pause() ?? element.paused)).toBe(true);

  expect(await heard("change")).toHaveLength(0);
  const large = await figure.evaluate(async (element) => {
    const [points, progress] = [AnchoredTriangle.preset("cloud:60000:1"), []];
    const { hull, inscribed } = AnchoredTriangle.solve(points);
    const signal = AbortSignal.abort();
    const refusal = await element.open({ points }, { signal }).catch(({ name }) => name);
    const kept = element.points.length;
    await element.open({ points }, { hull, onProgress: (done) => progress.push(done) });
    const isRight = element.result.inscribed.area === inscribed.area;
    return { refusal, kept, isRight, hasProgress: progress.some((done) => done <= 1) };
  });
  expect(large).toEqual({ refusal: "AbortError", kept: 4, isRight: true, hasProgress: true });
  expect(await heard("change")).toHaveLength(1);
  expect((await heard("update")).length).toBeGreaterThan(3);

  const errors = await page.evaluate(() =>
    heard.filter(({ type }) => type === "error").map(({ id, detail }) => [id, detail.code]),
  );
  const codes = ["bad-attribute", "bad-file", "failed", "newer-format", "over-limit"];
  const attributes = ["bad-corners", "bad-names"].map((id) => [id, "bad-attribute"]);
  expect(errors.sort()).toEqual([...codes.map((code) => [code, code]), ...attributes].sort());

  const [[left, bottom], [right, top]] = await page
    .locator("#chord")
    .evaluate((element) => [element.project([0, 0]), element.project([4, 4])]);
  const { width, height } = await page.locator("#chord").boundingBox();
  expect([0 < left && right < width, 0 < top && bottom < height]).toEqual([true, true]);
  expect(right - left).toBeGreaterThan(50);
  expect(bottom - top).toBeCloseTo(right - left);
});

test("slots, parts and custom properties", async ({ page }) => {
  for (const part of `frame stage tools controls button legend ${PANELS}`.split(" "))
    await expect(page.locator(`#all [part~=${part}]`).first(), part).toBeVisible();
  for (const slotted of ["A heading", "Under the areas", "It missed"])
    await expect(page.getByText(slotted)).toBeVisible();
  await expect(page.locator("#views [part~=views]")).toBeVisible();
  await expect(page.locator("#bad-attribute [part~=message]")).toBeVisible();
  await expect(page.locator("#noted [part~=notes]")).toBeVisible();

  const [figure, stage] = [page.locator("#styled"), page.locator("#styled [part~=stage]")];
  await expect(stage).toHaveCSS("height", "333px");
  await expect(stage).toHaveCSS("font-size", "20px");
  await expect(stage).toHaveCSS("font-family", "cursive");
  await expect(figure.locator("[part~=caption]")).toHaveCSS("font-family", "monospace");
  for (const name of ["paper", "ink", "muted", "faint", "wash", "a", "b", "c", "q", "gold"]) {
    const figure = page.locator(["q", "gold"].includes(name) ? "#reasons" : "#styled");
    const stage = figure.locator("[part~=stage]");
    const before = await stage.screenshot();
    await figure.evaluate(({ style }, name) => style.setProperty(`--at-${name}`, "#f0f"), name);
    await expect.poll(async () => before.equals(await stage.screenshot()), name).toBe(false);
  }
});
