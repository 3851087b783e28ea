// The main checks again, in the other two engines.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as engines from "../support/engines.ts";
import { expect, ROOT, test } from "../support/index.ts";

const POLICY = {
  "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
};

const STYLE =
  "body { margin: 0 } div { transform: scale(0.75); transform-origin: 0 0; width: 700px } p { height: 300vh }";

/** Runs in the page: what the first figure says, and whether it has painted a's colour at a pixel. */
async function look() {
  await customElements.whenDefined("anchored-triangle");
  const [figure, far] = document.querySelectorAll("anchored-triangle");
  await figure.ready;
  const canvas = figure.shadowRoot.querySelector("canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const box = canvas.getBoundingClientRect();
  const isA = (k) => data[4 * k] === 191 && data[4 * k + 1] === 67 && data[4 * k + 3] === 255;
  const pixels = Array.from({ length: data.length / 4 }, (_, k) => k).filter(
    (k) => isA(k) && isA(k + 2) && isA(k - 2),
  );
  const k = pixels[pixels.length >> 1];
  return {
    area: figure.result.inscribed.area,
    count: figure.points.length,
    step: figure.state.step,
    angle: figure.angle,
    hasAutoplay: figure.autoplay,
    farAngle: far?.angle,
    isCrisp: Math.abs(canvas.width - box.width * devicePixelRatio) < 1,
    a: pixels.length
      ? [
          box.left + ((k % canvas.width) * box.width) / canvas.width,
          box.top + ((k / canvas.width) * box.height) / canvas.height,
        ]
      : null,
  };
}

for (const [name, launch] of Object.entries(engines)) {
  test(`${name}: both builds paint, play, and take keys and a scaled pointer; the studio opens a file; practice runs code`, async ({
    server,
  }) => {
    const browser = await launch();
    // WebKit's driver can come back from a navigation early, so a look may fail and be tried again.
    const sees = (expected) =>
      expect
        .poll(() => browser.evaluate(look).catch((error) => ({ error })))
        .toMatchObject(expected);
    server.add("/host.css", STYLE);
    try {
      for (const script of [
        `src="/dist/anchored-triangle.min.js"`,
        `type="module" src="/dist/element.js"`,
      ]) {
        const guests = `<div><anchored-triangle preset="nine-gon" theme="light" show="triangle" controls editable></anchored-triangle></div>
          <p></p><anchored-triangle autoplay></anchored-triangle>`;
        await browser.goto(
          server.add(
            "/host.html",
            `<!doctype html><link rel="stylesheet" href="/host.css">${`<script ${script}></script>`.repeat(2)}${guests}`,
            POLICY,
          ),
        );
        await sees({ count: 9, area: 6_920_000, isCrisp: true, a: expect.any(Array) });

        // A point added to the left of the polygon becomes a, and is painted under the pointer.
        await browser.click(60, 200);
        await sees({ count: 10 });
        const { a, step } = await browser.evaluate(look);
        expect(Math.hypot(a[0] - 60, a[1] - 200)).toBeLessThan(3);
        await browser.pressRight();
        await sees({ step: step + 1 });

        await browser.evaluate(() => document.querySelector("anchored-triangle").play());
        await expect.poll(async () => (await browser.evaluate(look)).angle).toBeGreaterThan(45);
        await sees({ farAngle: 0 });
      }
      const oneFile = pathToFileURL(join(ROOT, "site/anchored-triangle-studio.html")).href;
      for (const address of [oneFile, `${server.origin}/site/`]) {
        await browser.goto(address);
        // Its first play starts once its menus are ready.
        await sees({ area: 41, hasAutoplay: true });
        await browser.evaluate(() => {
          const [picker, transfer] = [document.querySelector("#file"), new DataTransfer()];
          transfer.items.add(new File(["x;y\n0;0\n4,5;0\n0;4"], "a.csv"));
          picker.files = transfer.files;
          picker.dispatchEvent(new Event("change"));
        });
        await sees({ area: 9 });
      }

      // The student's code runs in a worker, whose errors each engine reports in its own way.
      await browser.goto(`${server.origin}/site/practice.html#code`);
      const shown = () => browser.evaluate(() => document.body.textContent).catch(() => "");
      await expect.poll(shown).toContain("Test my code");
      await browser.evaluate(() => {
        document.querySelector("textarea").value = "function largestArea() {\n  return nothing;\n}";
        document.querySelector(".panel button").click();
      });
      await expect.poll(shown).toMatch(/crashed.*Line 2: ReferenceError/s);
    } finally {
      await browser.close();
    }
  });
}

test("firefox, resisting fingerprinting: the theme is the page's, and PNG says why it cannot be", async ({
  server,
}) => {
  const browser = await engines.firefox({ "privacy.resistFingerprinting": true });
  try {
    const colours = [
      "#111",
      "white",
      "oklch(0.2 0.05 260)",
      "lab(97 0 5)",
      "color(display-p3 0 0 0.2)",
    ];
    const figures = colours.map(
      (colour) =>
        `<div style="background: ${colour}"><anchored-triangle></anchored-triangle></div>`,
    );
    const script = `<script src="/dist/anchored-triangle.min.js"></script>`;
    await browser.goto(server.add("/host.html", `<!doctype html>${script}${figures.join("")}`));
    const themes = await browser.evaluate(() =>
      Promise.all(
        [...document.querySelectorAll("anchored-triangle")].map(async ({ ready, shadowRoot }) => {
          await ready;
          return shadowRoot.querySelector(".root").classList.contains("dark");
        }),
      ),
    );
    expect(themes).toEqual([true, false, true, false, true]);

    await browser.goto(`${server.origin}/site/`);
    await expect.poll(() => browser.evaluate(() => window.figure.autoplay)).toBe(true);
    await browser.evaluate(() => {
      document.querySelector("#export").click();
      document.querySelector("[value=png]").click();
    });
    await expect
      .poll(() => browser.evaluate(() => document.querySelector("#exports .notes").textContent))
      .toContain("fingerprinting");
    expect(await browser.evaluate(() => document.querySelector("#export-save").disabled)).toBe(
      true,
    );
  } finally {
    await browser.close();
  }
});
