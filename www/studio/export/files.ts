// From the figure to a file on the user's disk.

import type { ShapeAndLook } from "../../api/formats.ts";
import type { Look } from "../../generated/reports.ts";
import { saveAs } from "../../shared/save-as.ts";
import { inWorker } from "../jobs.ts";
import { figure } from "../page.ts";
import { lookOf, rustShapeOf } from "../state.ts";
import { runTask } from "../tasks.ts";
import type { Order } from "./writers.ts";

/** The figure as it is now, for the writers. */
export function drawing(): ShapeAndLook {
  const { state } = figure;
  // A figure's own state has no nulls.
  return { shape: rustShapeOf(state), look: lookOf(state) as Look };
}

export function fileName({ layout = "still" }: Order, format: string): string {
  return `anchored-triangle${["still", "film"].includes(layout) ? "" : `-${layout}`}.${format}`;
}

/** With no preview. */
export async function exportAs(format: string, order: Order = drawing()): Promise<void> {
  const name = fileName(order, format);
  const made = await runTask(`Making ${name}`, `Cannot make ${name}`, (task) =>
    inWorker(task, "writeFile", order, format),
  );
  if (made) saveAs(name, made.bytes);
}
