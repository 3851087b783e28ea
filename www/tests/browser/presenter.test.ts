// The lesson as slides.

import { expectAccessible } from "../support/axe.ts";
import { pagesOf, sizeOf } from "../support/exports.ts";
import { dot, drag, press, read } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

test.use({ contextOptions: { reducedMotion: "reduce" }, viewport: { width: 1366, height: 680 } });

const [WORDS, FIGURE] = ["main .words p", "main .slide anchored-triangle"];

async function present(page) {
  await page.goto("/site/lesson.html");
  const sentences = await page.locator("[data-stage]").allTextContents();
  await page.getByRole("link", { name: "Present as slides" }).click();
  await expect(page.locator(WORDS)).toHaveText(sentences[0]);
  return sentences;
}

test("a clicker goes through the lesson's own sentences, and each agrees with its figure", {
  tag: "@slow",
}, async ({ page }) => {
  const sentences = await present(page);
  const figure = page.locator(FIGURE);
  const motions = [];
  for (const sentence of sentences) {
    await expect(page.locator(WORDS)).toHaveText(sentence);
    await expect(page.locator("anchored-triangle:visible")).toHaveCount(1);
    await expect(figure.getByRole("alert")).toHaveCount(0);
    for (const part of [".words h2:visible", WORDS, FIGURE])
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    expect(sentence, "one sentence").not.toMatch(/[.?] /);
    const [, who] = sentence.match(/\b(b|c|both)(?: ends)? slides?\b/) ?? [];
    if (who) motions.push([(await read(figure, "step")).motion.split("-")[0], who]);
    if (sentence.includes("stops on the peak"))
      await expect(page.locator("#greedy output")).toContainText(/a is on 6.*99\.2%/);
    if (sentence.includes("lies on the largest"))
      expect((await read(figure, "step")).angle).toBe(await read(figure, "angle"));
    if (sentence.includes("is then the anchored triangle")) {
      const { a, b, c } = (await read(figure, "step")).places;
      const corners = [a, b, c].map(({ vertex }) => vertex).sort();
      expect(corners).toEqual((await read(figure, "result")).inscribed.indices.sort());
      await expect(figure.locator("at-mark")).toHaveAttribute("on", corners.join(" "));
    }
    await page.keyboard.press("PageDown");
  }
  expect(motions.length).toBeGreaterThan(6);
  // “After that both ends slide” is shown just before that event.
  expect(motions.filter(([shown, said]) => shown !== said)).toEqual([["b", "both"]]);
  await expect(page.locator(WORDS)).toHaveText(sentences.at(-1));
});

test("the figure is live, the clicker still works after a drag, and a reload keeps the slide", async ({
  page,
}) => {
  const sentences = await present(page);
  const place = sentences.findIndex((sentence) => sentence.startsWith("While the polygon widens"));
  await page.goto(`/site/lesson.html#slide-${place + 1}`);
  await expect(page.locator(WORDS)).toHaveText(sentences[place]);
  const figure = page.locator(FIGURE);
  const [before, [x, y]] = [await read(figure, "chord"), await dot(figure, "b")];
  await drag(page, [x - 80, y], [x - 80, y - 60]);
  expect(await read(figure, "chord")).toBeGreaterThan(before);
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(WORDS)).toHaveText(sentences[place + 1]);
  await page.reload();
  await expect(page.locator(WORDS)).toHaveText(sentences[place + 1]);
  await expectAccessible(page);

  await press(page, "Close");
  await expect(page.getByRole("heading", { name: "Hold a direction instead" })).toBeInViewport();
  expect(await read(page.locator("#chord anchored-triangle"), "chord")).toBe(0.33);
});

test("straight after loading, it prints as a 16:9 deck, with a figure on each page", {
  tag: "@slow",
}, async ({ page }) => {
  await page.goto("/site/lesson.html#slide-3");
  await page.pdf({ path: scratch("deck.pdf"), preferCSSPageSize: true });
  const [width, height] = sizeOf("deck.pdf");
  expect(width / height).toBeCloseTo(16 / 9, 2);
  const letters = (words) => words.replace(/[^a-z]/gi, "");
  const sentences = await page.locator("[data-stage]").allTextContents();
  expect(pagesOf("deck.pdf")).toHaveLength(sentences.length);
  const pages = run("pdftotext", ["-raw", "deck.pdf", "-"]).split("\f");
  for (const [k, sentence] of sentences.entries())
    expect(letters(pages[k])).toContain(letters(sentence));
  const pictures = run("pdfimages", ["-list", "deck.pdf"]).matchAll(/^ *(\d+) +\d+ image +\d{3}/gm);
  expect(new Set(Array.from(pictures, ([, number]) => number)).size).toBe(sentences.length);
});
