// Runs the student's function in a worker, which can be stopped however it hangs.

import type { Point } from "../../api/types.ts";
import type { Outcome } from "../../generated/tasks.ts";

/**
 * It follows the student's code in one script, so that errors have that code's line numbers. It talks
 * over a port of its own, which the student's code cannot write to by accident.
 */
const HARNESS = `
;self.addEventListener("message", ({ ports: [port] }) => {
  if (typeof largestArea !== "function") throw new Error("there is no function called largestArea");
  port.onmessage = ({ data }) => {
    const start = performance.now();
    const area = largestArea(data);
    const seconds = (performance.now() - start) / 1000;
    const isPlain = typeof area !== "string" && (typeof area !== "object" || area === null);
    const text = area === undefined ? "undefined. Is a return missing?" : isPlain ? String(area) : typeof area === "string" ? "a string" : "an object or an array";
    port.postMessage([{ printed: text }, seconds]);
  };
  port.postMessage([{ printed: "" }, 0]);
});`;

type Run = [Outcome, number];

export class Runner {
  #worker: Worker | undefined;
  #port: MessagePort | undefined;
  #settle: (run: Run) => void = () => {};

  /** The limit is in seconds. */
  constructor(
    readonly code: string,
    readonly limit: number,
  ) {}

  /** Runs the code itself, and not yet its function. */
  start(): Promise<Run> {
    const address = URL.createObjectURL(
      new Blob([this.code, HARNESS], { type: "text/javascript" }),
    );
    const [worker, { port1, port2 }] = [new Worker(address), new MessageChannel()];
    [this.#worker, this.#port] = [worker, port1];
    port1.onmessage = ({ data }) => this.#settle(data);
    worker.onerror = (event) => {
      event.preventDefault();
      const line = event.lineno > 0 && event.lineno <= this.code.split("\n").length;
      const message = String(event.message).replace(/^Uncaught /, "");
      this.#settle([{ crashed: line ? `Line ${event.lineno}: ${message}` : message }, 0]);
    };
    worker.postMessage(null, [port2]);
    return this.#outcome().finally(() => URL.revokeObjectURL(address));
  }

  async run(points: Point[]): Promise<Run> {
    const restart = this.#worker ? undefined : await this.start();
    if (restart && !this.#worker) return restart;
    this.#port?.postMessage(points);
    return this.#outcome();
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#settle(["timedOut", this.limit]);
  }

  #outcome(): Promise<Run> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.stop(), 1000 * this.limit);
      this.#settle = (run) => {
        clearTimeout(timer);
        resolve(run);
      };
    });
  }
}
