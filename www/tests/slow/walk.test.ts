// A seeded random walk through the studio, by real mouse and keys.

import { seeded } from "../../../bench/random.ts";
import { init, solve } from "../../../dist/index.js";
import { studio, watchWasm } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";

const KEYS =
  "Space ArrowRight ArrowLeft Home End b n n [ ] Delete + - f Shift+ArrowUp Shift+ArrowLeft Alt+ArrowDown Control+z Control+z Control+y Escape".split(
    " ",
  );

/** Lit parses each of its templates when it is first used, and keeps it. That is not a leak. */
const watchTemplates = (page) =>
  page.addInitScript(() => {
    const { createElement } = Document.prototype;
    window.templates = new Map();
    Document.prototype.createElement = function (...given) {
      const element = createElement.apply(this, given);
      // By its text, so that a template which is parsed again and again does count.
      if (given[0] === "template") queueMicrotask(() => templates.set(element.innerHTML, element));
      return element;
    };
  });

function countTemplateNodes() {
  const count = (node) => [...node.childNodes].reduce((sum, child) => sum + count(child), 1);
  return [...templates.values()].reduce((sum, { content }) => sum + 1 + count(content), 0);
}

async function undoAndRedoAll(figure) {
  const button = (name) => figure.shadowRoot.querySelector(`.${name}:not([aria-disabled])`);
  let count = 0;
  for (; button("undo"); count++) await button("undo").click();
  const first = figure.points;
  for (let k = 0; k < count; k++) await button("redo").click();
  return { count, first, last: figure.points };
}

async function walk(page, length) {
  await init();
  await watchWasm(page);
  await watchTemplates(page);
  await page.setViewportSize({ width: 800, height: 600 });
  const figure = await studio(page);
  await page.reload();
  await expect(page.getByRole("row", { name: "Largest triangle" })).toContainText("6,920,000");
  await expect(page.getByRole("button", { name: "Undo" })).toHaveCount(0);
  // The studio starts a new undo history for each figure that it opens.
  await figure.evaluate((element) => {
    const open = element.open.bind(element);
    window.start = element.points;
    element.open = async (state, options) => {
      await open(state, options);
      if (options?.history) window.start = element.points;
    };
  });

  const random = seeded(2017);
  const any = (choices) => choices[Math.floor(random() * choices.length)];
  const spot = () => [20 + 400 * random(), 110 + 370 * random()];
  let held = spot();
  const keyPress = async () => {
    await figure.evaluate((element) => element.focus());
    await page.keyboard.press(any(KEYS));
  };
  const actions = [
    keyPress,
    keyPress,
    keyPress,
    () => {
      held = spot();
      return page.mouse.click(...held);
    },
    async () => {
      await page.mouse.move(...held);
      await page.mouse.down();
      held = spot();
      await page.mouse.move(...held);
      await page.mouse.up();
    },
    () =>
      page
        .locator(
          "#figure button:not(.fullScreen), #figure option, #presets button:not([hidden]), #new",
        )
        .evaluateAll((all, pick) => {
          const target = all[Math.floor(pick * all.length)];
          if (target.localName !== "option") return target.click();
          target.selected = true;
          target.parentElement.dispatchEvent(new Event("change"));
        }, random()),
  ];

  const session = await page.context().newCDPSession(page);
  const reset = async () => {
    await page.keyboard.press("Escape");
    await figure.evaluate((element) =>
      element.open({
        preset: "nine-gon",
        algorithm: "kallus",
        corners: null,
        show: "triangle caption code results algorithm layers points",
        angle: 0,
      }),
    );
  };
  const footprint = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { jsEventListeners, nodes } = await session.send("Memory.getDOMCounters");
    return {
      jsEventListeners,
      nodes: nodes - (await page.evaluate(countTemplateNodes)),
      bytes: await page.evaluate(
        () =>
          Object.values(instances[0].exports).find((one) => one instanceof WebAssembly.Memory)
            .buffer.byteLength,
      ),
    };
  };

  let [halfway, undone] = [{}, 0];
  for (let count = 1; count <= length; count++) {
    await any(actions)();
    if (count % 25 === 0) {
      const { points, result, algorithm, within, outlines } = await figure.evaluate(
        ({ points, result, algorithm, within, outlines }) => ({
          points,
          result,
          algorithm,
          within,
          outlines,
        }),
      );
      const ring = (start, k) => (k % 2 ? [] : [points.slice(start, start + outlines[k + 1])]);
      const shape =
        within === "hull" ? points : { type: "Polygon", coordinates: outlines.flatMap(ring) };
      // A note says that a long search has not finished yet.
      if (result && !result.inscribed.note) expect(result).toEqual(solve(shape, { algorithm }));
      const trip = await figure.evaluate(undoAndRedoAll);
      expect(trip).toMatchObject({ first: await page.evaluate(() => start), last: points });
      undone += trip.count;
    }
    if (count === length / 2) halfway = await reset().then(footprint);
  }
  await reset();
  // A save that is under way has listeners of its own, until it is done.
  await expect
    .poll(async () => (await footprint()).jsEventListeners)
    .toBeLessThanOrEqual(halfway.jsEventListeners + 5);
  const end = await footprint();
  expect(end.nodes).toBeLessThanOrEqual(halfway.nodes + 50);
  expect(end.bytes).toBeLessThanOrEqual(halfway.bytes + 1_000_000);
  expect(undone).toBeGreaterThan(length / 20);
}

test("2000 random actions bring no error and no leak, and Undo leads back to the start", ({
  page,
}) => walk(page, 2000));
