// locations.ts for the classic script and the widget, which carry the first wasm module inside.

import { XzReadableStream } from "xz-decompress";
import type * as core from "../generated/core.js";

/** Compressed with xz, then base64; supplied by scripts/build.ts. */
declare const PACKED_WASM: string;
/** Whether that module lacks the code for wide maps and for staging. */
declare const IS_LEAN: boolean;

export const isLean = IS_LEAN;

type Loader = () => Promise<typeof core>;

const FULL = Symbol.for("anchored-triangle: full");
const page = globalThis as { [FULL]?: Loader };

export function coreWasm(): Promise<ArrayBuffer> {
  const text = atob(PACKED_WASM);
  // `Uint8Array.from` would take several times as long, through the string's iterator.
  const packed = new Uint8Array(text.length).map((_, k) => text.charCodeAt(k));
  return new Response(new XzReadableStream(new Blob([packed]).stream())).arrayBuffer();
}

/** Known only while the script is first running. */
const script = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

export function formatsModule(): Promise<typeof import("./formats.ts")> {
  return import(new URL("formats.js", script || location.href).href);
}

/** Offers this script's module to a lean script in the same page. */
export function lendEngine(load: Loader): void {
  if (!IS_LEAN) page[FULL] ??= load;
}

export function fullEngine(): Promise<typeof core | undefined> | undefined {
  return IS_LEAN ? borrowEngine().catch(() => undefined) : undefined;
}

/** Through a script element, which also works in a page on a disk. */
async function borrowEngine(): Promise<typeof core | undefined> {
  if (!page[FULL]) {
    const src = new URL("anchored-triangle-full.min.js", script || location.href).href;
    await new Promise((onload, onerror) =>
      document.head.append(
        Object.assign(document.createElement("script"), { src, onload, onerror }),
      ),
    );
  }
  return page[FULL]?.();
}
