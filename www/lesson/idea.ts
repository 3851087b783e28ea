import { render } from "lit/html.js";
import type { Point } from "../api/types.ts";
import { Board } from "../diagram/board.ts";
import { radiusOf } from "../diagram/geometry.ts";
import type { Marks } from "../diagram/marks.ts";
import { stopGliding } from "../diagram/motion.ts";
import type { Sheet } from "../diagram/sheet.ts";
import { mathematics } from "../diagram/words.ts";
import { part } from "../shared/part.ts";

/** What a figure shows at one setting of its control, and the words under it. */
export type Picture = [marks: Marks, words?: string];

/** How many settings of a slider the view is fitted to. */
const SAMPLES = 36;

/** One of the lesson's ideas: its text, and the figure beside it. */
export class Idea {
  constructor(readonly id: string) {}

  all<T extends Element = HTMLElement>(selector: string): T[] {
    return [...document.querySelectorAll<T>(`#${this.id} ${selector}`)];
  }

  find<T extends HTMLElement = HTMLElement>(selector: string): T {
    return part(`#${this.id} ${selector}`);
  }

  say(text: string): void {
    render(mathematics(text), this.find("output"));
  }

  /** Pointing at a word with `data-mark`, touching it or focusing it lights that mark. */
  light<S extends Sheet>(sheet: S): S {
    const [words, met] = [this.all("[data-mark]"), new Set<string | undefined>()];
    for (const word of words) {
      // One stop of the Tab key for each mark is enough.
      word.tabIndex = met.has(word.dataset.mark) ? -1 : 0;
      met.add(word.dataset.mark);
      for (const type of ["pointerenter", "focus"])
        word.addEventListener(type, () => sheet.light(word.dataset.mark));
      word.addEventListener("blur", () => sheet.light(undefined));
      word.addEventListener("pointerleave", () =>
        sheet.light(words.find((other) => other.matches(":focus"))?.dataset.mark),
      );
    }
    return sheet;
  }

  /** A board with room for all of these pictures. */
  board(pictures: Picture[]): Board {
    const board = this.light(new Board(this.find(".board")));
    board.isUpright = board.host.classList.contains("upright");
    board.fit(pictures.map(([marks]) => marks));
    return board;
  }

  show(board: Board, [marks, words]: Picture): void {
    board.show(marks);
    if (words) this.say(words);
  }

  /** A figure that follows its slider, or a sideways drag, between two angles. */
  turning(
    ring: Point[],
    [from, until]: [number, number],
    picture: (angle: number) => Picture,
  ): (angle: number) => void {
    const at = (share: number): number => from + (until - from) * Math.max(0, Math.min(share, 1));
    const board = this.board(
      Array.from({ length: SAMPLES + 1 }, (_, k) => picture(at(k / SAMPLES))),
    );
    const slider = this.find<HTMLInputElement>("input");
    const turnTo = (angle: number): void => {
      slider.valueAsNumber = (angle - from) / (until - from);
      this.show(board, picture(angle));
    };
    const slideTo = (share: number): void => {
      stopGliding(this);
      turnTo(at(share));
    };
    let held = 0;
    board.onDrag = (point, start) => {
      if (point === start) held = slider.valueAsNumber;
      else slideTo(held + (point[0] - start[0]) / (3 * radiusOf(ring)));
    };
    slider.addEventListener("input", () => slideTo(slider.valueAsNumber));
    slideTo(slider.valueAsNumber);
    return turnTo;
  }

  /** A figure with buttons for the picture before and the next. Both go round. */
  stepping(pictures: Picture[]): void {
    const board = this.board(pictures);
    let place = 0;
    const move = (by: number): void => {
      place = (place + by + pictures.length) % pictures.length;
      this.show(board, pictures[place] ?? [{}]);
    };
    this.onStep(move);
    move(0);
  }

  onStep(move: (by: number) => void): void {
    for (const button of this.all<HTMLButtonElement>(".steps button"))
      button.addEventListener("click", () => move(Number(button.value)));
  }

  offer(labels: string[], choose: (index: number) => void): HTMLButtonElement[] {
    const buttons = labels.map((textContent, index) => {
      const button = Object.assign(document.createElement("button"), {
        type: "button",
        textContent,
      });
      button.addEventListener("click", () => choose(index));
      return button;
    });
    this.find(".offers").replaceChildren(...buttons);
    return buttons;
  }
}
