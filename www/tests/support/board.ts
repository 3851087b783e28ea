// Looking at a figure of the lesson or the practice page, and answering from what is drawn there.

import { press } from "./figure.ts";
import { expect } from "./index.ts";

/** The points of each mark with this name, in pixels of the window. */
export const drawn = (within, name) =>
  within.locator(`.marks [data-name="${name}"] .ink`).evaluateAll((paths) =>
    paths.map((path) => {
      const { x, y } = path.ownerSVGElement.getBoundingClientRect();
      const pairs = path.getAttribute("d").replace(/[Mz]/g, "").split("L");
      return pairs.map((pair) => pair.split(",").map((number, axis) => +number + [x, y][axis]));
    }),
  );

export const dotOf = async (within, name) => (await drawn(within, name))[0]?.[0];

export const area = ([x, y], [s, t], [v, w]) => Math.abs((s - x) * (w - y) - (t - y) * (v - x)) / 2;

export const triples = (n) =>
  [...Array(n).keys()].flatMap((c) =>
    [...Array(c).keys()].flatMap((b) => [...Array(b).keys()].map((a) => [a, b, c])),
  );

/** The triples of vertices, from the smallest triangle to the largest. */
export function bySize(ring) {
  const size = (triple) => area(...triple.map((index) => ring[index]));
  return triples(ring.length).sort((one, other) => size(one) - size(other));
}

/** The slider's setting at which the drawn triangle is largest, and where the chord is then. */
export function peakOf(page) {
  return page.getByRole("slider").evaluate((slider) => {
    const start = slider.value;
    const look = (value) => {
      slider.value = value;
      slider.dispatchEvent(new Event("input"));
      const path = document.querySelector('[data-name="abc"] .ink');
      const [x, y, s, t, v, w] = path
        .getAttribute("d")
        .match(/-?[\d.]+(e-?\d+)?/g)
        .map(Number);
      const { left, top } = path.ownerSVGElement.getBoundingClientRect();
      const size = Math.abs((s - x) * (w - y) - (t - y) * (v - x));
      return { value, size, middle: [left + (s + v) / 2, top + (t + w) / 2] };
    };
    const all = Array.from({ length: 60 }, (_, k) => look((40 + k) / 100));
    look(start);
    return all.sort((one, other) => other.size - one.size)[0];
  });
}

/** By which side of the level chord M is on. It must be plainly there. */
export async function motionByEye(page) {
  const [b, m] = [await dotOf(page, "b"), await drawn(page, "M")];
  if (m.length === 0) return "b-slides";
  expect(m[0], "M is in view").toHaveLength(1);
  const gap = b[1] - m[0][0][1];
  if (Math.abs(gap) < 0.1) return "both-slide";
  expect(Math.abs(gap)).toBeGreaterThan(6);
  return gap > 0 ? "b-slides" : "c-slides";
}

/** The dashed line with the least tilt, which must plainly be the least. */
export async function eventByEye(page) {
  const tilts = [];
  for (const event of ["a-jumps", "b-arrives", "c-arrives", "balance"]) {
    for (const [[x, y], [s, t]] of await drawn(page, event))
      tilts.push({ event, tilt: ((Math.atan2(y - t, s - x) * 180) / Math.PI + 360) % 180 });
  }
  tilts.sort((one, other) => one.tilt - other.tilt);
  expect(tilts[0].tilt).toBeGreaterThan(4);
  expect(tilts[1].tilt - tilts[0].tilt).toBeGreaterThan(4);
  return tilts[0].event;
}

export async function pick(page, triple) {
  for (const index of triple)
    await page.locator(".panel").getByText(String(index), { exact: true }).click();
  await press(page, "Check");
}

/** The practice page's seeds are random. This makes them the same on every run. */
export const fixChance = (page) =>
  page.addInitScript(() => {
    crypto.getRandomValues = (words) => {
      sessionStorage.count = Number(sessionStorage.count ?? 0) + 1;
      return words.fill(sessionStorage.count);
    };
  });
