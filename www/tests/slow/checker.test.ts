// The command's checker, on programs in Python. crate/practice/tests has many more wrong programs.

import { join } from "node:path";
import { read } from "../support/figure.ts";
import { command, expect, ROOT, test } from "../support/index.ts";
import { run } from "../support/programs.ts";

/** The limit is only there to end a hang. */
function check(name, ...options) {
  // The interpreter itself starts far sooner than a version manager's wrapper.
  const python = run("python3", ["-c", "import sys; print(sys.executable)"]).trim();
  const program = [python, "-S", join(ROOT, "www/tests/programs/triangle.py"), name];
  return command(["check", "--time-limit=600", ...options, "--", ...program]);
}

test("the command passes a right program, however slow", () => {
  const { status, stdout, stderr } = check("brute_force", "--json");
  const { verdict, failure, passed, timings } = JSON.parse(stdout);
  expect([status, verdict, failure, timings[0].n]).toEqual([0, "right", null, 64]);
  expect(passed).toBeGreaterThan(100);
  expect(timings.slice(0, -1).every(({ seconds }) => seconds < 2)).toBe(true);
  expect(stderr).toContain("Timing 64 vertices");
});

test("the command catches the greedy walk, and its polygon opens in the studio both ways", async ({
  page,
}) => {
  const { status, stdout } = check("greedy");
  expect(status).toBe(1);
  expect(stdout).toMatch(/gave 6866773\.5.*area 6920000\.\n.*greedy walk/s);
  const [input, link] = [/^\d+\n(\d+ \d+\n)+/m, /^#v=1.*/m].map((form) => stdout.match(form)[0]);
  expect(JSON.parse(command(["solve", "-", "--json"], input).stdout).inscribed.area).toBe(6920000);
  await page.goto(`/site/${link}`);
  await expect
    .poll(async () => (await read(page.locator("#figure"), "result"))?.inscribed.area)
    .toBe(6920000);
});

test("the command prints a crash's message", () => {
  expect(check("fourth_vertex").stdout).toMatch(/crashed on a polygon with 3 .*IndexError/s);
});
