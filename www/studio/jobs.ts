// Jobs that run off the page's thread. worker.ts is the other end.

import { codedError } from "../api/errors.ts";
import { JobWorker } from "./site.ts";
import type { Task } from "./tasks.ts";
import type { Jobs } from "./worker.ts";

/** Each job has a worker of its own, so that ending it gives all of its memory back. */
export function inWorker<Name extends keyof Jobs>(
  task: Task,
  name: Name,
  ...input: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = new JobWorker();
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    task.signal.addEventListener("abort", () => reject(task.signal.reason));
    worker.addEventListener("error", () =>
      reject(new Error("the page could not load its file tools")),
    );
    worker.addEventListener("message", ({ data: { progress, failure, result } }) => {
      if (progress) task.report(`${progress.toLocaleString("en-US")} points`);
      else if (failure) reject(codedError(failure.code, failure.message));
      else resolve(result);
    });
    const transfer = (input as unknown[]).filter((value) => value instanceof ArrayBuffer);
    worker.postMessage([name, ...input], transfer);
  }).finally(() => worker.terminate());
}
