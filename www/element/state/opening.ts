// Very many points are opened a slice at a time, so that the page stays alive meanwhile.

import type * as wasm from "../../generated/core.js";
import type { Preparation } from "../types.ts";
import type { Content } from "./content.ts";
import { engine } from "./engines.ts";

/** This many points take a frame or so. */
const MAX_AT_ONCE = 25_000;

export function isLarge({ points }: Content): boolean {
  return points.length / 2 > MAX_AT_ONCE;
}

/** Undefined once it is no longer wanted. It rejects if the signal aborts or a point is refused. */
export async function openInSlices(
  content: Content,
  { hull = [], signal, onProgress }: Preparation,
  isWanted: () => boolean,
): Promise<wasm.Model | undefined> {
  const opening = new (engine().Opening)(content, new Uint32Array(hull));
  try {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
      if (!isWanted()) return undefined;
      const handle = opening.resume();
      if (handle) return handle;
      onProgress?.(opening.progress());
    }
  } finally {
    opening.free();
  }
}
