// The text of share links, and the addresses that they start with.

import { onlyWhere } from "../../shared/addresses.ts";
import { decode, encode } from "../../studio/link.ts";
import { expect, test } from "../support/index.ts";

const LINK =
  "v=3&check=aj48i0&angle=123.5&family=60&show=triangle,trail,results&outlines=0,4&points=0,0;4,-1e-7;5.1,3;0.30000000000000004,1e21";

test("a link of any version is read alike, and written in the latest", () => {
  const latest = `v=4&check=oxf1&angle=123.5&family=60&within=hull&${LINK.slice(LINK.indexOf("show="))}`;
  for (const version of ["v=1", "v=2", "v=3"])
    expect(encode(decode(LINK.replace("v=3", version)))).toBe(latest);
  expect(encode(decode(latest))).toBe(latest);
  expect(decode(LINK.replace("v=3", "v=4")).within).toBeUndefined();
});

test("no link that is cut short after its checksum passes for whole", () => {
  for (let length = 0; length < LINK.length; length++)
    expect(() => decode(LINK.slice(0, length))).toThrow();
});

test("values that mean something in an address survive the trip", () => {
  const state = { preset: "regular:+5&a=%2C", angle: 1e21 };
  expect(decode(encode(state))).toEqual(state);
});

test("an address is known to be local, private or public", () => {
  const reach = (hostname) => onlyWhere({ hostname })?.split(" ").at(-1);
  for (const name of ["", "localhost", "a.localhost", "127.1.2.3", "[::1]", "0.0.0.0"])
    expect(reach(name), name).toBe("computer");
  for (const name of ["192.168.1.5", "10.0.0.2", "172.20.0.1", "laptop.local"])
    expect(reach(name), name).toBe("network");
  for (const name of ["172.32.0.1", "10.example", "localhost.example", "local.example"])
    expect(reach(name), name).toBeUndefined();
});
