// The Python package: its sdist and wheel outside the checkout, and its widget in JupyterLab.

import { spawn } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { PAGES, programs } from "../../../scripts/manual.ts";
import { drag, expectNear, onPage, read } from "../support/figure.ts";
import { COMMAND, expect, NINE_GON, ROOT, test } from "../support/index.ts";
import { run } from "../support/programs.ts";
import { environment, needsPython, PACKAGE } from "../support/python.ts";
import { recipe } from "../support/recipes.ts";

test.describe.configure({ mode: "default" });

const NOTEBOOK = join(ROOT, "docs/sweep.ipynb");

const env = {
  ...process.env,
  COMMAND,
  // Both spare compiling every dependency again.
  CARGO_TARGET_DIR: resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target"),
  MATURIN_PEP517_ARGS: "--profile unoptimised",
};

let cwd = "";

let sdist = "";

let wheel = "";

let program = (name) => name;

const python = (name, ...args) => run(program(name), args, { cwd, env });

test.beforeAll(() => {
  needsPython();
  cwd = mkdtempSync(join(tmpdir(), "anchored-triangle-"));
  Object.assign(env, { JUPYTER_CONFIG_DIR: cwd, JUPYTER_DATA_DIR: cwd, IPYTHONDIR: cwd });
  program = environment(join(cwd, "full"), "test");
  python("python", "-m", "build", "--sdist", "--outdir", ".", PACKAGE);
  sdist = readdirSync(cwd).find((name) => name.endsWith(".tar.gz"));
  // The wheel is made from the sdist, where Node cannot run.
  mkdirSync(join(cwd, "no-node"));
  for (const name of ["node", "npm"]) symlinkSync("/bin/false", join(cwd, "no-node", name));
  const PATH = `${join(cwd, "no-node")}:${env.PATH}`;
  run(program("pip"), ["wheel", "--no-deps", "--no-cache-dir", sdist], {
    cwd,
    env: { ...env, PATH },
  });
  wheel = readdirSync(cwd).find((name) => name.endsWith(".whl"));
  python("pip", "install", `${wheel}[widget]`);
});

test.afterAll(() => cwd && rmSync(cwd, { recursive: true }));

test("it installs as an editable package", () => {
  // In the unpacked sdist, since that leaves a compiled library beside the source.
  run("tar", ["xzf", sdist], { cwd });
  const editable = environment(join(cwd, "editable"));
  run(editable("pip"), ["install", "--editable", sdist.replace(".tar.gz", "")], { cwd, env });
  const script =
    'import anchored_triangle as at; print(at.__file__, at.largest(at.preset("nine-gon")).area)';
  expect(run(editable("python"), ["-c", script], { cwd })).toMatch(
    /anchored_triangle-[\d.]+\/.* 6920000/,
  );
});

/** With no other package, it solves and draws, and says what the widget needs. */
function expectUsableAlone(name, source) {
  const bare = environment(join(cwd, name));
  run(bare("pip"), ["install", source], { cwd, env });
  const script = `
import importlib.resources, anchored_triangle as at
solution = at.solve(at.preset("nine-gon"))
print(solution.inscribed.area, solution.figure.to_bytes("pdf")[:4])
print((importlib.resources.files(at) / "widget.js").is_file())
try: at.Widget
except ImportError as error: print(error)`;
  expect(run(bare("python"), ["-c", script], { cwd })).toBe(
    "6920000.0 b'%PDF'\nTrue\nWidget needs anywidget: pip install anywidget\n",
  );
}

test("one abi3 wheel, which needs no other package", () => {
  expect(wheel).toMatch(/^anchored_triangle-.*-cp311-abi3-/);
  expectUsableAlone("bare", wheel);
});

test("the sdist and the wheel pass PyPI's checks, and the wheel has the notices", () => {
  python("twine", "check", "--strict", sdist, wheel);
  const script = `
import importlib.metadata
files = importlib.metadata.files("anchored-triangle")
print(next(file for file in files if "licenses" in file.parts and "NOTICES" in file.name).read_text())`;
  const notices = python("python", "-c", script);
  for (const name of ["lit-html", "tiny-skia", "pyo3", "GUST"]) expect(notices).toContain(name);
});

test("the manual's Python prints what the manual shows", () => {
  cpSync(join(ROOT, "docs/examples"), cwd, { recursive: true });
  const examples = PAGES.flatMap((page) => programs(page, "python"));
  expect(examples.length).toBeGreaterThanOrEqual(4);
  for (const [code, printed] of examples) expect(python("python", "-c", code)).toBe(printed);
});

test("pytest passes", () => {
  cpSync(join(PACKAGE, "tests"), join(cwd, "tests"), { recursive: true });
  expect(python("pytest", "-W", "error::anchored_triangle.Note", "tests")).toContain(" passed");
  const examples = ["--doctest-modules", "--pyargs", "anchored_triangle"];
  expect(python("pytest", ...examples), "the examples in help()").toContain("12 passed");
});

test("the program that uses every documented name passes mypy, and runs", () => {
  cpSync(join(ROOT, "www/tests/documented/program.py"), join(cwd, "program.py"));
  python("mypy", "--strict", "program.py");
  expect(python("python", "program.py")).toBe("done\n");
});

