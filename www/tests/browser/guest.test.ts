import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  colourAt,
  dot,
  drag,
  expectNear,
  landed,
  painting,
  projection,
  read,
  swipe,
  watchWasm,
} from "../support/figure.ts";
import { expect, NINE_GON, ROOT, test } from "../support/index.ts";
import { run, scratch } from "../support/programs.ts";

const CLASSIC = `<script src="/dist/anchored-triangle.min.js"></script>`;

const MODULE = `<script type="module" src="/dist/element.js"></script>`;

const tag = (attributes = "", children = "") =>
  `<anchored-triangle ${attributes}>${children}</anchored-triangle>`;

async function host(page, server, body, headers = {}) {
  await page.goto(
    server.add(
      "/some/deep/page.html",
      `<!doctype html><meta name="viewport" content="width=device-width">${body}`,
      headers,
    ),
  );
  await page.evaluate(() =>
    Promise.allSettled(
      [...document.querySelectorAll("anchored-triangle")].map((figure) => figure.ready),
    ),
  );
  return page.locator("anchored-triangle").first();
}

const frames = (page, count) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

for (const [name, script] of Object.entries({
  classic: CLASSIC + CLASSIC + MODULE,
  module: MODULE,
})) {
  test(`fifty figures share one wasm instance, and idle ones do no work: ${name}`, {
    tag: "@slow",
  }, async ({ page, server }) => {
    await watchWasm(page);
    await host(
      page,
      server,
      `${script}${tag()}<div style="height: 200vh"></div>${tag("autoplay loop").repeat(49)}`,
    );
    expect(await page.evaluate(() => instances.length)).toBe(1);
    await frames(page, 5);
    await page.evaluate(async () => {
      window.busy = new Set();
      document.addEventListener("update", ({ target }) => busy.add(target));
      const { requestAnimationFrame } = window;
      window.requestAnimationFrame = (callback) =>
        busy.add("frame") && requestAnimationFrame(callback);
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    });
    expect(await page.evaluate(() => busy.size)).toBe(0);
    const last = page.locator("anchored-triangle").last();
    await last.scrollIntoViewIfNeeded();
    await expect.poll(() => read(last, "angle")).toBeGreaterThan(0);
    expect(await page.evaluate(() => busy.size)).toBeLessThan(6);
  });

  test(`it runs under a strict Content-Security-Policy: ${name}`, async ({ page, server }) => {
    const policy = `default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'; trusted-types lit-html 'allow-duplicates'${name === "module" ? "; connect-src 'self'" : ""}`;
    const everything = `preset="nine-gon" controls editable show="triangle staircase caption code results layers points"`;
    const figure = await host(page, server, script + tag(everything), {
      "content-security-policy": policy,
    });
    expect(await dot(figure, "a")).not.toBeNull();
  });
}

test("wasm is found beside the script, whatever its MIME type", async ({ page, server }) => {
  server.add("/dist/core.wasm", readFileSync(join(ROOT, "dist/core.wasm")), {
    "content-type": "text/plain",
  });
  const figure = await host(page, server, MODULE + tag());
  expect((await read(figure, "result")).inscribed.area).toBe(6_920_000);
});

test("children show before wasm and without it, and nothing moves", async ({ page, server }) => {
  const body = `${MODULE}${tag(`controls show="triangle caption"`, "<p>A still picture</p>")}<h2>After</h2>`;
  const top = async () => (await page.getByText("After").boundingBox()).y;
  let arrive: () => void;
  const arrival = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route("**/core.wasm", (route) => arrival.then(() => route.continue()));
  await page.goto(server.add("/slow.html", `<!doctype html>${body}`));
  await expect(page.getByText("A still picture")).toBeVisible();
  const before = await top();
  arrive();
  await expect(page.getByText("A still picture")).toBeHidden();
  expect(await top()).toBe(before);

  const figure = await host(page, server, body, { "content-security-policy": "script-src 'self'" });
  expect(await figure.evaluate((element) => element.ready.catch(({ code }) => code))).toBe(
    "no-wasm",
  );
  await expect(page.getByText("A still picture")).toBeVisible();
  expect(await top()).toBe(before);
});

