// The wasm module that reads files. It is fetched when it is first needed.

import instantiate, { read } from "../generated/formats.js";
import type { Look, Point, Shape } from "../generated/reports.ts";
import { download } from "./download.ts";

export interface ShapeAndLook {
  shape: Shape;
  look: Look;
}

/** Both are counted from 1. */
export interface Choice {
  shape?: number | undefined;
  reading?: number | undefined;
}

/** One entry in the list of a file's shapes. */
export interface Listed {
  name: string;
  pointCount: number;
  size: Point;
  /** Whether it is left out of all the shapes together. */
  isAside: boolean;
  sketch: Point[][];
}

export interface Document extends ShapeAndLook {
  /** All of the file's shapes, whichever was read. */
  shapes: Listed[];
  /** The ways to read the file, if there are several. */
  readings: string[];
  notes: string[];
  /** The indices of the hull's vertices; none if the points have no interior. */
  hull: Uint32Array;
}

let loading: Promise<unknown> | undefined;

/** After a failure, the next call tries again. */
function load(): Promise<unknown> {
  loading ??= download(new URL("../generated/formats.wasm", import.meta.url))
    .then((bytes) => instantiate({ module_or_path: bytes }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** `progress` hears how many points there are so far. */
export async function readFile(
  bytes: Uint8Array,
  { shape, reading }: Choice = {},
  progress = (_points: number): void => {},
): Promise<Document> {
  await load();
  return read(bytes, shape, reading, progress);
}
