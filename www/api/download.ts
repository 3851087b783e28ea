import { MAX_FILE_BYTES } from "../generated/catalogue.ts";
import { codedError } from "./errors.ts";

/** As bytes, so that the server's MIME type does not matter. */
export async function download(address: string | URL): Promise<Uint8Array<ArrayBuffer>> {
  const files = String(address).startsWith("file:") && globalThis.process?.getBuiltinModule?.("fs");
  if (files) return files.readFileSync(new URL(address));
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  try {
    checkSize(Number(response.headers.get("content-length")));
  } catch (refusal) {
    // Or else the browser would go on fetching it.
    response.body?.cancel();
    throw refusal;
  }
  return new Uint8Array(await response.arrayBuffer());
}

/** Refuses a file that crate/read would refuse, before it is in memory. */
export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw codedError("over-limit", `the file is larger than ${MAX_FILE_BYTES / 1e6} MB`);
}
