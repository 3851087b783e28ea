import { codedError } from "./errors.ts";
import type { Point, Points, Solution } from "./types.ts";

/** Checks the shape only; Rust checks the values. A flat array is passed through, not copied. */
export function flatten(points: Points): Float64Array {
  if (isFloat64Array(points)) {
    if (points.length % 2 === 0) return points;
    throw codedError("bad-points", `${points.length} coordinates do not make whole points`);
  }
  if (!Array.isArray(points)) {
    throw codedError("bad-points", "points must be [[x, y], …], a flat Float64Array, or GeoJSON");
  }
  const flat = new Float64Array(2 * points.length);
  for (let index = 0; index < points.length; index++) {
    const point: unknown = points[index];
    if (!isPair(point)) throw codedError("bad-points", `point ${index} is not a pair of numbers`);
    flat[2 * index] = point[0];
    flat[2 * index + 1] = point[1];
  }
  return flat;
}

export function isPair(value: unknown): value is Point {
  const pair = value as ArrayLike<unknown> | null | undefined;
  return pair?.length === 2 && typeof pair[0] === "number" && typeof pair[1] === "number";
}

/** Unlike `instanceof`, this knows arrays from another frame. */
function isFloat64Array(value: unknown): value is Float64Array {
  return Object.prototype.toString.call(value) === "[object Float64Array]";
}

export function pointAt(flat: Float64Array, index: number): Point {
  return [flat[2 * index] ?? Number.NaN, flat[2 * index + 1] ?? Number.NaN];
}

export function pairs(flat: Float64Array): Point[] {
  return Array.from({ length: flat.length / 2 }, (_, index) => pointAt(flat, index));
}

/** A finite decimal number, or NaN. Unlike `Number`, it refuses blanks and hexadecimal. */
export function parseNumber(text: string): number {
  const plain = text.trim().replaceAll("−", "-");
  const value = /^[-+.\de]+$/i.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Reads `x,y x,y …`, where commas, semicolons and white space all separate. */
export function parsePoints(text: string): Float64Array {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const flat = Float64Array.from(words, parseNumber);
  const bad = flat.findIndex(Number.isNaN);
  if (bad >= 0) {
    const word = words[bad]?.slice(0, 40);
    throw codedError("bad-points", `point ${bad >> 1}: “${word}” is not a finite number`);
  }
  return flatten(flat);
}

/** The shortest text that reads back as the same doubles. */
export function formatPoints(points: readonly Point[], separator = " "): string {
  return points.join(separator).replaceAll("e+", "e");
}

/** wasm gives the hull as a typed array. This loop is several times as fast as `Array.from`. */
export function withPlainHull<Index>(solution: Solution<Index>): Solution<Index> {
  const hull = new Array<number>(solution.hull.length);
  for (let k = 0; k < hull.length; k++) hull[k] = solution.hull[k] as number;
  return { ...solution, hull };
}
