// The studio's Export dialog.

import { readFileSync } from "node:fs";
import { expectAccessible } from "../support/axe.ts";
import { example, paste, replacing } from "../support/drawings.ts";
import {
  address,
  choose,
  difference,
  downloaded,
  draw,
  exported,
  survey,
} from "../support/exports.ts";
import { INKS, openPaper, press, read, startAndCancel, studio } from "../support/figure.ts";
import { expect, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";
import { field } from "../support/sharing.ts";

test("the studio exports what the command does, and its JSON opens again unchanged", {
  tag: "@slow",
}, async ({ page }) => {
  const figure = await studio(
    page,
    "points=0,0;4,0.1;5,3;2,2;0.30000000000000004,4&outlines=0,5&step=6&show=triangle,numbers,results,points",
  );
  const state = await read(figure, "state");
  const json = await exported(page, "JSON", { what: "The points" });
  for (const [label, choices, ...options] of [
    ["SVG"],
    ["PDF"],
    ["PDF", { what: "Slides, one for each step" }, "--steps"],
    ["beamer", { what: "Slides, one for each step" }, "--steps"],
    ["TikZ"],
    ["CSV", { what: "The points" }],
    ["Ipe", { Width: "6cm", Height: "2in" }, "--width 6cm --height 2in"],
  ]) {
    const name = await exported(page, label, choices);
    draw(`native-${name}`, [json, ...options].join(" "));
    const markForExcel = Buffer.from(label === "CSV" ? "\ufeff" : "");
    const native = Buffer.concat([markForExcel, readFileSync(scratch(`native-${name}`))]);
    expect(readFileSync(scratch(name)).equals(native), label).toBe(true);
  }
  expect(JSON.parse(readFileSync(scratch(json), "utf8")).result).toEqual(
    await read(figure, "result"),
  );
  await openPaper(page, "left");
  await page.locator("#file").setInputFiles(scratch(json));
  await expect.poll(() => read(figure, "state")).toEqual(state);
});

const FILM = { what: "A film of this view" };

/** The numbers under the preview. */
async function stated(page) {
  await expect(page.locator("#exports")).not.toHaveAttribute("aria-busy");
  const words = await page.locator("#exports figcaption").textContent();
  return words.match(/[\d.]+/g).map(Number);
}

const save = (page) => downloaded(page, () => press(page, "Save"));

test("a PNG has the stated size, and records the same resolution as the command's", {
  tag: "@slow",
}, async ({ page }) => {
  await studio(page);
  const vector = await exported(page, "SVG", { Width: "400px" });
  const svg = await survey(page, address(vector, "image/svg+xml"));
  const png = await survey(page, address(await exported(page, "PNG"), "image/png"));
  expect([png.width, difference(svg, png) < 0.1]).toEqual([400, true]);

  await choose(page, "PNG", { Width: "8cm" });
  const size = await stated(page);
  const bytes = readFileSync(scratch(await save(page)));
  expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual(size);
  draw("native.png", "--preset heptagon --width 8cm");
  const chunk = (file) => file.subarray(file.indexOf("pHYs") - 4).subarray(0, 21);
  expect(chunk(bytes)).toEqual(chunk(readFileSync(scratch("native.png"))));
  expect(Math.round(0.0254 * chunk(bytes).readUInt32BE(8))).toBe(300);
});

test("a GIF has the stated size and length, loops, and can be cancelled", { tag: "@slow" }, async ({
  page,
}) => {
  await studio(page, "preset=heptagon&show=triangle,largest");
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await choose(page, "GIF", { ...FILM, Width: "300px", Height: "211px" });
  await startAndCancel(page, "progress[value]", () => press(page, "Save"));

  await choose(page, "GIF", FILM);
  const measures = await stated(page);
  const gif = address(await save(page), "image/gif");
  expect(downloads).toHaveLength(1);
  const track = await page.evaluate(async (source) => {
    const decoder = new ImageDecoder({
      data: await (await fetch(source)).arrayBuffer(),
      type: "image/gif",
    });
    await decoder.tracks.ready;
    await decoder.completed;
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const [pictures, seconds] = [new Set(), []];
    const canvas = document.createElement("canvas");
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      Object.assign(canvas, { width: image.displayWidth, height: image.displayHeight });
      canvas.getContext("2d").drawImage(image, 0, 0);
      pictures.add(canvas.toDataURL());
      seconds.push(image.duration / 1e6);
      image.close();
    }
    const length = Math.round(seconds.reduce((sum, one) => sum + one));
    const rests = seconds.filter((one) => one > 1).length;
    return [canvas.width, canvas.height, length, repetitionCount, rests, pictures.size > 200];
  }, gif);
  // As on screen, it rests each time that abc is the answer, and at the end.
  expect(track).toEqual([...measures, Infinity, 4, true]);
});

