// The slides on paper. A live figure can show only one stage, so each page gets a copy of the figure.

import type { AnchoredTriangleElement } from "../element/index.ts";
import { type Slide, wordsOf } from "./slides.ts";

/** The pages are hidden, and their figures are not painted, until they are printed. */
export async function deckOf(slides: Slide[]): Promise<HTMLElement> {
  const deck = Object.assign(document.createElement("div"), { id: "deck" });
  for (const slide of slides) {
    const { figure } = slide.idea;
    // The idea's script moves its marks when the figure has been drawn.
    await new Promise((resolve) => {
      figure.addEventListener("update", resolve, { once: true });
      Object.assign(figure, slide.stage);
    });
    const copy = figure.cloneNode(true) as AnchoredTriangleElement;
    // Paper cannot play, so it shows the end of the turn.
    copy.setAttribute("angle", String(figure.autoplay ? 360 : slide.stage.angle));
    for (const name of ["autoplay", "controls"]) copy.removeAttribute(name);
    const page = Object.assign(document.createElement("div"), { className: "slide" });
    page.append(wordsOf(slide), copy);
    deck.append(page);
  }
  document.body.append(deck);
  await Promise.all(Array.from(deck.querySelectorAll("anchored-triangle"), (copy) => copy.ready));
  return deck;
}
