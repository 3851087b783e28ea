// Each stated limit, just under and just over. crate/read tests nesting, reader by reader.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pickFile } from "../support/drawings.ts";
import { press, read, startAndCancel, studio } from "../support/figure.ts";
import { COMMAND, command, expect, NINE_GON, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

const TRIANGLE = "0 0\n4 0\n0 4\n";

const padded = (bytes) =>
  Buffer.alloc(bytes, `${TRIANGLE}# ${"-".repeat(999)}\n`).fill("\n", bytes - 1100);

const parabola = (count) => Array.from({ length: count }, (_, k) => `${k} ${k * k}\n`).join("");

test("the command, within 1 GB of memory", () => {
  test.skip(!existsSync("/proc"), "they need Linux's ulimit");
  const capped = (content, args) => {
    writeFileSync(scratch("input"), content);
    const { status, stderr } = spawnSync(
      "sh",
      ["-c", `ulimit -v 1000000; ulimit -t 600; exec "$0" ${args} < input > /dev/null`, COMMAND],
      { cwd: scratch(), encoding: "utf8" },
    );
    rmSync(scratch("input"));
    return [status, stderr];
  };
  const ring = parabola(5_000_000);
  for (const [under, over, words, args = ["solve -", "solve -"]] of [
    [padded(256_000_000), padded(256_000_001), "256 MB"],
    [ring, `${ring}0 1\n`, "5,000,000 points"],
    [`${TRIANGLE}-1e150 1e150`, `${TRIANGLE}-1e150 1.0000000000000002e150`, "1e150"],
    [
      TRIANGLE,
      TRIANGLE,
      "10000",
      ["figure - -o f.svg --family 10000", "figure - -o f.svg --family 10001"],
    ],
    ["", "", "1000000", ["solve --preset regular:1000000", "solve --preset regular:1000001"]],
  ]) {
    expect(capped(under, args[0]), words).toEqual([0, ""]);
    expect(capped(over, args[1])[1]).toContain(words);
  }
});

const pick = (page, count) => pickFile(page, "many.txt", parabola(count));

const size = (figure) => figure.evaluate((element) => element.state.points?.length / 2);

test("too many points for a link: it says so; and a large drawing survives a reload", async ({
  page,
}) => {
  const figure = await studio(page);
  for (const [count, heading] of [
    [2000, "Link"],
    [2001, "Too large for a link"],
  ]) {
    await pick(page, count);
    await expect.poll(() => size(figure)).toBe(count);
    await press(page, "Share");
    await expect(page.getByRole("heading", { name: heading, exact: true })).toBeVisible();
    await page.keyboard.press("Escape");
  }
  await pick(page, 200_000);
  await expect.poll(() => size(figure)).toBe(200_000);
  await press(page, "Drawings");
  await expect(page.locator(".card").first()).toContainText("200,000 points");
  await page.reload();
  await expect.poll(() => size(figure)).toBe(200_000);
});

test("a million points open with progress, and can be cancelled while read or while swept", async ({
  page,
}) => {
  const figure = await studio(page);
  await figure.evaluate((element) => {
    const open = element.open.bind(element);
    window.outcomes = [];
    element.open = (...given) => {
      const opening = open(...given);
      outcomes.push(opening.catch(({ name }) => name));
      return opening;
    };
  });
  for (const [stage, expected] of [
    ["progress:not([value])", []],
    ["progress[value]", ["AbortError"]],
  ]) {
    await startAndCancel(page, stage, () => pick(page, 1_000_000));
    await expect.poll(() => page.workers()).toEqual([]);
    expect(await page.evaluate(() => Promise.all(outcomes))).toEqual(expected);
    expect(await read(figure, "points")).toEqual(NINE_GON);
  }
  await pick(page, 1_000_000);
  await expect(page.locator(".picture")).toHaveAccessibleName(/1000000 vertices/);
});

const lines = (text) => text.trim().split("\n");

test("100,000 shapes are all answered, with progress at a terminal and only there", () => {
  test.skip(!existsSync("/proc"), "they need util-linux's script");
  const shape = (_, k) => `POLYGON((0 0,${k + 4} 0,4 3,2 4,0 3,0 0))`;
  writeFileSync(scratch("many.wkt"), Array.from({ length: 100_000 }, shape).join("\n"));
  const line = `"${COMMAND}" smallest many.wkt --each --corners 4 --json > many.json`;
  expect(run("script", ["-qec", line, "/dev/null"])).toMatch(/Answered [\d,]+ of 100,000 shapes/);
  const answers = lines(readFileSync(scratch("many.json"), "utf8"));
  expect([answers.length, JSON.parse(answers.at(-1)).shape]).toEqual([100_000, 100_000]);
  expect(run("sh", ["-c", `${line} 2> errors; cat errors`])).not.toContain("Answered");
});

const SQUARE = "0 0\n2 0\n2 2\n0 2\n";

test("a long read shows progress at a terminal, and only there", () => {
  test.skip(!existsSync("/proc"), "they need util-linux's script");
  writeFileSync(scratch("long.txt"), SQUARE.repeat(1_200_000));
  expect(run("script", ["-qec", `"${COMMAND}" solve long.txt`, "/dev/null"])).toMatch(
    /Reading… \d+ points/,
  );
  expect(command(["solve", scratch("long.txt")]).stderr).toBe("");
});
