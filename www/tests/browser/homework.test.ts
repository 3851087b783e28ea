// Setting homework, doing it, and marking it.

import { readFileSync } from "node:fs";
import { checksum } from "../../shared/checksum.ts";
import { expectAccessible } from "../support/axe.ts";
import { bySize, drawn, fixChance, peakOf, pick, polygonOf, watchPaint } from "../support/board.ts";
import { press } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { recorded } from "../support/released.ts";

test.beforeEach(({ context }) => watchPaint(context));

/** A hand-in with every answer right. Never edit it: every later release must give it full marks. */
const PINNED = recorded("3/full-marks.json");

function link(query) {
  const fields = new URLSearchParams(query);
  return `v=1&check=${checksum(fields)}&${fields}`;
}

const file = (name, content) => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
});

async function download(page, button) {
  const arriving = page.waitForEvent("download");
  await press(page, button);
  return readFileSync(await (await arriving).path(), "utf8");
}

async function markFiles(page, files) {
  await page.goto("/site/practice.html#teacher");
  await page.getByLabel("Hand-in files").setInputFiles(files);
  await expect(page.locator("#marks")).toContainText(`of ${files.length} file`);
}

async function start(page, name) {
  await page.getByLabel("Your name").fill(name);
  await press(page, "Start");
  return String(await polygonOf(page));
}

const cells = (page, name) => page.getByRole("row", { name }).getByRole("cell");

test("from the teacher's link to the teacher's table", async ({ page }) => {
  await fixChance(page);
  await page.goto("/site/practice.html#teacher");
  await page.getByLabel("Title").fill("<b>Week 5</b>");
  for (const [task, count] of Object.entries({ chord: 1, turn: 0, pick: 2, fool: 0 }))
    await page.locator(`[name=${task}]`).fill(String(count));
  await press(page, "Make the link");
  await page.goto(await page.getByLabel("The link").inputValue());
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("<b>Week 5</b>");
  await expect(page.getByText("not proof against cheating")).toBeVisible();

  const other = await start(page, "Student 2");
  await press(page, "Change name");
  const own = await start(page, " STUDENT  1");
  await press(page, "Change name");
  expect([await start(page, "Student 1"), own === other]).toEqual([own, false]);

  await page.getByRole("slider").fill(String((await peakOf(page)).value));
  // Neither double click may go on to the button that takes the first one's place.
  await page.getByRole("button", { name: "Check" }).dblclick();
  await expect(page.locator("output")).toContainText("✓ Right.");
  await page.getByRole("button", { name: "Next question" }).dblclick();
  await page.reload();
  await pick(page, bySize(await polygonOf(page)).at(0));
  await page.reload();
  await expect(page.getByRole("button", { name: "Question 2: not right" })).toBeVisible();
  await pick(page, bySize(await polygonOf(page)).at(-1));
  await expectAccessible(page);
  const handIn = await download(page, "All done. Save hand-in file");
  expect(handIn.length).toBeLessThan(400);

  // Dropped on the link's own page.
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "one.json"));
    return transfer;
  }, handIn);
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(cells(page, "Student 1")).toHaveText(["1", "1", "2", "2"]);
  await press(page, "Question 2");
  await expect(page.getByRole("dialog")).toContainText(/Not right.*outlined in gold/);
  await expect.poll(() => drawn(page.locator("dialog"), "gold")).toHaveLength(1);
  await expectAccessible(page);
});

test("work from two devices is merged, and a student carries on from their file", async ({
  page,
}) => {
  const only = (...kept) => ({
    ...PINNED,
    answers: PINNED.answers.map((answer, k) => (kept.includes(k) ? answer : null)),
  });
  const [laptop, phone] = [only(0, 2), only(1, 3, 4)];
  phone.answers[2] = PINNED.answers[2].slice(0, 3);
  await markFiles(page, [file("laptop", laptop), file("phone", phone)]);
  await expect(cells(page, PINNED.name)).toHaveText(["2", "1", "1", "1", "5", ""]);
  await expect(page.locator("#marks")).toContainText(
    /Marked 2 of 2.*laptop \+ phone: These files/s,
  );

  await page.goto(`/site/practice.html#${PINNED.assignment}`);
  const choose = (content) =>
    page.getByLabel("Your hand-in file").setInputFiles(file("mine", content));
  await choose({ ...PINNED, assignment: link("id=y&pick=1"), answers: [null] });
  await expect(page.getByRole("alert")).toContainText("another assignment");
  await choose(phone);
  await expect(page.getByRole("button", { name: "Question 2: right" })).toBeVisible();
  // An answer that this device has is never replaced.
  await choose({ ...laptop, answers: laptop.answers.with(1, 0) });
  await expect(page.getByText("For 1 question, this device already had")).toBeVisible();
  await page.reload();
  expect(JSON.parse(await download(page, "Save hand-in file")).answers).toEqual(PINNED.answers);
});

test("the teacher's links are kept, and only a change makes another", async ({ page }) => {
  await page.goto("/site/practice.html#teacher");
  const make = async (title) => {
    await page.getByLabel("Title").fill(title);
    await press(page, "Make the link");
    return page.getByLabel("The link").inputValue();
  };
  const [first, second] = [await make("Week 4"), await make("Week 5")];
  await page.reload();
  await expect(page.getByLabel("The link")).toHaveValue(second);
  expect(await make("Week 5")).toBe(second);
  await expect(page.getByLabel("An earlier link")).toHaveValue(first);
});

