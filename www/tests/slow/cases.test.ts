// Outside cases whose answers were computed in exact rationals, through wasm and natively.

import * as api from "../../../dist/index.js";
import { expectEnclosed, isTriangleInside } from "../support/enclosing.ts";
import { command, expect, expectClose, NINE_GON, outside, test } from "../support/index.ts";

function native(args, points) {
  const { status, stdout, stderr } = command([...args, "-", "--json"], points.join("\n"));
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

const BUILDS = {
  wasm: api,
  native: {
    solve: (points, { algorithm = "kallus" } = {}) =>
      native(["solve", "--within=hull", "--algorithm", algorithm], points),
    smallest: (points, { corners, parallelogram }) =>
      native(["smallest", parallelogram ? "--parallelogram" : `--corners=${corners}`], points),
    largest: (geometry) => native(["largest", "--axes=y-up"], [JSON.stringify(geometry)]),
    anchor: (points, angle) => native(["anchor", `--angle=${angle}`], points),
  },
};

test.beforeAll(() => api.init());

for (const [build, { solve, largest, smallest, anchor }] of Object.entries(BUILDS)) {
  for (const file of ["public", "kallus"]) {
    test(`${build}: the ${file} cases`, () => {
      const cases = outside(`cases/${file}.json`);
      expect(cases.length).toBeGreaterThan(10);
      for (const { name, points, expected } of cases) {
        if (expected === null) {
          expect(() => solve(points), name).toThrow(/no interior|no points/);
          continue;
        }
        const { hull, inscribed, enclosing } = solve(points);
        expectEnclosed(points, enclosing.vertices, name);
        expect(hull, name).toHaveLength(expected.hull_size);
        expectClose(inscribed.area, expected.inscribed_area, 1e-12, name);
        expectClose(enclosing.area, expected.enclosing_area, 1e-12, name);
        for (const algorithm of [
          "keikha",
          "keikha-quadratic",
          "boyce",
          ...(hull.length <= 300 ? ["brute-force"] : []),
        ]) {
          expectClose(
            solve(points, { algorithm }).inscribed.area,
            expected.inscribed_area,
            1e-12,
            `${name}, ${algorithm}`,
          );
        }
      }
    });
  }

  test(`${build}: the largest triangles inside outlines`, () => {
    const cases = [...outside("cases/concave.json"), ...outside("cases/concave-public.json")];
    expect(cases).toHaveLength(82);
    for (const { name, rings, parts = [rings], area_at_least, area_at_most } of cases) {
      const { vertices, area, areaAtMost, note } = largest({
        type: "MultiPolygon",
        coordinates: parts,
      });
      expect(
        parts.some((part) => isTriangleInside(vertices, part)),
        name,
      ).toBe(true);
      expect(area, name).toBeLessThanOrEqual(area_at_most);
      expect(areaAtMost, name).toBeGreaterThanOrEqual(area_at_least * (1 - 1e-12));
      expect([areaAtMost <= area * (1 + 1e-6), note], name).toEqual([true, undefined]);
    }
  });

  test(`${build}: the smallest polygons and parallelograms around`, () => {
    const cases = outside("cases/enclosing.json");
    expect(cases).toHaveLength(60);
    for (const { name, points, corners, area, parallelogram } of cases) {
      for (const [options, least] of [
        [{ corners }, area],
        [{ parallelogram: true }, parallelogram],
      ]) {
        const found = smallest(points, options);
        expectClose(found.area, least, 1e-12, name);
        expect(found.vertices.length, name).toBeLessThanOrEqual(options.corners ?? 4);
        expectEnclosed(points, found.vertices, name);
      }
    }
  });

  test(`${build}: the 240 triangles of the paper's figure`, () => {
    const triangles = outside("cases/nine-gon-240.json");
    expect(triangles).toHaveLength(240);
    for (const { degrees, a, b, c, area } of triangles) {
      const found = anchor(NINE_GON, degrees);
      expectClose(found.area, area, 1e-12, `${degrees}°`);
      const coordinates = [found.a, found.b, found.c].flat();
      for (const [k, x] of [a, b, c].flat().entries())
        expectClose(coordinates[k], x, 1e-9, `${degrees}°`);
    }
  });
}
