// What an edit does to the outlines, so that a shape which is drawn concave is still seen.

import type { Content } from "./content.ts";
import type { Model } from "./model.ts";

/** Nobody draws more points than this by hand. */
const MOST_JOINED = 200;

const whole = (count: number): Uint32Array => Uint32Array.of(0, count);

/** A drawing joins its points in the order of their making. A point added to any other is loose. */
export function outlinesAfterAdding(content: Content): Pick<Content, "outlines" | "isDrawing"> {
  const count = content.coordinates.length / 2;
  const isDrawing = count === 0 || content.isDrawing;
  return { isDrawing, outlines: isDrawing ? whole(count + 1) : content.outlines };
}

/** Points that go round their hull in order are a polygon, and stay one when a vertex moves in. */
export function outlinesAfterMoving(content: Content, model?: Model): Uint32Array | undefined {
  const count = content.coordinates.length / 2;
  if (content.outlines?.length || count > MOST_JOINED) return content.outlines;
  const hull = model?.result?.hull ?? [];
  const goesRound = (by: number): boolean =>
    hull.every((index, k) => (index + by) % count === hull[(k + 1) % count]);
  return hull.length === count && (goesRound(1) || goesRound(count - 1)) ? whole(count) : undefined;
}

export function outlinesAfterRemoving(
  { outlines }: Content,
  index: number,
): Uint32Array | undefined {
  return outlines?.map((value, k) => {
    const start = outlines[k & ~1] ?? 0;
    const shrinks = k % 2 ? start <= index && index < start + value : index < start;
    return value - Number(shrinks);
  });
}
