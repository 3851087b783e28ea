// The wasm modules that read files. Each is fetched when it is first needed.

import * as formats from "../generated/formats.js";
import type { Look, Point } from "../generated/reports.ts";
import * as zipped from "../generated/zipped.js";
import { download } from "./download.ts";

export interface Drawing {
  points: Float64Array;
  outlines: Uint32Array;
  names: readonly string[];
  look: Look;
}

/** Both are counted from 1. */
export interface Choice {
  shape?: number | undefined;
  reading?: number | undefined;
}

export interface Shape {
  name: string;
  pointCount: number;
  size: Point;
  /** Whether it is left out of all the shapes together. */
  isAside: boolean;
  sketch: Point[][];
}

export interface Document extends Drawing {
  /** All of the file's shapes, whichever was read. */
  shapes: Shape[];
  /** The ways to read the file, if there are several. */
  readings: string[];
  notes: string[];
  /** The indices of the hull's vertices; none if the points have no interior. */
  hull: Uint32Array;
}

const loading = new Map<object, Promise<unknown>>();

function load(module: typeof formats, url: URL): Promise<unknown> {
  const loaded =
    loading.get(module) ??
    download(url)
      .then((bytes) => module.default({ module_or_path: bytes }))
      .catch((error: unknown) => {
        loading.delete(module);
        throw error;
      });
  loading.set(module, loaded);
  return loaded;
}

/** `progress` hears how many points there are so far. */
export async function readFile(
  bytes: Uint8Array,
  { shape, reading }: Choice = {},
  progress = (_points: number): void => {},
): Promise<Document> {
  // Workbooks and GeoGebra's files need the larger module.
  const isZipped = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  const [module, url] = isZipped
    ? [zipped, new URL("../generated/zipped.wasm", import.meta.url)]
    : [formats, new URL("../generated/formats.wasm", import.meta.url)];
  await load(module, url);
  return module.read(bytes, shape, reading, progress);
}
