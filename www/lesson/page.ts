// What the lesson and the further reading share. The figures are attributes in each page's HTML. The scripts
// add the buttons and sentences that some figures have.

import { html, render } from "lit/html.js";
import "../element/index.ts";
import { part } from "../shared/part.ts";
import { Idea } from "./idea.ts";

/** By the id of an idea. */
export type Starts = Record<string, (idea: Idea) => void>;

async function start(idea: Idea, starts: Starts): Promise<void> {
  // One stop of the Tab key for each part is enough.
  const met = new Set<string | undefined>();
  for (const word of idea.all("[data-at-highlight]")) {
    word.tabIndex = met.has(word.dataset.atHighlight) ? -1 : 0;
    met.add(word.dataset.atHighlight);
  }
  // Without WebAssembly, each figure says so itself.
  if (await idea.figure.ready.catch(() => true)) return;
  idea.connectSlider();
  starts[idea.id]?.(idea);
}

/** A figure starts when it is in the page, so each waits outside until its turn. */
async function startAll(starts: Starts): Promise<Idea[]> {
  const waiting = [...document.querySelectorAll(".idea")].map(({ id }) => {
    const [idea, place] = [
      new Idea(id),
      Object.assign(document.createElement("div"), { className: "waiting" }),
    ];
    idea.figure.replaceWith(place);
    return { idea, place };
  });
  for (const { idea, place } of waiting) {
    place.replaceWith(idea.figure);
    await start(idea, starts);
    // The page can be read and scrolled meanwhile.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return waiting.map(({ idea }) => idea);
}

function listContents(): void {
  const entry = (heading: Element): unknown =>
    html`<li><a href="#${heading.closest("section")?.id}">${heading.textContent}</a></li>`;
  render(
    html`<ol>${Array.from(document.querySelectorAll("section > h2"), entry)}</ol>`,
    part("#contents"),
  );
}

export function startPage(starts: Starts, then?: (ideas: Idea[]) => Promise<void>): void {
  listContents();

  // A page has not loaded while a frame in it is open. So whatever prints on loading gets every figure.
  const pending = Object.assign(document.createElement("iframe"), { hidden: true });
  document.body.appendChild(pending).contentDocument?.open();
  startAll(starts)
    .then(then)
    .finally(() => {
      pending.contentDocument?.close();
      pending.remove();
    });

  // A handout has the proofs, and not the answers. The figures take their size on paper before they are painted for it.
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      document.body.classList.toggle("printing", type === "beforeprint");
      for (const proof of document.querySelectorAll<HTMLDetailsElement>("details.proof"))
        proof.open = type === "beforeprint";
    });
  }
}
