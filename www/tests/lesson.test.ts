import { anchor, init, preset, solve, sweep, work } from "../../dist/index.js";
import { expectAccessible } from "./support/axe.ts";
import { dot, drag, expectNear, press, read, studio } from "./support/figure.ts";
import { expect, NINE_GON, test } from "./support/index.ts";
import { run, scratch } from "./support/programs.ts";

test.beforeAll(() => init());

async function lesson(page, id = "problem") {
  await page.goto("/site/lesson.html");
  await expect(page.locator("#exact output")).toContainText("doubles say");
  const section = page.locator(`#${id}`);
  const figure = section.locator("anchored-triangle").first();
  await figure.evaluate((element) => element.scrollIntoView({ block: "center" }));
  return { section, figure, output: section.locator("output") };
}

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const areaOf = (...indices) => solve(indices.map((index) => NINE_GON[index])).inscribed.area;

/** From the definition. */
function stableTriangles() {
  const all = NINE_GON.map((_, index) => index);
  const triples = all.flatMap((a) =>
    all.slice(0, a).flatMap((b) => all.slice(0, b).map((c) => [a, b, c])),
  );
  const gains = (triple, corner, by) => {
    const moved = triple.with(corner, (triple[corner] + by) % 9);
    return new Set(moved).size === 3 && areaOf(...moved) > areaOf(...triple);
  };
  return triples.filter((triple) =>
    [0, 1, 2].every((corner) => !gains(triple, corner, 1) && !gains(triple, corner, 8)),
  );
}

test("every number in the text is the computed one", async ({ page }) => {
  const { figure } = await lesson(page, "greedy");
  const { places, area } = await read(figure, "step");
  const [a, b, c] = [places.a.vertex, places.b.vertex, places.c.vertex];
  const { inscribed } = solve(NINE_GON);
  const facts = {
    triples: work(NINE_GON, { algorithm: "brute-force" }).comparisons,
    "stuck-a": a,
    "stuck-b": b,
    "stuck-c": c,
    greedy: solve(NINE_GON, { algorithm: "dobkin-snyder" }).inscribed.area,
    largest: inscribed.area,
    steps: work(NINE_GON).steps,
    stable: stableTriangles().length,
    family: await read(page.locator("#family anchored-triangle").first(), "family"),
    "per-vertex": Math.round(work(preset("random:1000:1")).steps / 100) / 10,
  };
  const printed = await page
    .locator("[data-fact]")
    .evaluateAll((all) =>
      all.map((span) => [span.dataset.fact, Number(span.textContent.replaceAll(",", ""))]),
    );
  expect(new Set(printed.map(([name]) => name))).toEqual(new Set(Object.keys(facts)));
  for (const [name, value] of printed) expect(value, name).toBe(facts[name]);

  // The trap: either move alone loses, and both together win.
  expect([
    area,
    areaOf(a, b - 1, c) < area,
    areaOf(a, b, c - 1) < area,
    areaOf(a, b - 1, c - 1),
  ]).toEqual([facts.greedy, true, true, facts.largest]);
  // The top of the curve comes three times.
  expect([...sweep(NINE_GON)].filter((step) => step.area === facts.largest)).toHaveLength(3);
  // The answers to the exercises.
  for (let angle = 0; angle < 360; angle += 7)
    expect(anchor(preset("square"), angle).area).toBeCloseTo(32, 10);
  const level = [
    ...sweep([
      [0, 0],
      [6, 0],
      [5, 4],
      [1, 4],
    ]),
  ].find(({ angle }) => angle === 90);
  expect([level.events.includes("a-jumps"), level.places]).toEqual([
    true,
    { a: { vertex: 1 }, b: { vertex: 2 }, c: { vertex: 3 } },
  ]);
  const turn = [...sweep(preset("triangle"))]
    .filter(({ phase }) => phase === "turn")
    .map((step) => step.area);
  expect(Math.min(...turn) / Math.max(...turn)).toBeCloseTo(1 / 4, 12);
});

test("picking three vertices, by pointer or by button", async ({ page }) => {
  const { section, figure, output } = await lesson(page);
  await expect(output).toContainText(areaOf(1, 3, 5).toLocaleString("en-US"));
  await page.mouse.click(...(await dot(figure, "a")));
  await expect(output).toHaveText("Choose three vertices.");
  expect(await dot(figure, "a")).toBeNull();
  for (const name of ["5", "6", "0"]) await section.getByRole("button", { name }).click();
  await expect(output).toHaveText("Area 6,920,000. That is the largest of all.");
});

