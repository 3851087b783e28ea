import { anchor, init, preset, solve, sweep, work } from "../../../dist/index.js";
import { expectAccessible } from "../support/axe.ts";
import {
  area,
  dotOf,
  drawn,
  eventByEye,
  motionByEye,
  painted,
  watchPaint,
} from "../support/board.ts";
import { dot, drag, expectNear, read, studio, swipe } from "../support/figure.ts";
import { expect, NINE_GON, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

test.beforeAll(() => init());

test.beforeEach(({ page }) => watchPaint(page));

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** Every id that lesson.html had at commit 060bf22. */
const RELEASED_IDS =
  "problem greedy chord balance resting turn c-rests b-rests both-slide rule events linear seesaw jump family around outer any-outer rebasing write names formulas rising apex listing walk stable anchored hop none-missed whole-walk exact rounded true exercises fool references";

const PAGES = { lesson: "problem", further: "outer" };

/** It goes by way of lesson.html, as an old link to the further reading would. */
async function lesson(page, id = "problem") {
  await page.goto("about:blank");
  await page.goto(`/site/lesson.html#${id}`, { waitUntil: "commit" });
  await expect(page.locator("#rising output, #exact output")).not.toBeEmpty();
  const section = page.locator(`#${id}`);
  const figure = section.locator("anchored-triangle").first();
  await section
    .locator("figure")
    .first()
    .evaluate((element) => element.scrollIntoView({ block: "center" }));
  return { section, figure, output: section.locator("output, .caption") };
}

const areaOf = (...indices) => solve(indices.map((index) => NINE_GON[index])).inscribed.area;

test("every number in the text is the computed one", async ({ page }) => {
  const { output } = await lesson(page, "greedy");
  const [a, b, c] = (await output.textContent()).match(/\d+/g).map(Number);
  const [largest, greedy] = ["kallus", "dobkin-snyder"].map(
    (algorithm) => solve(NINE_GON, { algorithm }).inscribed.area,
  );
  const facts = {
    triples: work(preset("heptagon"), { algorithm: "brute-force" }).comparisons,
    "stuck-a": a,
    greedy: Math.floor((1000 * greedy) / largest) / 10,
    events: [...sweep(preset("heptagon"))]
      .filter(({ phase }) => phase === "turn")
      .flatMap(({ events }) => events.filter((event) => event !== "end")).length,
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
    areaOf(a, b, c),
    areaOf(a, b - 1, c) < greedy,
    areaOf(a, b, c - 1) < greedy,
    areaOf(a, b - 1, c - 1),
  ]).toEqual([greedy, true, true, largest]);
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

test("picking three vertices, by pointer or by button", { tag: "@slow" }, async ({ page }) => {
  const { section, figure, output } = await lesson(page);
  await expect(output).toContainText(
    `The area is ${area(...[0, 2, 4].map((k) => preset("heptagon")[k]))}.`,
  );
  await page.mouse.click(...(await dot(figure, "a")));
  await expect(output).toHaveText("Choose three vertices.");
  expect(await dot(figure, "a")).toBeNull();
  for (const name of ["1", "3", "5"]) await section.getByRole("button", { name }).click();
  await expect(output).toHaveText("The area is 41. That is the largest of all.");
});

test("the chord follows a drag, and its area has one peak, which is the anchored triangle's", async ({
  page,
}) => {
  const { section, figure, output } = await lesson(page, "chord");
  await expect(output).toContainText("raising");
  const [x, y] = await dotOf(section, "b");
  await drag(page, [x - 80, y], [x - 80, y - 150]);
  expect(Math.abs((await dotOf(section, "b"))[1] - (y - 150))).toBeLessThan(2);
  await expect(output).toContainText("lowering");

  const curve = (await painted(section, ".peak canvas")).find(
    ({ points }) => points.length > 99,
  ).points;
  const areas = curve.map(([, y]) => -y);
  const peak = areas.indexOf(Math.max(...areas));
  expect(areas.every((area, k) => k === 0 || area > areas[k - 1] === k <= peak)).toBe(true);
  await page.mouse.click(...curve[peak]);
  await expect(output).toContainText("This is the peak");
  expect(await read(figure, "trialArea")).toBeCloseTo(
    anchor(await read(figure, "points"), 90).area,
  );
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test("a finger on the chord drags it, and anywhere else scrolls the page", async ({ page }) => {
    const { section, figure } = await lesson(page, "chord");
    const [[x, y], scroll] = [await dotOf(section, "b"), () => page.evaluate(() => scrollY)];
    const before = await scroll();
    await swipe(page, [
      [x - 90, y + 8],
      [x - 90, y - 70],
    ]);
    expect(Math.abs((await dotOf(section, "b"))[1] - (y - 70))).toBeLessThan(3);
    expect(await scroll()).toBe(before);
    const chord = await read(figure, "chord");
    await swipe(page, [
      [x - 90, y],
      [x - 90, y - 120],
    ]);
    await expect.poll(scroll).toBeGreaterThan(before + 50);
    expect(await read(figure, "chord")).toBe(chord);
  });
});

for (const [name, first] of Object.entries(PAGES))
  test(`every marked word lights something in the figure beside it: ${name}`, {
    tag: "@slow",
  }, async ({ page }) => {
    await lesson(page, first);
    const dark = await page.locator("[data-at-highlight]").evaluateAll(async (words) => {
      const faults = [];
      for (const word of words) {
        const idea = word.closest(".idea");
        const glowsFor = async (target) => {
          target.dispatchEvent(new Event("pointerover", { bubbles: true }));
          await null;
          const { painted } = idea
            .querySelector("anchored-triangle")
            .shadowRoot.querySelector("canvas");
          return painted.some(({ fill, stroke }) => (fill ?? stroke) === "#ffc400");
        };
        if (!(await glowsFor(word)) || (await glowsFor(idea)))
          faults.push(`${idea.id} ${word.dataset.atHighlight}`);
      }
      return [words.length, faults];
    });
    expect(dark[0]).toBeGreaterThan({ lesson: 160, further: 50 }[name]);
    expect(dark[1]).toEqual([]);
  });

test("a word that has the focus lights its point", { tag: "@slow" }, async ({ page }) => {
  const { section } = await lesson(page, "c-rests");
  await section.locator("[data-at-highlight=b]").first().focus();
  expectNear(await dotOf(section, "glow"), await dotOf(section, "b"));
});

test("the greedy walk can be stepped, and is trapped on a peak at each of the answer's corners", {
  tag: "@slow",
}, async ({ page }) => {
  const { section, output } = await lesson(page, "greedy");
  const corners = async () => (await output.textContent()).match(/\d+/g).slice(0, 3).map(Number);
  for (const a of solve(NINE_GON).inscribed.indices) {
    await section.getByRole("button", { name: String(a) }).click();
    const [, b, c] = await corners();
    expect(Math.max(areaOf(a, (b + 8) % 9, c), areaOf(a, b, (c + 8) % 9))).toBeLessThan(
      areaOf(a, b, c),
    );
    const grid = await painted(section, ".landscape canvas");
    const numberIn = ({ points: [[x, y], , [s, t]] }) =>
      grid.find(({ text, points: [[v, w]] }) => text && x < v && v < s && y < w && w < t).text;
    const peaks = grid.filter(({ alpha }) => alpha === 0.7).map(numberIn);
    const here = numberIn(grid.find(({ width }) => width === 3));
    expect(Number(here)).toBe(Math.floor((1000 * areaOf(a, b, c)) / 6_920_000) / 10);
    expect([peaks.includes(here), peaks.filter((number) => number === "100")]).toEqual([
      true,
      ["100"],
    ]);
  }
  await section.getByRole("button", { name: "Start" }).click();
  const seen = [await corners()];
  while (!(await output.textContent()).includes("The walk is over")) {
    await section.getByRole("button", { name: "Next step" }).click();
    seen.push(await corners());
  }
  expect(new Set(seen.map(([a]) => a)).size).toBe(9);
  expect(Math.max(...seen.map((triple) => areaOf(...triple)))).toBe(6_866_773.5);
});

test("the area turns as the chord passes M, or a resting vertex", { tag: "@slow" }, async ({
  page,
}) => {
  for (const [id, peak, words] of [
    ["balance", 60, ["M is above", "M is on", "M is below"]],
    ["resting", 67, ["M₁ is above", "rests", "M₂ is below"]],
  ]) {
    const { section, output } = await lesson(page, id);
    const areas = [];
    for (const [k, height] of [peak - 5, peak, peak + 5].entries()) {
      await section.getByRole("slider").fill(String(height));
      await expect(output).toContainText(words[k]);
      areas.push(area(...(await drawn(section, "abc"))[0]));
    }
    expect(Math.max(...areas)).toBe(areas[1]);
  }
});

test("a resting end stays still between its two Ms, while the chord stays level", {
  tag: "@slow",
}, async ({ page }) => {
  await lesson(page);
  for (const [still, sliding] of ["cb", "bc"]) {
    const section = page.locator(`#${still}-rests`);
    const ends = [];
    for (const part of ["0", "0.5", "1"]) {
      await section.getByRole("slider").fill(part);
      const [rest, slide] = [await dotOf(section, still), await dotOf(section, sliding)];
      const [[above], [below]] = await drawn(section, "M");
      expect(rest[1]).toBeCloseTo(slide[1]);
      expect(Math.min(rest[1] - above[1], below[1] - rest[1])).toBeGreaterThan(8);
      ends.push(rest);
    }
    expectNear(ends[0], ends[2], 0.1);
  }
});

test("the events' figure shows all four, each well ahead of its rivals", { tag: "@slow" }, async ({
  page,
}) => {
  const { section, figure, output } = await lesson(page, "events");
  await section.getByRole("slider").fill("0");
  const events = [];
  for (let count = 0; count < 4; count++) {
    const motion = (await motionByEye(section)).replace("-", " ").replace("both", "both ends");
    await expect(output).toContainText(motion);
    events.push(await eventByEye(section));
    expect(await drawn(section, "next")).toEqual(await drawn(section, events.at(-1)));
    await section.getByRole("button", { name: "Next event" }).click();
  }
  expect(new Set(events).size).toBe(4);
  // The last press has gone through the jump.
  expect((await read(figure, "step")).events).toEqual([events.at(-1)]);
  await section.getByRole("button", { name: "Start again" }).click();
  expect(await read(figure, "angle")).toBe(await read(figure, "from"));
});

for (const [name, first] of Object.entries(PAGES))
  test(`at every setting of every figure, M, X, the triangles and the labels are in view: ${name}`, {
    tag: "@slow",
  }, async ({ page }) => {
    await lesson(page, first);
    const faults = await page.locator(".idea:has(.turner, .steps)").evaluateAll(async (ideas) => {
      const faults = [];
      for (const idea of ideas) {
        const [slider, next, figure] = [
          ".turner input",
          '.steps [value="1"]',
          "anchored-triangle",
        ].map((it) => idea.querySelector(it));
        for (let k = 0; k <= 20; k++) {
          if (slider) Object.assign(slider, { value: k / 20 }).dispatchEvent(new Event("input"));
          else next.click();
          await new Promise((resolve) => setTimeout(resolve));
          const { painted, clientWidth, clientHeight } = figure.shadowRoot.querySelector("canvas");
          const isOut = ([x, y]) => x < -3 || y < -3 || x > clientWidth + 3 || y > clientHeight + 3;
          const words = painted.map(({ text = "" }) => text).join("");
          const labels = [...figure.querySelectorAll("[label]")].map((mark) =>
            mark.getAttribute("label").replace(/[{}]/g, ""),
          );
          const needed = /balance|rests/.test(figure.show) && figure.geometry.X ? ["X", "M"] : [];
          const hasLostOne =
            words.includes("to M") ||
            [...labels, ...needed].some((label) => !words.includes(label));
          if (hasLostOne || painted.some(({ points }) => points.some(isOut)))
            faults.push(`${idea.id} ${k}`);
        }
      }
      return faults;
    });
    expect(faults).toEqual([]);
  });

test("the family's three maxima are marked, and the smallest outer triangle is the core's", {
  tag: "@slow",
}, async ({ page }) => {
  const { section, figure } = await lesson(page, "family");
  expect(await drawn(section, "maxima")).toHaveLength(3);
  const [points, { inscribed }] = [await read(figure, "points"), await read(figure, "result")];
  for (const button of await section.locator(".offers button").all()) {
    await button.click();
    expect(anchor(points, await read(figure, "angle")).area).toBeCloseTo(inscribed.area);
  }

  const { section: outer } = await lesson(page, "outer");
  await outer.getByRole("button").click();
  await expect(outer.locator("output")).toContainText("No direction gives less");
  const [[ring], [triangle]] = [await drawn(outer, "polygon"), await drawn(outer, "gold")];
  expect(area(...triangle) / solve(ring).enclosing.area).toBeCloseTo(1, 6);
});

test("a dragged outer triangle holds the polygon, and four times abc", { tag: "@slow" }, async ({
  page,
}) => {
  const { section } = await lesson(page, "any-outer");
  const start = await dotOf(section, "apex");
  for (const [x, y] of [
    [-50, 30],
    [-300, 200],
    [300, -40],
  ]) {
    await drag(page, await dotOf(section, "apex"), [start[0] + x, start[1] + y]);
    const [[ring], [outer], [abc]] = await Promise.all(
      ["polygon", "outer", "abc"].map((name) => drawn(section, name)),
    );
    expect(outer[0]).not.toEqual(start);
    const frame = await section.locator("anchored-triangle").boundingBox();
    expect(outer.filter(([x]) => x < frame.x || x > frame.x + frame.width)).toEqual([]);
    for (const point of ring) {
      const parts = [0, 1, 2].map((k) => area(...outer.with(k, point)));
      expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(area(...outer), 3);
    }
    expect(area(...outer)).toBeGreaterThanOrEqual(4 * area(...abc));
  }
});

test("doubles get a sign wrong, by whole-number arithmetic's account", { tag: "@slow" }, async ({
  page,
}) => {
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

test("Jin's rule shows both of its cases, and his walk starts with b on vertex 0", {
  tag: "@slow",
}, async ({ page }) => {
  const { figure } = await lesson(page, "whole-walk");
  expect((await read(figure, "step")).places.b).toEqual({ vertex: 0 });
  for (const [id, end] of [
    ["hop", "b"],
    ["other-hop", "c"],
  ])
    expect((await read(page.locator(`#${id} anchored-triangle`), "step")).events).toContain(
      `${end}-ruled-out`,
    );
});

test("the contents list every section, and every link into the two pages arrives", {
  tag: "@slow",
}, async ({ page }) => {
  const links = new Set(RELEASED_IDS.split(" ").map((id) => `/site/lesson.html#${id}`));
  for (const first of Object.values(PAGES)) {
    await lesson(page, first);
    await expect(page.locator("#contents a")).toHaveText(
      await page.locator("section > h2").allTextContents(),
    );
    const all = await page
      .locator("main a")
      .evaluateAll((all) => all.map(({ pathname, hash }) => pathname + hash));
    for (const link of all) if (/(lesson|further).html#/.test(link)) links.add(link);
  }
  for (const link of links) {
    await page.goto(link, { waitUntil: "commit" });
    await expect(page.locator(":target")).toHaveId(link.split("#")[1]);
    await expect(page.locator("#rising output, #exact output")).not.toBeEmpty();
    await expect(page.locator(":target"), link).toBeInViewport();
  }
});

for (const name of Object.keys(PAGES))
  test(`on paper it keeps its captions, and asks for no pointer: ${name}`, {
    tag: "@slow",
  }, async ({ page }) => {
    await page.goto(`/site/${name}.html`);
    await page.pdf({ path: scratch("handout.pdf"), format: "A4" });
    const text = run("pdftotext", ["-raw", "handout.pdf", "-"]);
    expect(text).not.toMatch(/\b(drag|click|press|tap|slider|try it|open this)\b/i);
    const captions = await page.locator("figcaption").allTextContents();
    expect(captions.length).toBeGreaterThan(1);
    const letters = (words) => words.replace(/[^a-z]/gi, "");
    for (const caption of captions)
      expect(letters(text)).toContain(
        letters(caption.replace("Click a square.", "").split(".")[0]),
      );
  });

test("the studio links to it, and its exercises open there", { tag: "@slow" }, async ({ page }) => {
  await studio(page);
  await page.getByRole("link", { name: "Lesson" }).click();
  await expect(page.locator('#exercises [href^="./#"]')).toHaveCount(4);
  const links = await page
    .locator('#exercises [href^="./#"]')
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
  test(`it fits a phone, and axe finds nothing: ${colorScheme}`, { tag: "@slow" }, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    for (const first of Object.values(PAGES)) {
      await lesson(page, first);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expect(page.getByRole("alert")).toHaveCount(0);
      await expectAccessible(page);
    }
  });
}

test("straight after loading, it prints as a handout, with every figure and no buttons", {
  tag: "@slow",
}, async ({ page }) => {
  await page.goto("/site/lesson.html");
  await page.pdf({ path: scratch("lesson.pdf"), format: "A4" });
  const text = run("pdftotext", ["lesson.pdf", "-"]);
  expect(text.split("\f").length).toBeLessThan(11);
  expect(text).toContain("Who did what");
  expect(text).not.toMatch(/← The studio|Present as slides/);
  const pictures = run("pdfimages", ["-list", "lesson.pdf"]).matchAll(
    /^ *\d+ +\d+ image .* no +(\d+) /gm,
  );
  expect(new Set(Array.from(pictures, ([, object]) => object)).size).toBe(
    await page.locator("canvas").count(),
  );
  expect(text).toMatch(/The next\s+event\s+is.*The next vertex up/s);

  await page.pdf({ path: scratch("letter.pdf"), format: "Letter" });
  const packed = (words) => words.replace(/[^\w\f]/g, "");
  const listing = packed(await page.locator("#listing").textContent());
  for (const pdf of ["lesson.pdf", "letter.pdf"])
    expect(packed(run("pdftotext", ["-layout", pdf, "-"])), "on one page").toContain(listing);
});
