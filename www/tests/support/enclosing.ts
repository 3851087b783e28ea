// Whether one polygon is inside another, by exact signs.

import { expect } from "./index.ts";

/** In units of the least double. */
function whole(x) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  const size = exponent ? (fraction + (1n << 52n)) << (exponent - 1n) : fraction;
  return x < 0 ? -size : size;
}

export function expectEnclosed(points, ring, what = "") {
  const [exact, corners] = [points, ring].map((all) => all.map((point) => point.map(whole)));
  const isOutside = ([x, y]) =>
    corners.some(([toX, toY], k) => {
      const [fromX, fromY] = corners.at(k - 1);
      return (toX - fromX) * (y - fromY) < (toY - fromY) * (x - fromX);
    });
  expect(ring.length, what).toBeGreaterThanOrEqual(3);
  expect(exact.findIndex(isOutside), `${what}: the first point outside`).toBe(-1);
}

const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const sides = (ring) => ring.map((to, k) => [ring.at(k - 1), to]);

/** A triangle is in a part if a line keeps each edge out of it, and its centroid is inside. */
export function isTriangleInside(triangle, rings) {
  const exact = (ring) => ring.map((point) => point.map((x) => 3n * whole(x)));
  const [corners, edges] = [exact(triangle), rings.map(exact).flatMap(sides)];
  const isApart = ([p, q]) =>
    sides(corners).some(([a, b]) => turn(a, b, p) <= 0n && turn(a, b, q) <= 0n) ||
    (String(p) !== String(q) &&
      [1n, -1n].some((sign) => corners.every((corner) => sign * turn(p, q, corner) >= 0n)));
  const centre = [0, 1].map((axis) => corners.reduce((sum, at) => sum + at[axis], 0n) / 3n);
  const isToTheRight = ([p, q]) =>
    p[1] > centre[1] !== q[1] > centre[1] && turn(p, q, centre) > 0n === q[1] > p[1];
  return edges.every(isApart) && edges.filter(isToTheRight).length % 2 === 1;
}
