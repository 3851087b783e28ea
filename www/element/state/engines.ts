// Which WebAssembly module solves a figure's shape. That is the core module, except in the classic script, whose
// core has no wide maps. That script hands every map to the core of anchored-triangle-full.min.js.

import { fullEngine } from "../../api/locations.ts";
import * as core from "../../generated/core.js";
import type { Shape } from "../../generated/reports.ts";

type Engine = typeof core;

type Described = Pick<Shape, "axes">;

let full: Engine | undefined;
let loading: Promise<void> | undefined;
let hasTried = false;

export function engineFor({ axes }: Described): Engine {
  return (axes === "map" && full) || core;
}

/** A handle can only be used in the module that made it. */
export function engineOf(handle: core.Model): Engine {
  return full && handle instanceof full.Model ? full : core;
}

/**
 * There is a promise only if the shape must wait. It never rejects: without the other script,
 * a narrow map is still solved, and a wide one is refused with a message that names the script.
 */
export function waitFor({ axes }: Described): Promise<void> | undefined {
  if (axes !== "map" || hasTried) return undefined;
  loading ??= fullEngine()?.then((engine) => {
    [full, hasTried] = [engine, true];
  });
  return loading;
}
