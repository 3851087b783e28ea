import { decode, encode } from "../../studio/link.ts";
import { expect, test } from "../support/index.ts";

// Released: these must open for ever.
const PINNED =
  "v=1&check=aj48i0&angle=123.5&family=60&show=triangle,trail,results&outlines=0,4&points=0,0;4,-1e-7;5.1,3;0.30000000000000004,1e21";

test("no link that is cut short after its checksum passes for whole", () => {
  expect(encode(decode(PINNED))).toBe(PINNED);
  for (let length = 0; length < PINNED.length; length++)
    expect(() => decode(PINNED.slice(0, length))).toThrow();
});

test("values that mean something in an address survive the trip", () => {
  const state = { preset: "regular:+5&a=%2C", angle: 1e21 };
  expect(decode(encode(state))).toEqual(state);
});
