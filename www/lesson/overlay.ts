// Marks of the lesson's own, over the public element.

import "../element/index.ts";
import type { Point } from "../api/types.ts";
import type { Marks } from "../diagram/marks.ts";
import { Sheet } from "../diagram/sheet.ts";
import type { AnchoredTriangleElement } from "../element/index.ts";
import type { Idea } from "./idea.ts";

class Overlay extends Sheet {
  constructor(
    host: HTMLElement,
    readonly figure: AnchoredTriangleElement,
  ) {
    super(host);
  }

  protected projection(): (point: Point) => Point {
    return (point) => this.figure.project(point) ?? [0, 0];
  }
}

export async function figureOf(idea: Idea): Promise<AnchoredTriangleElement> {
  const figure = idea.find<AnchoredTriangleElement>("anchored-triangle");
  await figure.ready;
  return figure;
}

/** Asks for the marks now, and whenever the figure changes. */
export function follow(idea: Idea, figure: AnchoredTriangleElement, marks: () => Marks): void {
  const overlay = idea.light(new Overlay(idea.find(".stack"), figure));
  figure.addEventListener("update", () => overlay.show(marks()));
  overlay.show(marks());
}
