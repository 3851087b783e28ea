// Release 1 rounded the enclosing triangle's corners to the nearest, so they could miss a point.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { expectEnclosed } from "../../support/enclosing.ts";

test("release 1: an erratum only moves corners that missed a point by a hair, and adds keys", () => {
  const errata = JSON.parse(readFileSync(join(import.meta.dirname, "errata.json"), "utf8"));
  expect(errata.length).toBeGreaterThan(0);
  for (const { points, was, is } of errata) {
    const vertices = was.enclosing.vertices.map((corner) =>
      corner.map((x) => expect.closeTo(x, 10)),
    );
    expect(is).toMatchObject({ ...was, enclosing: { ...was.enclosing, vertices } });
    expect(() => expectEnclosed(points, was.enclosing.vertices)).toThrow();
    expectEnclosed(points, is.enclosing.vertices);
  }
});
