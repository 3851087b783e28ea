// Answers leave the command as data.

import { writeFileSync } from "node:fs";
import { init, largest, smallest } from "../../../dist/index.js";
import { command, expect, HOUSE, test } from "../support/index.ts";
import { scratch } from "../support/programs.ts";

test.beforeAll(() => init());

const LONG_NAME = `=Åker "north", ${"very ".repeat(20)}long`;

const feature = (ring, more) => ({
  type: "Feature",
  geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
  ...more,
});

const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25833" } };

const FIELDS = JSON.stringify({
  type: "FeatureCollection",
  crs,
  features: [
    feature(HOUSE, { id: 7, properties: { name: LONG_NAME } }),
    feature(
      [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
      { properties: { name: "Ditch" } },
    ),
    feature(
      [
        [9, 9],
        [10, 9],
        [9, 11],
      ],
      { properties: { id: "007" } },
    ),
  ],
});

const lines = (text) => text.trim().split("\n");

function each(format, question = ["largest", "--corners=4"]) {
  const { status, stdout, stderr } = command(
    [...question, "-", "--each", `--format=${format}`],
    FIELDS,
  );
  expect(status).toBe(1);
  expect(stderr).toContain("error: shape 2 (Ditch): the points have no interior");
  expect(stderr).not.toContain("together");
  return stdout;
}

test("--each answers the good shapes in every format, and reports the bad one", () => {
  const house = largest(HOUSE, { corners: 4, within: "outline" });
  expect(lines(each("json")).map(JSON.parse)).toEqual([
    { shape: 1, name: LONG_NAME, id: 7, ...house },
    {
      shape: 3,
      name: "007",
      id: "007",
      indices: [0, 1, 2],
      vertices: expect.any(Array),
      area: 1,
      areaAtMost: 1,
      shapeArea: 1,
    },
  ]);
  const rows = lines(each("csv"));
  expect(rows).toHaveLength(1 + 4 + 3);
  expect([rows[0], rows[3], rows[7]]).toEqual([
    "file,shape,name,id,answer,corner,x,y,index,label,area,groundArea,hullArea,hullGroundArea,areaAtMost,shapeArea,shapeGroundArea,note",
    `,1,"'${LONG_NAME.replaceAll('"', '""')}",7,largest,3,4,3,2,,12,,14,,12,14,,`,
    ",3,007,007,largest,3,9,11,2,,1,,1,,1,1,,",
  ]);
  expect(lines(each("wkt"))).toEqual([
    "POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))",
    "POLYGON ((9 9, 10 9, 9 11, 9 9))",
  ]);
  const properties = {
    shape: 1,
    name: LONG_NAME,
    id: 7,
    answer: "largest",
    indices: house.indices,
    area: 12,
    areaAtMost: 12,
    shapeArea: 14,
    hullArea: 14,
  };
  expect(JSON.parse(each("geojson"))).toEqual({
    type: "FeatureCollection",
    crs,
    features: [feature(house.vertices, { properties }), expect.anything()],
  });
  const both = JSON.parse(each("geojson", ["solve"])).features;
  expect(both.map(({ properties }) => [properties.answer, properties.area])).toEqual([
    ["largest", 8],
    ["smallest", 24],
    ["largest", 1],
    ["smallest", 1],
  ]);
});

test("--each reports a shape with no points, and never merges a short one into its neighbour", () => {
  const triangle = "POLYGON((0 0,4 0,0 3,0 0))";
  const features = [feature(HOUSE, { id: 1 }), { type: "Feature", id: 2, geometry: null }];
  for (const [file, error] of [
    [
      JSON.stringify({ type: "FeatureCollection", crs, features }),
      "id 2, after shape 1: it has no points",
    ],
    [`id,wkt\n2,\n1,"${triangle}"`, "id 2, at the start: it has no points"],
    [`id,wkt\n1,"${triangle}"\n2,POLYGON EMPTY`, "id 2, after shape 1: it has no points"],
    ["id,x,y\n1,0,0\n1,4,0\n1,0,3\n2,15,5\n2,7,7", "shape 2 (id 2): the points have no interior"],
  ]) {
    const { status, stdout, stderr } = command(["largest", "-", "--each", "--json"], file);
    expect([status, JSON.parse(stdout).id, stderr]).toEqual([
      1,
      1,
      expect.stringContaining(`error: ${error}`),
    ]);
  }
});

test("decimals on a line get a note, and a true sliver does not", () => {
  const noted = (points) => command(["smallest", "-", "--json"], points).stderr;
  expect(noted("10.71 60\n10.711 60.001\n10.712 60.002")).toContain("to within rounding");
  expect(noted("10.71 60\n10.711 60.001000001\n10.712 60.002")).toBe("");
});

test("what is written can be read again", () => {
  for (const format of ["csv", "geojson", "wkt"]) {
    const { stdout } = command(
      ["smallest", "-", "--corners=4", `--format=${format}`],
      HOUSE.join("\n"),
    );
    const again = command(["smallest", "-", "--corners=4", "--json", "--axes=y-up"], stdout);
    expect(JSON.parse(again.stdout).vertices, format).toEqual(
      smallest(HOUSE, { corners: 4 }).vertices,
    );
  }
});

test("several files are answered in order, whatever is wrong with one", () => {
  const files = ["a.csv", "missing.csv", "b.csv"].map((name) => scratch(name));
  writeFileSync(files[0], HOUSE.join("\n"));
  writeFileSync(files[2], "id,x,y\n1,0,0\n1,2,0\n1,0,2\n2,5,5\n2,9,5\n2,5,9");
  const { status, stdout, stderr } = command([
    "smallest",
    ...files,
    "--parallelogram",
    "--each",
    "--json",
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*missing.csv.*\n$/)]);
  expect(lines(stdout).map(JSON.parse)).toMatchObject([
    { file: files[0], area: 16 },
    { file: files[2], shape: 1, id: 1, area: 4 },
    { file: files[2], shape: 2, id: 2, area: 16 },
  ]);
  expect(command(["solve", files[0], files[2]])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`== ${files[2]} ==\nShape: 6 points, area 10`),
  });
  const mixed = command(["solve", "-", files[0], "--format=geojson"], FIELDS);
  expect([mixed.status, JSON.parse(mixed.stdout).features.length]).toEqual([1, 2]);
  expect(mixed.stderr).toContain("a.csv: its coordinate system differs");
});

test("the shapes are listed as JSON", () => {
  expect(lines(command(["shapes", "-", "--json"], FIELDS).stdout).map(JSON.parse)).toMatchObject([
    { shape: 1, name: LONG_NAME, id: 7, pointCount: 6, size: [4, 4] },
    { shape: 2, name: "Ditch", id: null },
    { shape: 3, id: "007" },
  ]);
});
