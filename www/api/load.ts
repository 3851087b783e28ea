import { initSync } from "../generated/core.js";
import { download } from "./download.ts";
import { asCoded, codedError } from "./errors.ts";
import { coreWasm } from "./locations.ts";

export type WasmSource = string | URL | BufferSource | WebAssembly.Module;

let loading: Promise<void> | undefined;
let loaded = false;

/**
 * Loads the WebAssembly, once however often it is called. It is found beside this script unless
 * `source` gives its address, its bytes or the compiled module. After a failure it can be retried.
 */
export function init(source?: WasmSource): Promise<void> {
  loading ??= load(source).catch((cause: unknown) => {
    loading = undefined;
    throw codedError("no-wasm", `WebAssembly could not start: ${asCoded(cause).message}`, cause);
  });
  return loading;
}

async function load(given?: WasmSource): Promise<void> {
  const source = given ?? (await coreWasm());
  const isAddress = typeof source === "string" || source instanceof URL;
  const code = isAddress ? await download(source) : source;
  initSync({ module: code instanceof WebAssembly.Module ? code : await WebAssembly.compile(code) });
  loaded = true;
}

export function requireInit(): void {
  if (!loaded) throw codedError("not-initialized", "call `await init()` first");
}
