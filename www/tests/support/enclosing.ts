// Whether a ring contains points, by exact signs.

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
