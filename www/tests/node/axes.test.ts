// Areas on the ground, in the functions and the command.

import { init, largest, solve } from "../../../dist/index.js";
import { command, expect, expectClose, test } from "../support/index.ts";

test.beforeAll(() => init());

/** About 223 metres each way. By GeographicLib, its area is GROUND. */
const FIELD = [
  [10, 60],
  [10.004, 60],
  [10.004, 60.002],
  [10, 60.002],
];

const GROUND = 49_732.95;

const geojson = (ring) => JSON.stringify({ type: "Polygon", coordinates: [[...ring, ring[0]]] });

test("results for a map keep every plane value, and add areas on the ground", () => {
  const found = JSON.parse(command(["solve", "-", "--json"], geojson(FIELD)).stdout);
  expect(found).toEqual(solve(JSON.parse(geojson(FIELD)), { axes: "map" }));
  expect(found).toMatchObject(solve(FIELD));
  expectClose(found.hullGroundArea, GROUND, 1e-5);
  expectClose(found.inscribed.groundArea, GROUND / 2, 1e-3);
  expectClose(found.enclosing.groundArea, GROUND * 2, 1e-3);
  expect(largest(FIELD)).not.toHaveProperty("groundArea");
  const plain = command(["largest", "-", "--json", "--axes=y-up"], geojson(FIELD));
  expect([JSON.parse(plain.stdout), plain.stderr]).toEqual([
    largest(FIELD, { within: "outline" }),
    "",
  ]);
});

test("a note says when the ground cannot be trusted", () => {
  for (const [ring, words, hasArea] of [
    [
      [
        [10, 60],
        [12, 60],
        [11, 60.3],
      ],
      "about 111 km wide",
      true,
    ],
    [
      [
        [179.9, -16],
        [-179.9, -16],
        [179.9, -15.9],
      ],
      "crosses the antimeridian",
      false,
    ],
    [
      [
        [60, 110],
        [61, 110],
        [60, 111],
      ],
      "cannot be a longitude and a latitude",
      false,
    ],
  ]) {
    const { stdout, stderr } = command(["largest", "-", "--json", "--axes=map"], ring.join("\n"));
    expect([stderr, "groundArea" in JSON.parse(stdout)]).toEqual([
      expect.stringContaining(words),
      hasArea,
    ]);
  }
});