test("the chord follows a drag, and its area has one peak, which is the anchored triangle's", async ({
  page,
}) => {
  const { figure, output } = await lesson(page, "chord");
  await expect(output).toContainText("higher up");
  const [b, c] = [await dot(figure, "b"), await dot(figure, "c")];
  await drag(page, [(b[0] + c[0]) / 2, b[1]], [(b[0] + c[0]) / 2, b[1] - 120]);
  expect(Math.abs((await dot(figure, "b"))[1] - (b[1] - 120))).toBeLessThan(2);
  await expect(output).toContainText("lower down");

  const areas = await figure.evaluate((element) =>
    Array.from({ length: 1001 }, (_, k) => Object.assign(element, { chord: k / 1000 }).trialArea),
  );
  const peak = areas.indexOf(Math.max(...areas));
  expect(areas.every((area, k) => k === 0 || area > areas[k - 1] === k <= peak)).toBe(true);
  expect(areas[peak] / anchor(await read(figure, "points"), 90).area).toBeCloseTo(1, 3);
});

test("every marked word lights something in the figure beside it", async ({ page }) => {
  await lesson(page);
  const dark = await page.locator("[data-mark]").evaluateAll((words) =>
    words.flatMap((word) => {
      const idea = word.closest("section");
      word.dispatchEvent(new Event("pointerenter"));
      const glows = [...idea.querySelectorAll(".glow")].map(
        (glow) => glow.parentElement.dataset.name,
      );
      word.dispatchEvent(new Event("pointerleave"));
      const isLit = glows.length > 0 && glows.every((name) => name === word.dataset.mark);
      return isLit && !idea.querySelector(".glow") ? [] : `${idea.id} ${word.dataset.mark}`;
    }),
  );
  expect(dark).toEqual([]);

  const { section, figure } = await lesson(page, "turn");
  await section.locator("[data-mark=b]").first().focus();
  const { x, y, width, height } = await section.locator(".glow").boundingBox();
  expectNear([x + width / 2, y + height / 2], await dot(figure, "b"));
});

test("the greedy walk is trapped at each of the answer's corners", async ({ page }) => {
  const { section, figure, output } = await lesson(page, "greedy");
  for (const a of solve(NINE_GON).inscribed.indices) {
    await section.getByRole("button", { name: String(a) }).click();
    await expect(output).toContainText("never reaches the ★");
    const { places, area } = await read(figure, "step");
    const [b, c] = [places.b.vertex, places.c.vertex];
    await expect(output).toContainText(`b on ${b} and c on ${c}`);
    expect(Math.max(areaOf(a, (b + 8) % 9, c), areaOf(a, b, (c + 8) % 9))).toBeLessThan(area);
  }
  await section.getByRole("button", { name: "6" }).click();
  await section.locator('[data-cell="3,0"]').hover();
  await expect(output).toHaveText("This square has b on 3 and c on 0, with area 6,920,000.");
  await expect(section.locator(".trial")).toHaveCount(1);
});

test("the area turns as the chord passes M, or a resting vertex", async ({ page }) => {
  for (const [id, peak, words] of [
    ["balance", 0.6, ["Q > 0", "Q = 0", "Q < 0"]],
    ["resting", 0.667, ["rising gains", "rests", "sinking gains"]],
  ]) {
    const { section, figure, output } = await lesson(page, id);
    const areas = [];
    for (const [k, height] of [peak - 0.05, peak, peak + 0.05].entries()) {
      await section.getByRole("slider").fill(String(Number(height.toFixed(3))));
      await expect(output).toContainText(words[k]);
      areas.push(await read(figure, "trialArea"));
    }
    expect(Math.max(...areas)).toBe(areas[1]);
  }
});

test("the quiz asks for the motion and the event, and only then shows the lines", async ({
  page,
}) => {
  const { section, figure, output } = await lesson(page, "predict");
  const steps = [...sweep(await read(figure, "points"))];
  for (const round of [1, 2, 3]) {
    const { index, motion } = await read(figure, "step");
    await section.locator(`[value=${motion}]`).click();
    await expect(output).toContainText(/^Yes.*Q/);
    expect(await read(figure, "show")).not.toMatch(/ahead|caption/);
    await section
      .locator(`fieldset:not([hidden]) button:not([value=${steps[index + 1].events[0]}])`)
      .first()
      .click();
    await expect(output).toContainText(
      new RegExp(`^No.*comes first to.*${round} out of ${2 * round}`),
    );
    expect(await read(figure, "show")).toContain("ahead");
    await press(page, "Another");
    expect((await read(figure, "step")).index).toBeGreaterThan(index);
  }
});

