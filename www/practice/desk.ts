// Where one question is asked, answered and explained.

import { html, nothing, render } from "lit/html.js";
import "../element/index.ts";
import type { AnchoredTriangleElement } from "../element/index.ts";
import type { Answer } from "../generated/tasks.ts";
import { mathematics } from "../shared/letters.ts";
import { type Marks, showMarks } from "../shared/marks.ts";
import { isFinished, type Marking } from "./engine.ts";

export interface QuestionState {
  answer: Answer | null;
  marking: Marking;
  /** Stores an answer, and brings the two fields above up to date. */
  submit(answer: Answer): void;
  /** What the student can do once the question is finished. */
  onward?: [label: string, go: () => void];
  /** For a teacher: the part to show, and nothing can be changed. */
  review?: number;
}

export interface Scene {
  marks?: Marks;
  /** Here and in `words`, letters between braces are mathematics. */
  ask: string;
  controls?: unknown;
  isRight?: boolean | undefined;
  words?: string;
}

export class Desk {
  readonly figure: AnchoredTriangleElement;
  readonly #ask: HTMLElement;
  readonly #panel: HTMLElement;

  /** It takes the place of whatever is in `host`. */
  constructor(
    host: HTMLElement,
    readonly state: QuestionState,
  ) {
    const part = (tag: string, className: string): HTMLElement =>
      Object.assign(document.createElement(tag), { className });
    // Its own description would give the largest area away.
    this.figure = Object.assign(document.createElement("anchored-triangle"), {
      className: "board",
      alt: "The polygon",
    });
    [this.#ask, this.#panel] = [part("p", "ask"), part("div", "panel")];
    host.replaceChildren(this.#ask, this.figure, this.#panel);
  }

  /** Whether the question still takes an answer. */
  get isOpen(): boolean {
    return this.state.review === undefined && !isFinished(this.state.marking);
  }

  show({ marks = {}, ask, controls, isRight, words = "" }: Scene): void {
    const { onward, review } = this.state;
    const hadFocus = this.#panel.contains(document.activeElement);
    showMarks(this.figure, marks);
    this.figure.classList.toggle("closed", !this.isOpen);
    render(mathematics(ask), this.#ask);
    const verdict = html`<strong class=${isRight ? "right" : "wrong"}>${isRight ? "✓ Right." : "✗ Not right."}</strong> `;
    const next = html`<button type="button" class="main" @click=${this.once(() => onward?.[1]())}>${onward?.[0]}</button>`;
    render(
      html`${review === undefined ? controls : nothing}
        <output>${isRight === undefined ? nothing : verdict}${mathematics(words)}</output>
        ${onward && !this.isOpen ? next : nothing}`,
      this.#panel,
    );
    if (hadFocus && !this.#panel.querySelector(":focus:not(:disabled)")) this.focus();
  }

  /** A group gets the focus, and not its first button, so that a second Enter answers nothing. */
  focus(): void {
    const first = this.#panel.querySelector<HTMLElement>(":is(fieldset, button, input):enabled");
    first?.focus({ preventScroll: true });
  }

  /** Buttons take one another's place, so the second half of a double click must do nothing. */
  once(action: () => void): (event: MouseEvent) => void {
    return ({ detail }) => {
      if (detail < 2) action();
    };
  }

  /** The button that hands an answer in. */
  check(submit: () => void, isReady: boolean): unknown {
    return html`<button type="button" class="main" ?disabled=${!isReady} @click=${this.once(submit)}>Check</button>`;
  }
}