test("the wheel scrolls the page, and keys act only with focus", async ({ page, server }) => {
  const listener = `<script>heard = []; addEventListener("keydown", (event) => heard.push(event.key))</script>`;
  const figure = await host(
    page,
    server,
    `${CLASSIC}${listener}${tag("preset=nine-gon controls editable")}<div style="height: 200vh"></div>`,
  );
  await page.keyboard.press("ArrowRight");
  await figure.getByRole("application").focus();
  await page.keyboard.press("ArrowRight");
  await landed(figure, 3);
  expect(await page.evaluate(() => heard)).toEqual(["ArrowRight"]);
  await page.mouse.move(700, 300);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test.describe("by touch", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a swipe over the picture or the plot scrolls the page", { tag: "@slow" }, async ({
    page,
    server,
  }) => {
    const figure = await host(
      page,
      server,
      `${CLASSIC}${tag("controls")}<div style="height: 200vh"></div>`,
    );
    for (const target of [".picture canvas", ".plot"]) {
      const [before, box] = [
        await page.evaluate(() => scrollY),
        await figure.locator(target).boundingBox(),
      ];
      const y = box.y + box.height / 2;
      await swipe(page, [
        [150, y],
        [150, y - 70],
      ]);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 20);
      await frames(page, 40);
    }
    expect(await read(figure, "angle")).toBe(0);
  });
});

test("the pointer lands true in a scaled parent", async ({ page, server }) => {
  for (const style of ["transform: scale(0.6); transform-origin: 30% 0", "zoom: 1.4"]) {
    const figure = await host(
      page,
      server,
      `${CLASSIC}<div style="${style}">${tag("preset=nine-gon editable")}</div>`,
    );
    const project = await projection(figure);
    await drag(page, project(NINE_GON[5]), project([3600, 200]));
    expectNear(project((await read(figure, "points"))[5]), project([3600, 200]));
  }
});

test("it has a pixel for each of the screen's, at any ratio and after zoom", async ({
  page,
  server,
}) => {
  const figure = await host(page, server, CLASSIC + tag());
  const session = await page.context().newCDPSession(page);
  for (const [deviceScaleFactor, width] of [
    [1, 900],
    [1.5, 600],
    [3, 300],
    [1.1, 818],
  ]) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      width,
      height: 600,
      deviceScaleFactor,
      mobile: false,
    });
    const surplus = (canvas) =>
      Math.abs(canvas.width - canvas.getBoundingClientRect().width * devicePixelRatio);
    await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBeCloseTo(deviceScaleFactor);
    await expect
      .poll(() => figure.locator(".picture canvas").evaluate(surplus))
      .toBeLessThanOrEqual(0.5);
  }
});

test("it recovers from a hidden start, and never grows by itself", { tag: "@slow" }, async ({
  page,
  server,
}) => {
  for (const display of ["flex", "grid", "inline-flex", "table"]) {
    const figure = await host(
      page,
      server,
      `${CLASSIC}<div style="display: none">${tag("controls autoplay")}</div>`,
    );
    await page.locator("body > div").evaluate((parent, display) => {
      parent.style.display = display;
    }, display);
    await expect.poll(() => dot(figure, "a")).not.toBeNull();
    const box = await figure.boundingBox();
    expect(box.width, display).toBeGreaterThan(300);
    await frames(page, 20);
    expect(await figure.boundingBox()).toEqual(box);
  }
});

test("a thousand removals leave memory flat, and a move keeps it working", {
  tag: "@slow",
}, async ({ page, server }) => {
  await watchWasm(page);
  const figure = await host(
    page,
    server,
    `${CLASSIC}${tag("preset=nine-gon controls editable")}<aside></aside>`,
  );
  const session = await page.context().newCDPSession(page);
  const afterCycles = async (count) => {
    // No collection can run inside this loop's microtasks, so only freeing keeps wasm memory flat.
    const bytes = await page.evaluate(async (count) => {
      while (count--) {
        const guest = Object.assign(document.createElement("anchored-triangle"), {
          preset: "regular:100",
          autoplay: true,
        });
        document.querySelector("aside").append(guest);
        await guest.ready;
        guest.remove();
      }
      return Object.values(instances[0].exports).find((one) => one instanceof WebAssembly.Memory)
        .buffer.byteLength;
    }, count);
    await frames(page, 3);
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { bytes, nodes, jsEventListeners };
  };
  const settled = await afterCycles(20);
  expect(await afterCycles(1000)).toEqual(settled);

  await figure.evaluate(async (element) => {
    document.querySelector("aside").append(element);
    element.remove();
    await new Promise(requestAnimationFrame);
    document.body.append(element);
  });
  await figure.getByRole("button", { name: "Next step" }).click();
  await landed(figure, 3);
  expect(await dot(figure, "a")).not.toBeNull();
});

