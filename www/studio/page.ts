// The parts of the page that several modules share.

import type { AnchoredTriangleElement } from "../element/index.ts";
import { part } from "../shared/part.ts";

export { part };

export const figure = part<AnchoredTriangleElement>("#figure");

export function onClick(selector: string, action: () => unknown): void {
  part(selector).addEventListener("click", action);
}