test("ruff and mypy pass, and the manual's examples run and have the right types", () => {
  run(program("ruff"), ["check"], { cwd: ROOT });
  run(program("ruff"), ["format", "--check"], { cwd: ROOT });
  run(program("mypy"), [], { cwd: PACKAGE });
  python("stubtest", "--ignore-missing-stub", "anchored_triangle._native");

  const headings = ["Python", "Results", "Files and figures", "The widget"];
  const examples = headings.flatMap((heading) => recipe(heading, "docs/python.md", "python"));
  expect(examples).toHaveLength(headings.length);
  writeFileSync(join(cwd, "manual.py"), examples.join("\n"));
  cpSync(join(ROOT, "docs/examples/towns.csv"), join(cwd, "towns.csv"));
  python("python", "manual.py");
  python("mypy", "--strict", "--ignore-missing-imports", "manual.py");
});

test("the example notebook runs, and has its pictures where widgets cannot run", () => {
  cpSync(NOTEBOOK, join(cwd, "sweep.ipynb"));
  python("jupyter", "nbconvert", "--execute", "--to=notebook", "--inplace", "sweep.ipynb");
  const shown = (path) =>
    JSON.parse(readFileSync(path, "utf8")).cells.map(({ outputs = [] }) => ({
      text: outputs
        .flatMap(({ name, text, data }) =>
          name === "stdout" ? text : (data?.["text/plain"] ?? []),
        )
        .join(""),
      hasPicture: outputs.some(({ data }) => data?.["image/png"]),
    }));
  const fresh = shown(join(cwd, "sweep.ipynb"));
  expect(fresh).toContainEqual({ text: "<Widget of 9 points>", hasPicture: true });
  expect(shown(NOTEBOOK), "`npm run notebook` brings its outputs up to date").toEqual(fresh);
});

test("the widget in JupyterLab", async ({ page }) => {
  const cells = [
    `import anchored_triangle as at\nwidget = at.Widget(names=list("ABCDEFGHI"))\nwidget`,
    "import json\nprint(json.dumps([widget.points, widget.result.inscribed.area, widget.angle, widget.names]))",
    "widget.angle = 123.5",
    `widget.points = [(0, 0), (6, 0), (7, 3), (3, 5), (-1, 3)]\nwidget.corners = 4\nat.Widget(at.preset("square"), height=250)`,
  ];
  writeFileSync(
    join(cwd, "widget.ipynb"),
    JSON.stringify({
      nbformat: 4,
      nbformat_minor: 4,
      metadata: { kernelspec: { name: "python3", display_name: "Python 3" } },
      cells: cells.map((source) => ({
        cell_type: "code",
        source,
        metadata: {},
        outputs: [],
        execution_count: null,
      })),
    }),
  );
  const offline = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
  ];
  const lab = spawn(
    program("jupyter-lab"),
    ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--expose-app-in-browser", ...offline],
    { cwd, env },
  );
  try {
    let log = "";
    lab.stderr.on("data", (chunk) => {
      log += chunk;
    });
    const address = /http:\/\/127\.0\.0\.1:\d+\/lab\?token=\w+/;
    await expect.poll(() => log).toMatch(address);
    await page.setViewportSize({ width: 1400, height: 1400 });
    await page.goto(log.match(address)[0].replace("/lab", "/lab/tree/widget.ipynb"));
    await expect(page.getByText("| Idle")).toBeVisible();
    const execute = (index) =>
      page.evaluate((index) => {
        jupyterapp.shell.currentWidget.content.activeCellIndex = index;
        return jupyterapp.commands.execute("notebook:run-cell").then(() => {});
      }, index);
    // From the notebook's model, since the page shows an output only some frames later.
    const seen = async () => {
      await execute(1);
      const { outputs } = await page.evaluate(
        () => jupyterapp.shell.currentWidget.model.toJSON().cells[1],
      );
      return JSON.parse(outputs[0].text);
    };
    const figure = page.locator("anchored-triangle").first();
    const shown = () =>
      figure.evaluate(({ points, result, angle, names }) => [
        points,
        result?.inscribed.area,
        angle,
        names,
      ]);

    await execute(0);
    await expect.poll(shown).toEqual([NINE_GON, 6_920_000, 0, [..."ABCDEFGHI"]]);
    const box = await figure.boundingBox();
    expect(box.height).toBe(550);
    await drag(page, await onPage(figure, NINE_GON[6]), await onPage(figure, [5400, 700]));
    expectNear(
      await onPage(figure, (await read(figure, "points"))[6]),
      await onPage(figure, [5400, 700]),
      5,
    );
    expect((await shown())[1]).toBeGreaterThan(6_920_000);
    await expect.poll(seen).toEqual(await shown());

    // Its keys are its own, and not the notebook's.
    await figure.evaluate((element) => element.focus());
    for (const key of ["Control+z", "b", "ArrowDown", "End"]) await page.keyboard.press(key);
    await expect.poll(seen).toEqual([NINE_GON, 6_920_000, 360, [..."ABCDEFGHI"]]);
    await expect(page.locator(".jp-CodeCell")).toHaveCount(cells.length);

    await execute(2);
    await expect.poll(() => read(figure, "angle")).toBe(123.5);
    await execute(3);
    await expect.poll(async () => (await read(figure, "largest"))?.area).toBe(22);
    await expect
      .poll(() => read(page.locator("anchored-triangle").nth(1), "points"))
      .toHaveLength(4);
    const short = page.locator("anchored-triangle").nth(1);
    expect((await short.boundingBox()).height).toBe(250);
    expect((await short.locator(".picture").boundingBox()).height).toBeGreaterThan(140);
    await page.goto("about:blank");
  } finally {
    lab.kill();
  }
});

test("a git URL installs and runs", () => {
  expectUsableAlone("cloned", `git+${pathToFileURL(ROOT).href}#subdirectory=crate/python`);
});