test("early properties and later attributes take effect", async ({ page, server }) => {
  const early = `<script>Object.assign(document.querySelector("anchored-triangle"), { points: [[0, 0], [6, 0], [0, 6]], angle: 45, controls: true })</script>`;
  const figure = await host(page, server, tag() + early + MODULE);
  expect([(await read(figure, "result")).inscribed.area, await read(figure, "angle")]).toEqual([
    18, 45,
  ]);
  await expect(figure.getByRole("slider")).toBeVisible();
  const seen = new Set([await painting(figure)]);
  for (const attribute of [
    ["points", "0,0 4,0 5,3 1,4"],
    ["preset", "sliver"],
    ["angle", "200"],
    ["show", "family"],
    ["family", "9"],
    ["theme", "dark"],
  ]) {
    await figure.evaluate((element, attribute) => element.setAttribute(...attribute), attribute);
    await expect.poll(async () => seen.has(await painting(figure)), attribute[0]).toBe(false);
    seen.add(await painting(figure));
  }
  const events = await figure.evaluate(async (element) => {
    const heard = [];
    for (const type of ["change", "step"]) element.addEventListener(type, () => heard.push(type));
    element.preset = "nine-gon";
    await element.ready;
    element.next();
    await new Promise((resolve) => element.addEventListener("step", resolve));
    return heard;
  });
  expect([events[0], events.at(-1)]).toEqual(["change", "step"]);
});

test("a bad attribute speaks in its own figure, and fires `error`", async ({ page, server }) => {
  const bad = {
    points: "0,0 1,<b>",
    preset: "blob",
    angle: "north",
    show: "sparkle",
    family: "0",
    speed: "-1",
    theme: "sepia",
    pace: "gallop",
  };
  const listener = `<script>codes = []; document.addEventListener("error", (event) => codes.push(event.detail.code), true)</script>`;
  const guests = Object.entries(bad).map(([name, value]) => tag(`${name}="${value}"`));
  await host(
    page,
    server,
    `${listener}${CLASSIC}${guests.join("")}${tag(`points="0,0 1,1 2,2"`)}${tag()}`,
  );
  const messages = await page.getByRole("alert").allTextContents();
  expect(messages.map((message) => message.split(":")[0])).toEqual([...Object.keys(bad), "points"]);
  expect(await page.evaluate(() => codes.toSorted())).toEqual([
    ...Array(6).fill("bad-attribute"),
    "bad-points",
    "bad-preset",
    "collinear",
  ]);
  await page
    .locator("anchored-triangle")
    .first()
    .evaluate((element) => element.setAttribute("points", "0,0 1,0 0,1"));
  await expect(page.getByRole("alert")).toHaveCount(8);
});

test("the host's CSS stays out, custom properties come in, and it follows the page into the dark", {
  tag: "@slow",
}, async ({ page, server }) => {
  const guest = tag(`controls show="triangle caption"`);
  const clean = await (await host(page, server, CLASSIC + guest)).screenshot();
  const hostile = `<style>* { color: red; font: italic 40px/3 monospace; letter-spacing: 5px; text-transform: uppercase; direction: rtl }
    div, canvas, button, svg, p { display: none !important }</style>`;
  const figure = await host(page, server, hostile + CLASSIC + guest);
  expect((await figure.screenshot()).equals(clean)).toBe(true);

  const a = await dot(figure, "a");
  await page.evaluate(() => {
    document.body.style.cssText = "background: #111; color: #eee";
  });
  await expect.poll(() => colourAt(figure, a)).toEqual([255, 154, 92]);
  await page.evaluate(() => document.body.style.setProperty("--at-a", "rgb(1, 2, 3)"));
  await expect.poll(() => colourAt(figure, a)).toEqual([1, 2, 3]);
});