test("a GIF keeps the colours that its last frame lacks, and the dialog keeps its angles", {
  tag: "@slow",
}, async ({ page }) => {
  await studio(page, "preset=heptagon&show=triangle,balance");
  const gif = readFileSync(
    scratch(await exported(page, "GIF", { ...FILM, Width: "500px", From: "300" })),
  );
  const palette = Array.from({ length: 128 }, (_, k) => gif.subarray(13 + 3 * k, 16 + 3 * k));
  for (const ink of [INKS.a, INKS.b, INKS.c])
    expect(
      Math.min(...palette.map((rgb) => Math.hypot(...ink.map((level, k) => level - rgb[k])))),
    ).toBeLessThan(25);
  await press(page, "Export");
  await expect(page.getByLabel("From", { exact: true })).toHaveValue("300");
});

for (const [format, sizes] of [
  ["MP4", { To: "30" }],
  ["WebM", { Width: "641px", From: "40", To: "90" }],
]) {
  test(`${format} plays, with the stated size and length, and starts as its preview`, {
    tag: "@slow",
  }, async ({ page }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url()));
    await studio(page, "preset=heptagon&show=triangle,direction,trail");
    await choose(page, "PNG");
    await stated(page);
    expect(fetched.filter((url) => /video/.test(url))).toEqual([]);
    await choose(page, format, { ...FILM, ...sizes });
    await page.getByLabel("Captions").check();
    const measures = await stated(page);
    const preview = await survey(page, await page.locator("#exports img").getAttribute("src"));
    const film = address(await save(page), `video/${format.toLowerCase()}`);
    expect(fetched.filter((url) => /video/.test(url))).toHaveLength(1);
    const [found, first, last] = await page.evaluate(async (src) => {
      const video = Object.assign(document.createElement("video"), { src });
      const event = (type) =>
        new Promise((resolve, reject) =>
          Object.assign(video, { [`on${type}`]: resolve, onerror: reject }),
        );
      await event("loadeddata");
      const [width, height] = [video.videoWidth, video.videoHeight];
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const frameAt = async (time) => {
        video.currentTime = time;
        await event("seeked");
        canvas.getContext("2d").drawImage(video, 0, 0);
        return canvas.toDataURL();
      };
      return [
        [width, height, Math.round(video.duration)],
        await frameAt(0.01),
        await frameAt(video.duration - 0.1),
      ];
    }, film);
    expect(found).toEqual(measures);
    expect(found.slice(0, 2)).toEqual(format === "MP4" ? [1920, 1080] : [642, 360]);
    const atStart = difference(preview, await survey(page, first));
    expect(atStart).toBeLessThan(0.25);
    expect(difference(preview, await survey(page, last))).toBeGreaterThan(2 * atStart);
  });
}

test("a film that cannot be made says why", async ({ page }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  const figure = await studio(page);
  const status = page.locator("#exports").getByRole("status");
  await choose(page, "MP4", FILM);
  await expect(status).toContainText("this browser cannot encode");
  await expect(page.getByRole("button", { name: "Save", exact: true })).toBeDisabled();
  await choose(page, "GIF", { ...FILM, From: "90", To: "40" });
  await expect(status).toContainText("from less than to");
  await figure.evaluate((element) => Object.assign(element, { speed: 0.01 }));
  await choose(page, "GIF", { ...FILM, From: "", To: "" });
  await expect(status).toContainText("over 10 minutes");
});

