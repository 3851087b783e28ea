import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { COMMAND, command, expect, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";
import { recordedPath } from "../support/released.ts";

const SQUARE = "0 0\n2 0\n2 2\n0 2\n";

test("results for people go to standard output, and notes to standard error", () => {
  const { status, stdout, stderr } = command(["solve", "-"], `lon lat\n${SQUARE}`);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^note: Longitude and latitude .*\n$/),
  ]);
  expect(stdout).toContain(
    "Largest inscribed triangle: area 24,620 km² on the ground (50.00% of the hull's)",
  );
  expect(command(["anchor", "-", "--angle", "-135"], SQUARE).stdout).toContain(
    "a = (2, 2), point 2",
  );
});

test("bad input exits with 1, and a wrong call with 2", () => {
  const huge = scratch("huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 256_000_001);
  for (const [args, input, status, words] of [
    [["solve", "-"], "0 0\n1 x\n", 1, "standard input: line 2: “x”"],
    [["solve", "-"], "0 0\n1 1\n2 2\n", 1, "one line"],
    [["solve", "-", "--shape", "2"], SQUARE, 1, "no shape 2"],
    [["solve", "nowhere.csv"], "", 1, "nowhere.csv"],
    [["solve", huge], "", 1, "256 MB"],
    [["figure", "-", "-o", scratch("no/folder.svg")], SQUARE, 1, "cannot write"],
    [
      ["figure", "--preset", "regular:999", "--steps", "-o", scratch("long.pdf")],
      "",
      1,
      "at most 2000",
    ],
    [["solve"], "", 2, "<FILE>"],
    [["solve", "--preset", "blob"], "", 2, "the presets are"],
    [["anchor", "-", "--angle", "nan"], "", 2, "finite"],
    [["figure", "-", "-o", "out.docx"], "", 2, ".svg"],
    [["figure", "-", "-o", "out.svg", "--steps"], "", 2, "PDF"],
    [["figure", "-", "-o", "out.svg", "--show", "sparkle"], "", 2, "“sparkle”"],
    [["figure", huge, "-o", huge], "", 2, "overwrite"],
  ]) {
    expect(command(args, input), args.join(" ")).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(words),
    });
  }
});

test("a write that fails leaves the old file whole and no draft behind", () => {
  test.skip(process.platform === "win32", "they need a POSIX shell");
  writeFileSync(scratch("figure.svg"), "old");
  const script = `trap '' XFSZ; ulimit -f 4; "$0" figure --preset nine-gon --family 240 -o figure.svg 2>&1; echo $?`;
  expect(run("sh", ["-c", script, COMMAND])).toMatch(/cannot write.*\n1\n$/);
  expect([readdirSync(scratch()), readFileSync(scratch("figure.svg"), "utf8")]).toEqual([
    ["figure.svg"],
    "old",
  ]);
});

test("it ends quietly when its pipe closes", () => {
  const script = `set -o pipefail; "$0" steps --preset regular:100000 2> errors | head -1`;
  expect(JSON.parse(run("bash", ["-c", script, COMMAND])).events).toEqual(["start"]);
  expect(readFileSync(scratch("errors"), "utf8")).toBe("");
});

test("a backup is refused by name", () => {
  expect(command(["solve", recordedPath("3/backup.json")])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a backup of the studio's drawings"),
  });
});