test("it prints, in dark ink even from a dark screen", { tag: "@slow" }, async ({
  page,
  server,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await host(
    page,
    server,
    `<meta name="color-scheme" content="light dark">${CLASSIC}${tag("controls")}`,
  );
  await page.pdf({ path: scratch("page.pdf") });
  run("pdftoppm", ["-r", "96", "-singlefile", "page.pdf", "page"]);
  const pixels = readFileSync(scratch("page.ppm"));
  expect(pixels.includes(Buffer.from([191, 67, 0, 191, 67, 0, 191, 67, 0]))).toBe(true);
  expect(pixels.reduce((sum, level) => sum + level) / pixels.length).toBeGreaterThan(240);
});

test("the automatic theme suits the page, whatever the reader's setting", { tag: "@slow" }, async ({
  page,
  server,
}) => {
  const [light, dark] = [
    [191, 67, 0],
    [255, 154, 92],
  ];
  for (const [colorScheme, style, ink] of [
    ["dark", "", light],
    ["dark", "body { background: #fdfaf3 }", light],
    ["light", "body { background: oklch(20% 0.02 260) }", dark],
    ["light", "body { background: linear-gradient(#000, #223); color: white }", dark],
    ["dark", ":root { color-scheme: light dark }", dark],
    ["light", ":root { color-scheme: light dark }", light],
  ]) {
    await page.emulateMedia({ colorScheme });
    const figure = await host(
      page,
      server,
      `<style>${style}</style>${CLASSIC}${tag('theme="light"')}`,
    );
    const a = await dot(figure, "a");
    await figure.evaluate((element) => element.removeAttribute("theme"));
    expect(await colourAt(figure, a), `${colorScheme}: ${style}`).toEqual(ink);
  }
});

test("moved into an iframe, it keeps its styles and still plays", { tag: "@slow" }, async ({
  page,
  server,
}) => {
  const frame = `<iframe width="600" height="700" style="border: 0"></iframe>`;
  const figure = await host(
    page,
    server,
    MODULE + tag('preset="nine-gon" controls editable style="width: 500px"') + frame,
  );
  const { height } = await figure.boundingBox();
  await figure.evaluate((element) => frames[0].document.body.append(element));
  const moved = page.frameLocator("iframe").locator("anchored-triangle");
  await expect.poll(async () => (await moved.boundingBox()).height).toBe(height);
  await moved.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(() => read(moved, "angle")).toBeGreaterThan(5);
  expect(await dot(moved, "a")).not.toBeNull();
});

test("a null angle is the usual one", async ({ page, server }) => {
  const figure = await host(page, server, CLASSIC + tag('angle="70"'));
  for (const angle of [70, 120]) {
    await figure.evaluate(
      (element, angle) => Object.assign(element, { angle }, { angle: null }) && 0,
      angle,
    );
    expect(await read(figure, "angle")).toBe(0);
    await expect(figure.getByRole("alert")).toHaveCount(0);
  }
});

test("in a column of 300 px it is mostly picture", async ({ page, server }) => {
  const figure = await host(
    page,
    server,
    CLASSIC + tag('controls show="triangle caption" style="width: 300px"'),
  );
  const [whole, picture] = [
    await figure.boundingBox(),
    await figure.locator(".stage").boundingBox(),
  ];
  expect(picture.height / whole.height).toBeGreaterThan(0.55);
  expect(await figure.evaluate((element) => element.scrollWidth)).toBe(300);
});

test("two figures can copy each other's points, through a whole drag", async ({ page, server }) => {
  const guests = tag("preset=nine-gon editable style='width: 600px'").repeat(2);
  const figure = await host(page, server, `${CLASSIC}<div style="display: flex">${guests}</div>`);
  await page.locator("anchored-triangle").evaluateAll((both) => {
    window.changes = 0;
    for (const [k, one] of both.entries()) {
      one.addEventListener("change", () => {
        // Without this bound, a failure would be a frozen tab.
        if (++window.changes < 1000) both[1 - k].points = one.points;
      });
    }
  });
  const project = await projection(figure);
  await drag(page, project(NINE_GON[5]), project([3600, 200]));
  const points = await read(figure, "points");
  expectNear(project(points[5]), project([3600, 200]));
  expect(await read(page.locator("anchored-triangle").last(), "points")).toEqual(points);
  expect(await page.evaluate(() => changes)).toBeLessThanOrEqual(12);
});
