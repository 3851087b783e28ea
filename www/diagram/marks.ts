// The dots, lines and areas that the lesson and the practice page draw.

import type { Point } from "../api/types.ts";

export interface Mark {
  /** One is a dot, two are a line, and more are an area. */
  points: Point[];
  /** Classes in marks.css. With none, the mark is seen only while it is lit. */
  look?: string;
  /** A letter, a number or a few words. It is placed automatically. */
  label?: string;
}

/** By the names that the text calls them. */
export type Marks = Record<string, (Mark | undefined)[] | Mark | undefined>;

export type NamedMark = Mark & { name: string };

export function listed(marks: Marks): NamedMark[] {
  return Object.entries(marks).flatMap(([name, some]) =>
    [some].flat().flatMap((mark) => (mark ? { ...mark, name } : [])),
  );
}

export function moved(marks: Marks, move: (point: Point) => Point): Marks {
  const one = (mark?: Mark): Mark | undefined => mark && { ...mark, points: mark.points.map(move) };
  return Object.fromEntries(
    Object.entries(marks).map(([name, some]) => [name, [some].flat().map(one)]),
  );
}

export const has = ({ look = "" }: Mark, word: string): boolean => look.split(" ").includes(word);

export const dot = (point: Point, look: string, label = ""): Mark => ({
  points: [point],
  look,
  label,
});

export function polygonMarks(ring: Point[], isNumbered = false): Marks {
  return {
    polygon: { points: ring, look: "polygon" },
    vertices: ring.map((point, index) => dot(point, "vertex", isNumbered ? String(index) : "")),
  };
}

export function triangleMarks({ a, b, c }: Record<"a" | "b" | "c", Point>): Marks {
  return {
    abc: { points: [a, b, c], look: "triangle" },
    bc: { points: [b, c], look: "chord" },
    a: dot(a, "corner a", "a"),
    b: dot(b, "corner b", "b"),
    c: dot(c, "corner c", "c"),
  };
}