test("the preview follows the choices, and a bad size cannot be saved", async ({ page }) => {
  await studio(page);
  await choose(page, "PDF", { Width: "8cm", Height: "50 mm" });
  const dialog = page.locator("#exports");
  await expect(dialog.locator("figcaption")).toHaveText("8 × 5 cm");
  const previewed = () =>
    dialog.locator("img").evaluate(async ({ src }) => (await fetch(src)).text());
  expect(await previewed()).toContain('class="polygon"');
  await page.getByLabel("Area plot").check();
  await page.getByLabel("Polygon", { exact: true }).uncheck();
  await expect.poll(previewed).toMatch(/^(?!.*class="polygon").*class="curve"/s);
  await page.getByLabel("Width").fill("8");
  await expect(dialog.getByRole("status")).toContainText(
    "for the width, expected a number with cm",
  );
  await expect(dialog.getByRole("button", { name: "Save" })).toBeDisabled();
});

test("SVG, TikZ and PNG go to the clipboard", { tag: "@slow" }, async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await studio(page);
  const pasted = () =>
    page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      const blob = await item.getType(item.types[0]);
      return blob.type === "image/png"
        ? `${(await createImageBitmap(blob)).width} wide`
        : blob.text();
    });
  for (const [format, expected] of [
    ["SVG", /^<svg/],
    ["TikZ", /begin{tikzpicture}/],
    ["PNG", /^500 wide$/],
  ]) {
    await choose(page, format, { Width: "500px" });
    await page.locator("#export-copy").click();
    await expect.poll(() => pasted().catch(String)).toMatch(expected);
  }
});

test("the paper's figure is one click", async ({ page }) => {
  // The studio's own size of family must not leak into it.
  await studio(page, "preset=square&family=30");
  await press(page, "Paper’s figure");
  const name = await downloaded(page, () => press(page, "Save both panels as PDF"));
  draw("native.pdf", "--paper");
  expect(readFileSync(scratch(name)).equals(readFileSync(scratch("native.pdf")))).toBe(true);
});

test("a GIF goes on while other files are saved and other figures are opened", {
  tag: "@slow",
}, async ({ page }) => {
  await studio(page);
  // The GIF waits at its first frame until the test lets it go.
  await page.evaluate(() => {
    const { decode } = Image.prototype;
    const released = new Promise((resolve) => Object.assign(window, { letPaint: resolve }));
    Image.prototype.decode = function () {
      return released.then(() => decode.call(this));
    };
  });
  await choose(page, "GIF", { ...FILM, Width: "150px" });
  await press(page, "Save");
  const task = page.locator("#tasks > div", { hasText: "Making anchored-triangle.gif" });
  await expect(task).toBeVisible();
  expect(await exported(page, "SVG")).toBe("anchored-triangle.svg");
  await example(page, "Square");
  await replacing(page, () => paste(page, "0 0\n6 0\n0 6"));
  await expect(task).toBeVisible();
  await expectAccessible(page);
  const name = await downloaded(page, () => page.evaluate(() => letPaint()));
  expect(readFileSync(scratch(name), "latin1")).toMatch(/^GIF89a/);
  await expect(task).toHaveCount(0);
});

test("an open dialog follows what is pasted", async ({ page }) => {
  await studio(page);
  await choose(page, "CSV", { what: "The points" });
  await page.getByRole("button", { name: "Save", exact: true }).focus();
  await paste(page, "0 0\n6 0\n0 6");
  await expect(page.locator("#exports pre")).toHaveText("x,y 0,0 6,0 0,6");
  const name = await downloaded(page, () => press(page, "Save"));
  expect(readFileSync(scratch(name), "utf8")).toContain("6,0\n0,6");

  await press(page, "Share");
  await expect(field(page, "Link")).toHaveValue(/points=0,0;6,0;0,6/);
  await paste(page, "0 0\n8 0\n0 8");
  await expect(field(page, "Link")).toHaveValue(/points=0,0;8,0;0,8/);
  await page.keyboard.press("Escape");

  await press(page, "Compare");
  await paste(page, "0 0\n4 0\n0 4");
  await expect(page.locator(".tally")).toContainText(["found area 8.", "found area 8."]);
});
