// Long jobs, off the page's thread. jobs.ts is the other end.

import { asCoded } from "../api/errors.ts";
import { type Choice, type Document, readFile } from "../api/formats.ts";
import { type Hash, hashOf } from "./drawings/hash.ts";
import { writeAnswers, writeFile, writeFrames } from "./export/writers.ts";

async function read(file: ArrayBuffer, choice: Choice): Promise<Document & { hash: Hash }> {
  const bytes = new Uint8Array(file);
  const document = await readFile(bytes, choice, (progress) => postMessage({ progress }));
  return { ...document, hash: hashOf(document.shape.points) };
}

const JOBS = { read, writeAnswers, writeFile, writeFrames };
export type Jobs = typeof JOBS;

addEventListener(
  "message",
  async ({ data: [name, ...input] }: MessageEvent<[keyof Jobs, ...unknown[]]>) => {
    try {
      const result = await (JOBS[name] as (...input: unknown[]) => Promise<object>)(...input);
      const arrays = Object.values({
        ...result,
        ...("shape" in result && (result.shape as object)),
      }).filter(ArrayBuffer.isView);
      postMessage({ result }, { transfer: arrays.map(({ buffer }) => buffer as ArrayBuffer) });
    } catch (thrown) {
      const { code, message } = asCoded(thrown);
      postMessage({ failure: { code, message } });
    }
  },
);
