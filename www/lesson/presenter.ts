// The lesson as a lecture. The address #slide-7 shows the seventh slide, and any other address shows the page.

import { html, render } from "lit/html.js";
import { glide, SPEED, stopGliding } from "../shared/glide.ts";
import { watchPointing } from "../shared/pointing.ts";
import { steppingKeys } from "../shared/stepping.ts";
import { deckOf } from "./deck.ts";
import type { Idea } from "./idea.ts";
import { type Slide, slidesOf, stageOf, wordsOf } from "./slides.ts";

/** A room needs this long to follow even a short move. */
const MIN_SECONDS = 2;

class Presenter {
  readonly #slides: Slide[];
  /** How each figure was, to be put back. */
  readonly #before: [Idea, object][];
  readonly #bar = Object.assign(document.createElement("nav"), { id: "bar", ariaLabel: "Slides" });
  readonly #words = Object.assign(document.createElement("div"), {
    ariaLive: "polite",
    className: "spoken",
  });
  readonly #life = new AbortController();
  #place = 0;

  constructor(ideas: Idea[], slides: Slide[]) {
    [this.#slides, this.#before] = [slides, ideas.map((idea) => [idea, stageOf(idea)])];
    document.body.append(this.#bar);
    document.documentElement.classList.add("presenting");
    this.#listenToKeys();
  }

  /** Going on within one figure is animated. Anything else is a cut. */
  show(wanted: number): void {
    const place = Math.max(0, Math.min(wanted, this.#slides.length - 1));
    const [last, slide] = [this.#slides[this.#place], this.#slides[place]];
    if (!last || !slide) return;
    const isOnward = place === this.#place + 1 && slide.idea === last.idea;
    this.#place = place;
    history.replaceState(null, "", `#slide-${place + 1}`);
    last.idea.element.classList.remove("slide");
    slide.idea.element.classList.add("slide");
    this.#words.replaceChildren(wordsOf(slide));
    if (this.#words.parentElement !== slide.idea.element) slide.idea.element.prepend(this.#words);
    // A figure that was dragged would otherwise get a focus ring at the first key.
    if (document.activeElement?.matches("anchored-triangle"))
      (document.activeElement as HTMLElement).blur();
    this.#move(slide, isOnward ? last : slide);
    this.#showBar();
  }

  /** Gives the idea that was on screen. */
  end(): Element | undefined {
    const element = this.#slides[this.#place]?.idea.element;
    stopGliding(this);
    this.#life.abort();
    for (const added of [this.#bar, this.#words]) added.remove();
    element?.classList.remove("slide");
    document.documentElement.classList.remove("presenting");
    for (const [{ figure }, stage] of this.#before) Object.assign(figure, stage);
    if (document.fullscreenElement) document.exitFullscreen();
    return element;
  }

  #move({ idea: { figure }, stage }: Slide, start: Slide): void {
    stopGliding(this);
    const name = stage.chord === null ? "angle" : "chord";
    const [from, to] = [start.stage[name] ?? 0, stage[name] ?? 0];
    if (!figure.autoplay) Object.assign(figure, stage);
    if (from === to) return;
    const seconds = Math.max(MIN_SECONDS, Math.abs(to - from) / SPEED);
    glide(this, from, to, (at) => Object.assign(figure, { [name]: at }), seconds);
  }

  #showBar(): void {
    const [place, count] = [this.#place, this.#slides.length];
    render(
      html`<button type="button" aria-label="Previous slide" aria-disabled=${place === 0} @click=${() => this.show(place - 1)}>‹</button>
        <span>${place + 1} / ${count}</span>
        <button type="button" aria-label="Next slide" aria-disabled=${place === count - 1} @click=${() => this.show(place + 1)}>›</button>
        <button type="button" ?hidden=${!document.fullscreenEnabled} @click=${toggleFullScreen}>Full screen</button>
        <button type="button" @click=${() => print()}>Print</button>
        <button type="button" @click=${() => this.#leave()}>Close</button>`,
      this.#bar,
    );
  }

  #leave(): void {
    location.hash = this.#slides[this.#place]?.idea.id ?? "";
  }

  /** A clicker must work even after the lecturer has dragged the figure, so the figure does not get these keys. */
  #listenToKeys(): void {
    const isPointing = watchPointing(document, this.#life.signal);
    const actions: Record<string, () => void> = {
      ...steppingKeys((by) => this.show(this.#place + by)),
      " ": () => this.show(this.#place + 1),
      Home: () => this.show(0),
      End: () => this.show(Infinity),
      Escape: () => this.#leave(),
      f: toggleFullScreen,
      // What a clicker's “start” button sends.
      F5: toggleFullScreen,
    };
    const listener = (event: KeyboardEvent): void => {
      const isForButton =
        event.key === " " && event.target instanceof HTMLButtonElement && !isPointing();
      const action =
        event.ctrlKey || event.metaKey || event.altKey || isForButton
          ? undefined
          : actions[event.key];
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    };
    addEventListener("keydown", listener, { capture: true, signal: this.#life.signal });
  }
}

function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  change.catch(() => {});
}

export function offerSlides(ideas: Idea[]): Promise<void> {
  const slides = ideas.flatMap(slidesOf);
  let [presenter, deck]: [Presenter?, Promise<unknown>?] = [];
  const follow = async (): Promise<void> => {
    const wanted = (): number => Number(location.hash.match(/^#slide-(\d+)$/)?.[1] ?? Number.NaN);
    if (wanted() >= 0) {
      presenter ??= new Presenter(ideas, slides);
      deck ??= deckOf(slides);
      await deck;
      presenter?.show(wanted() - 1);
    } else if (presenter) {
      const element = presenter.end();
      presenter = undefined;
      (document.querySelector(":target") ?? element)?.scrollIntoView();
    }
  };
  addEventListener("hashchange", follow);
  return follow();
}
