// The lesson's slides. Each is a sentence that lesson.html marks with `data-stage`, beside its idea's figure.
// The attribute says what changes in the figure, as in "chord=0.6; highlight=M".

import type { Idea } from "./idea.ts";

/** What a stage can set. A highlight lasts for one slide, and the others last until a later stage changes them. */
interface Stage {
  angle: number;
  chord: number | null;
  pick: number[] | null;
  highlight: string | null;
}

export interface Slide {
  idea: Idea;
  heading: Element;
  sentence: Element;
  stage: Stage;
}

export function stageOf({ figure: { angle, chord, pick, highlight } }: Idea): Stage {
  return { angle, chord, pick, highlight };
}

function following(before: Stage, changes: string): Stage {
  const { angle, chord, pick, highlight } = Object.fromEntries(
    new URLSearchParams(changes.replaceAll("; ", "&")),
  );
  return {
    angle: angle ? Number(angle) : before.angle,
    chord: chord ? Number(chord) : before.chord,
    pick: pick?.split(" ").map(Number) ?? before.pick,
    highlight: highlight ?? null,
  };
}

export function slidesOf(idea: Idea): Slide[] {
  let stage = stageOf(idea);
  return idea.all("[data-stage]").map((sentence) => {
    stage = following(stage, sentence.dataset.stage ?? "");
    return { idea, heading: idea.find(":is(h1, h2, h3)"), sentence, stage };
  });
}

/** A copy of the lesson's own words. */
export function wordsOf({ heading, sentence }: Slide): HTMLElement {
  const copy = (tag: string, { childNodes }: Element): HTMLElement => {
    const element = document.createElement(tag);
    element.append(...Array.from(childNodes, (node) => node.cloneNode(true)));
    return element;
  };
  const words = Object.assign(document.createElement("div"), { className: "words" });
  words.append(copy("h2", heading), copy("p", sentence));
  return words;
}
