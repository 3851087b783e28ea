// Run a whole turn by hand. Each motion has two parts: who slides, and which event comes next.

import { html, nothing } from "lit/html.js";
import type { TurnQuestion } from "../../generated/tasks.ts";
import { glide, stopGliding } from "../../shared/glide.ts";
import { mathematics } from "../../shared/letters.ts";
import { EVENT_NAMES, eventsOf, INSTANT, reasonForMotion } from "../../shared/motions.ts";
import type { Desk } from "../desk.ts";

const MOTION_NAMES = {
  "b-slides": "{b} slides",
  "c-slides": "{c} slides",
  "both-slide": "both slide",
};
const NAMES: Record<string, string> = { ...MOTION_NAMES, ...EVENT_NAMES };
/** In the order that the lesson gives them. */
const EVENTS = ["b-arrives", "c-arrives", "balance", "a-jumps"];

const ASKS = [
  "The polygon is about to turn clockwise. Which end of the chord slides? Hint: look at {M}. If there is no {M}, that counts as above the chord.",
  "Which event ends this motion? Each dashed line is the chord at one event. Hint: if the chord turned counter-clockwise, which line would it meet first?",
];

export function askTurn({ points, starts }: TurnQuestion, desk: Desk): void {
  const { state, figure } = desk;
  const steps = eventsOf(points);
  const given = (): string[] => (state.answer ?? []) as string[];
  const startOf = (part: number): number => (starts[part >> 1] ?? 0) + INSTANT;

  Object.assign(figure, { upright: true, fit: "M", from: 0, to: 360 });
  figure.classList.add("turning");

  /** The picture for a part, before it is answered or after. */
  const draw = (part: number, isAnswered: boolean): void => {
    const more =
      part % 2 === 1 ? `sliding events ${isAnswered ? "ahead" : ""}` : isAnswered ? "sliding" : "";
    Object.assign(figure, { angle: startOf(part), show: `triangle balance ${more}` });
  };
  const reason = (part: number): string => {
    const coming = steps[((part >> 1) + 1) % steps.length]?.events[0];
    const [isRight, event] = [state.marking.marks[part], NAMES[coming ?? ""]];
    const chosen = isRight ? "" : `The answer given was “${NAMES[given()[part] ?? ""]}”. `;
    if (part % 2 === 0) return chosen + reasonForMotion(figure);
    return isRight
      ? `The event was “${event}”.`
      : `${chosen}The chord meets the thick line first, so the next event is “${event}”.`;
  };
  const heading = (part: number): string =>
    `Motion ${(part >> 1) + 1} of ${starts.length}. ${ASKS[part % 2]}`;

  const choices = (names: string[], isAsked: boolean, legend: string): unknown =>
    html`<fieldset tabindex="-1" ?disabled=${!isAsked}><legend>${legend}</legend>${names.map(
      (name) =>
        html`<button type="button" value=${name} @click=${desk.once(() => answer(name))}>${mathematics(NAMES[name] ?? name)}</button>`,
    )}</fieldset>`;

  const ask = (): void => {
    const part = given().length;
    draw(part, false);
    const wasRight = state.marking.marks[part - 1];
    desk.show({
      ask: heading(part),
      controls: [
        choices(Object.keys(MOTION_NAMES), part % 2 === 0, "Who slides?"),
        choices(EVENTS, part % 2 === 1, "What happens next?"),
      ],
      // A wrong event has had its explanation, on a picture that is gone now.
      ...((part % 2 === 1 || wasRight) && { isRight: wasRight, words: reason(part - 1) }),
    });
  };
  const turnOn = (): void => {
    const part = given().length;
    const [from, to] = [startOf(part - 1), startOf(part)];
    ask();
    glide(desk, from, to, (angle) => {
      figure.angle = angle;
    });
  };
  const explain = (part: number): void => {
    const { marks, parts } = state.marking;
    draw(part, true);
    const tally = ` That completes the turn, with ${marks.filter(Boolean).length} of ${parts} answers right.`;
    desk.show({
      ask: heading(part),
      controls: desk.isOpen
        ? html`<button type="button" class="main" @click=${desk.once(turnOn)}>Continue</button>`
        : nothing,
      isRight: marks[part],
      words: reason(part) + (desk.isOpen || state.review !== undefined ? "" : tally),
    });
  };
  const answer = (name: string): void => {
    stopGliding(desk);
    state.submit([...given(), name]);
    const part = given().length - 1;
    if (part % 2 === 0) ask();
    else if (desk.isOpen && state.marking.marks[part]) turnOn();
    else explain(part);
  };

  if (desk.isOpen) ask();
  else explain(state.review ?? given().length - 1);
}
