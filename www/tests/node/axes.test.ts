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

test("a note says when the ground cannot be trusted, and only then", () => {
  for (const [ring, notes, hasArea] of [
    ["10 60\n12 60\n11 60.3", /^$/, true],
    ["179.9 -16\n-179.9 -16\n179.9 -15.9", /^$/, true],
    ["-170 -60\n-50 70\n60 -70\n170 60\n0 0", /more than half the Earth/, true],
    ["60 110\n61 110\n60 111", /cannot be a longitude and a latitude/, false],
  ]) {
    const { stdout, stderr } = command(["largest", "-", "--json", "--axes=map"], `x y\n${ring}`);
    expect([stderr, "groundArea" in JSON.parse(stdout)]).toEqual([
      expect.stringMatching(notes),
      hasArea,
    ]);
  }
});

test("a coordinate system goes out as it came in", () => {
  const wkt = "SRID=27700;POLYGON ((530000 180000, 530100 180000, 530000 180090, 530000 180000))";
  expect(command(["largest", "-", "--format=wkt"], wkt).stdout).toMatch(/^SRID=27700;POLYGON/);
});
