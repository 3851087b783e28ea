import { render } from "lit/html.js";
import type { AnchoredTriangleElement } from "../element/index.ts";
import { glide, stopGliding } from "../shared/glide.ts";
import { mathematics } from "../shared/letters.ts";
import { type Marks, showMarks } from "../shared/marks.ts";
import { part } from "../shared/part.ts";

/** One of the lesson's ideas: its text, and the figure beside it. */
export class Idea {
  readonly element: HTMLElement;
  readonly figure: AnchoredTriangleElement;

  constructor(readonly id: string) {
    this.element = part(`#${id}`);
    this.figure = this.find("anchored-triangle");
  }

  all<T extends Element = HTMLElement>(selector: string): T[] {
    return [...document.querySelectorAll<T>(`#${this.id} ${selector}`)];
  }

  find<T extends HTMLElement = HTMLElement>(selector: string): T {
    return part(`#${this.id} ${selector}`);
  }

  say(text: string): void {
    render(mathematics(text), this.find("output"));
  }

  mark(marks: Marks): void {
    showMarks(this.figure, marks);
  }

  /** Calls it now, and whenever the figure changes. */
  watch(listener: () => void): void {
    this.figure.addEventListener("update", listener);
    listener();
  }

  /** Its slider, if it has one, runs between the figure's `from` and `to`. */
  connectSlider(): void {
    const [{ figure }, [slider]] = [this, this.all<HTMLInputElement>(".turner input")];
    if (!slider) return;
    const [from, to] = [figure.from ?? 0, figure.to ?? 360];
    slider.addEventListener("input", () => {
      stopGliding(this);
      figure.angle = from + (to - from) * slider.valueAsNumber;
    });
    this.watch(() => {
      slider.valueAsNumber = (figure.angle - from) / (to - from);
    });
  }

  glideTo(angle: number): void {
    glide(this, this.figure.angle, angle, (at) => {
      this.figure.angle = at;
    });
  }

  /** For a figure with buttons for the stage before and the next. Both go round. */
  stepping<T>(stages: T[], show: (stage: T, place: number) => void): (place: number) => void {
    let place = 0;
    const goTo = (wanted: number): void => {
      place = (wanted + stages.length) % stages.length;
      show(stages[place] as T, place);
    };
    this.onStep((by) => goTo(by ? place + by : 0));
    goTo(0);
    return goTo;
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