test("on a phone, the picture, the four choices and the verdict are on screen, and hold still", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(`/site/practice.html#${link("id=x&title=Week 5, on rotating calipers&turn=12")}`);
  await start(page, "Student 1");
  const before = await page.locator(".board").boundingBox();
  await page.locator("[value=b-slides]").click();
  for (const part of [".board", "[value=balance]", "output"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  expect(await page.locator(".board").boundingBox()).toEqual(before);
});

test("the first answer counts, even with the question open in two tabs", { tag: "@slow" }, async ({
  page,
  context,
}) => {
  await page.goto(`/site/practice.html#${link("id=x&pick=3")}`);
  await start(page, "Student 1");
  const second = await context.newPage();
  await second.goto(page.url());
  await polygonOf(second);
  const triples = bySize(await polygonOf(page));
  await pick(page, triples.at(0));
  await press(page, "Next question");
  await pick(page, [0, 1, 2]);
  await expect.poll(() => second.evaluate(() => localStorage.length)).toBe(3);
  await pick(second, triples.at(-1));
  await expect(second.locator("output")).toContainText("Not right");
  await press(second, "Next question");
  await expect(second.locator(".line [aria-pressed=true]")).toHaveText("3");
});

test("version 1: the pinned hand-in gets full marks, and its link opens", async ({ page }) => {
  await markFiles(page, [file("pinned.json", PINNED)]);
  await expect(cells(page, PINNED.name)).toHaveText(["2", "1", "1", "1", "5", ""]);
  await page.goto(`/site/practice.html#${PINNED.assignment}`);
  await start(page, PINNED.name.normalize("NFD"));
  await page.getByRole("slider").fill(String(PINNED.answers[0]));
  await press(page, "Check");
  await expect(page.locator("output")).toContainText("✓ Right.");
});

test("sixty files: marks are worked out again, and each bad file is named", {
  tag: "@slow",
}, async ({ page }) => {
  const { answers } = PINNED;
  const blank = answers.map(() => null);
  const slips = answers[2].map((name, k) =>
    k === 4 || k === 6 ? (name === "b-slides" ? "c-slides" : "b-slides") : name,
  );
  const nested = JSON.stringify({ ...PINNED, answers: answers.with(0, 7) }).replace(
    "[7,",
    `[${"[".repeat(3000)}${"]".repeat(3000)},`,
  );
  const bad = [
    ["copy", { ...PINNED, name: "ÉLÈVE  1" }, "a duplicate of good"],
    ["early", { ...PINNED, answers: blank.with(2, answers[2].slice(0, 3)) }, "has more answers"],
    ["cut", JSON.stringify(PINNED).slice(0, 150), "damaged"],
    ["empty", "", "not a hand-in"],
    ["null", "null", "not a hand-in"],
    ["newer", { ...PINNED, version: 2 }, "newer version"],
    ["nameless", { ...PINNED, name: 7 }, "name cannot be read"],
    ["short", { ...PINNED, answers: [] }, "one answer for each question"],
    ["unfit", { ...PINNED, answers: answers.with(3, "alert(1)") }, "answer 4 does not fit"],
    ["nested", nested, "answer 1 does not fit"],
    [
      "altered",
      { ...PINNED, assignment: PINNED.assignment.replace("chord=2", "chord=3") },
      "altered",
    ],
    [
      "other",
      { ...PINNED, assignment: link("id=y&title=Week 6&pick=1"), answers: [null] },
      "another assignment, called “Week 6”",
    ],
  ];
  const odd = ["<img src=x onerror=alert(1)>", '=SUM(1,"2")'];
  const good = [
    ["good", PINNED],
    ["again", { ...PINNED, answers: answers.with(2, slips) }],
    ...odd.map((name, k) => [
      `odd ${k}`,
      { ...PINNED, name, answers: blank, total: 5, marks: [true] },
    ]),
  ];
  while (good.length + bad.length < 60)
    good.push([
      `file ${good.length}`,
      { ...PINNED, name: `Student ${good.length}`, answers: blank },
    ]);
  await markFiles(
    page,
    [...good, ...bad].map(([name, content]) => file(name, content)),
  );

  await expect(page.locator("tbody tr")).toHaveCount(good.length);
  for (const [name, , reason] of bad)
    await expect(
      page.locator(".refused li", { hasText: new RegExp(`^${name} was not`) }),
    ).toContainText(reason);
  await expect(cells(page, odd[0])).toHaveText(["0", "0", "0", "0", "0", ""]);
  await expect(page.locator("#marks img")).toHaveCount(0);

  const lines = (await download(page, "Download CSV")).trimEnd().split("\r\n");
  const share = Math.floor(100 * (1 - 2 / slips.length)) / 100;
  expect(lines).toHaveLength(good.length + 1);
  expect(lines).toContain(`"'=SUM(1,""2"")",0,0,0,0,0,"odd 1","5 questions are unfinished."`);
  expect(lines).toContain(
    `"Élève 1",2,${share},1,1,${(4 + share).toFixed(2)},"again","Duplicate name: good has different answers."`,
  );

  await press(page, "Question 3");
  await expect(page.getByRole("dialog")).toContainText(/Motion 3 of.*Not right/s);
  await page.getByRole("button", { name: "Mistake 1 of 2" }).click();
  await expect(page.getByRole("dialog")).toContainText("Motion 4 of");
  await page.keyboard.press("Escape");
  await page.getByRole("combobox").selectOption({ label: "Week 6 (files: 1)" });
  await expect(page.locator("tbody tr")).toHaveCount(1);
});

test("a link that is damaged, too long an assignment or too new says so", async ({ page }) => {
  for (const [fragment, words] of [
    [PINNED.assignment.slice(0, -7), "cut short or altered"],
    [PINNED.assignment.replace("v=1", "v=2"), "newer version"],
    [link("id=x&turn=999"), "not from 0 to 20"],
    [link("id=x&code=alert(1)"), "no questions"],
  ]) {
    await page.goto(`/site/practice.html#${fragment}`);
    await expect(page.getByRole("alert")).toContainText(words);
  }
});