test("the listing takes the core's steps on every convex polygon of the 4 × 4 grid", async ({
  page,
}) => {
  await lesson(page);
  const largestTriangle = new Function(
    `${await page.locator("#listing").textContent()}; return largestTriangle`,
  )();
  const names = { a: "a-jumps", b: "b-arrives", c: "c-arrives", M: "balance" };
  const told = (degrees, events) =>
    `${((degrees + 360.000_01) % 360).toFixed(3)} ${events.toSorted()}`;
  let count = 0;
  for (let set = 0; set < 1 << 16; set++) {
    const points = [...Array(16).keys()]
      .filter((bit) => (set >> bit) & 1)
      .map((bit) => [bit % 4, bit >> 2]);
    const solution = points.length > 2 && points.length < 10 && attempt(() => solve(points));
    if (solution?.hull?.length !== points.length) continue;
    const turn = [...sweep(points)].filter(({ phase }) => phase === "turn");
    const expected = turn
      .map(({ angle, events }) => [angle, events.filter((event) => event !== "end")])
      .filter(([, events]) => events.length)
      .map(([angle, events]) => told(angle, events));
    // From each edge in turn.
    for (const first of solution.hull.keys()) {
      const ring = solution.hull.map((_, k, hull) =>
        points[hull[(first + k) % hull.length]].map(BigInt),
      );
      const steps = [];
      const { twiceArea } = largestTriangle(ring, ([x, y], now) =>
        steps.push(
          told(
            (Math.atan2(Number(-x), Number(y)) * 180) / Math.PI,
            now.map((name) => names[name]),
          ),
        ),
      );
      const [ours, theirs] = [
        [Number(twiceArea), ...steps.sort()],
        [2 * solution.inscribed.area, ...expected.sort()],
      ];
      if (String(ours) !== String(theirs)) expect(ours, ring.join(" ")).toEqual(theirs);
    }
    count++;
  }
  expect(count).toBe(2719);
});

test("dragging a vertex into the shade fools the walk", async ({ page }) => {
  const { section, figure, output } = await lesson(page, "fool");
  await expect(output).toContainText("Drag vertex 2 into the shade");
  const boxes = await section
    .locator(".shade")
    .evaluateAll((all) => all.map((row) => row.getBoundingClientRect().toJSON()));
  const { x, y, width, height } = boxes[boxes.length >> 1];
  const [corner, vertex] = [
    await figure.boundingBox(),
    await figure.evaluate((element) => element.project(element.points[2])),
  ];
  await drag(page, [corner.x + vertex[0], corner.y + vertex[1]], [x + width / 2, y + height / 2]);
  await expect(output).toContainText("is fooled");
});

test("doubles get a sign wrong, by whole-number arithmetic's account", async ({ page }) => {
  const { section, figure, output } = await lesson(page, "exact");
  await expect(output).toContainText("doubles say right, but the truth is left");
  const [p, q, r] = (await read(figure, "points")).map((point) =>
    point.map((x) => BigInt(x * 2 ** 53)),
  );
  expect((q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0])).toBe(true);
  expect((await read(figure, "result")).hull).toContain(1);
  await section.getByRole("slider").first().press("End");
  expect((await read(figure, "result")).hull).not.toContain(1);
});

test("the studio links to it, and its exercises open there", async ({ page }) => {
  await studio(page);
  await page.getByRole("link", { name: "Lesson" }).click();
  await expect(page.locator("#exercises a")).toHaveCount(4);
  const links = await page
    .locator("#exercises a")
    .evaluateAll((all) => all.map(({ href }) => href));
  for (const [k, count] of [4, 3, 4, 1000].entries()) {
    await page.goto(links[k]);
    await expect
      .poll(async () => (await read(page.locator("#figure"), "points")).length)
      .toBe(count);
    await expect(page.locator("#notice")).toBeHidden();
    expect(links[k]).toContain("&show=");
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`it fits a phone, and axe finds nothing: ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await lesson(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expectAccessible(page);
  });
}

test("it prints as a handout, with every figure and no buttons", async ({ page }) => {
  await lesson(page);
  await page.pdf({ path: scratch("lesson.pdf"), format: "A4" });
  const text = run("pdftotext", ["lesson.pdf", "-"]);
  expect(text.split("\f").length).toBeLessThan(10);
  expect(text).toContain("Who did what");
  expect(text).not.toContain("The studio");
  const pictures = run("pdfimages", ["-list", "lesson.pdf"]).match(/^ *\d+ +\d+ image /gm);
  expect(pictures.length).toBe(await page.locator("canvas").count());
});
