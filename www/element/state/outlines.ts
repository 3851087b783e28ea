// What an edit does to the outlines, so that a shape which is drawn concave stays a shape.

import { pointAt } from "../../api/points.ts";
import type { Point } from "../../api/types.ts";
import { crossesItself } from "../../generated/core.js";
import { areEqual, type Content } from "./content.ts";
import type { Model } from "./model.ts";
import { tidyNames } from "./names.ts";

/** Nobody draws more points than this by hand. */
const MAX_JOINED = 200;

/** Testing a longer outline for a crossing would slow a drag. */
const MAX_TESTED = 5000;

const whole = (count: number): Uint32Array => Uint32Array.of(0, count);

/** A drawing joins its points in the order of their making. */
export function drawn(points: Float64Array): Partial<Content> {
  return { points, outlines: whole(points.length / 2), parts: undefined, isDrawing: true };
}

function spliced(
  points: Float64Array,
  index: number,
  removed: number,
  added: number[],
): Float64Array {
  const next = new Float64Array(points.length + added.length - 2 * removed);
  next.set(points.subarray(0, 2 * index));
  next.set(added, 2 * index);
  next.set(points.subarray(2 * (index + removed)), 2 * index + added.length);
  return next;
}

/** Each run that holds the point `member` changes its length, and the runs after it move. */
function resized({ outlines, parts }: Content, member: number, by: 1 | -1): Partial<Content> {
  const resize = (runs?: Uint32Array): Uint32Array | undefined =>
    runs?.map((value, k) => {
      const start = runs[k & ~1] ?? 0;
      const changes = k % 2 ? start <= member && member < start + value : member < start;
      return value + (changes ? by : 0);
    });
  return { outlines: resize(outlines), parts: resize(parts) };
}

/** The change, and the new point's index. A loose point is not joined to a drawing. */
export function afterAdding(
  content: Content,
  model: Model | undefined,
  point: Point,
  isLoose: boolean,
): [Partial<Content>, number] {
  const count = content.points.length / 2;
  const isDrawing = !isLoose && (count === 0 || content.isDrawing);
  const place = isDrawing ? undefined : model?.handle.placeFor(...point);
  const points = spliced(content.points, place ?? count, 0, point);
  if (place === undefined) return [isDrawing ? drawn(points) : { points, isDrawing }, count];
  const names = tidyNames(content.names?.toSpliced(place, 0, ""));
  return [{ points, names, isDrawing, ...resized(content, place - 1, 1) }, place];
}

export function afterRemoving(content: Content, index: number): Partial<Content> {
  const names = tidyNames(content.names?.toSpliced(index, 1));
  return { points: spliced(content.points, index, 1, []), names, ...resized(content, index, -1) };
}

export function afterMoving(
  content: Content,
  model: Model | undefined,
  index: number,
  to: Point,
): Partial<Content> {
  const [points, runs] = [content.points.slice(), content.outlines ?? []];
  points.set(to, 2 * index);
  // A map's ring ends with its first point again, and the two are one corner.
  for (let k = 0; k < runs.length; k += 2) {
    const ends = [runs[k] ?? 0, (runs[k] ?? 0) + (runs[k + 1] ?? 0) - 1];
    const [first, last] = ends.map((end) => pointAt(content.points, end));
    if (ends.includes(index) && !content.isDrawing && areEqual(first, last))
      for (const end of ends) points.set(to, 2 * end);
  }
  return { points, outlines: runs.length ? content.outlines : polygonOf(content, model) };
}

/** Points that go round their hull in order are a polygon, and stay one when a vertex moves in. */
function polygonOf({ points }: Content, model?: Model): Uint32Array | undefined {
  const count = points.length / 2;
  const hull = (count <= MAX_JOINED && model?.result?.hull) || [];
  const goesRound = (by: number): boolean =>
    hull.every((index, k) => (index + by) % count === hull[(k + 1) % count]);
  return hull.length === count && (goesRound(1) || goesRound(count - 1)) ? whole(count) : undefined;
}

/** While an outline crosses itself, it is unclear what was meant to be inside, so the hull stands in. */
export function withCrossingSettled(content: Content): Content {
  const { points, outlines, within, isCrossed } = content;
  if (within && !isCrossed) return content;
  const isOneOutline =
    points.length / 2 <= MAX_TESTED && areEqual(outlines, whole(points.length / 2));
  const crosses = isOneOutline && crossesItself(points);
  return { ...content, within: crosses ? "hull" : undefined, isCrossed: crosses };
}
