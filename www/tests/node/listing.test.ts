import { init, solve, sweep } from "../../../dist/index.js";
import { expect, test } from "../support/index.ts";
import { LISTING } from "../support/listing.ts";

test.beforeAll(() => init());

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

test("the listing takes the core's steps on every convex polygon of the 4 × 4 grid", () => {
  const largestTriangle = new Function(`${LISTING}; return largestTriangle`)();
  const names = { a: "a-jumps", b: "b-arrives", c: "c-arrives", M: "balance" };
  const told = (degrees, events) =>
    `${((degrees + 360.000_01) % 360).toFixed(3)} ${events.toSorted()}`;
  let count = 0;
  for (let set = 0; set < 1 << 16; set++) {
    const points = [...Array(16).keys()]
      .filter((bit) => (set >> bit) & 1)
      .map((bit) => [bit % 4, bit >> 2]);
    const solution = points.length > 2 && points.length < 10 && attempt(() => solve(points));
    if (solution?.hull?.length !== points.length) continue;
    const turn = [...sweep(points)].filter(({ phase }) => phase === "turn");
    const expected = turn
      .map(({ angle, events }) => [angle, events.filter((event) => event !== "end")])
      .filter(([, events]) => events.length)
      .map(([angle, events]) => told(angle, events));
    // From each edge in turn.
    for (const first of solution.hull.keys()) {
      const ring = solution.hull.map((_, k, hull) =>
        points[hull[(first + k) % hull.length]].map(BigInt),
      );
      const steps = [];
      const { twiceArea } = largestTriangle(ring, ([x, y], now) =>
        steps.push(
          told(
            (Math.atan2(Number(-x), Number(y)) * 180) / Math.PI,
            now.map((name) => names[name]),
          ),
        ),
      );
      const [ours, theirs] = [
        [Number(twiceArea), ...steps.sort()],
        [2 * solution.inscribed.area, ...expected.sort()],
      ];
      if (String(ours) !== String(theirs)) expect(ours, ring.join(" ")).toEqual(theirs);
    }
    count++;
  }
  expect(count).toBe(2719);
});
