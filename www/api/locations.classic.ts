// locations.ts for the classic script and the widget, which carry the first wasm module inside.

import { XzReadableStream } from "xz-decompress";

/** Compressed with xz, then base64; supplied by scripts/build.ts. */
declare const PACKED_WASM: string;

export function coreWasm(): Promise<BufferSource> {
  const packed = Uint8Array.from(atob(PACKED_WASM), (letter) => letter.charCodeAt(0));
  return new Response(new XzReadableStream(new Blob([packed]).stream())).arrayBuffer();
}

/** Known only while the script is first running. */
const script = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

export function formatsModule(): Promise<typeof import("./formats.ts")> {
  return import(new URL("formats.js", script || location.href).href);
}
