// What decides the peak, and how the peak moves.

import { EVENT_NAMES, eventsOf, INSTANT, reasonForMotion } from "../shared/motions.ts";
import { bearing, height } from "../shared/vectors.ts";
import type { Idea } from "./idea.ts";

/** H is the height of X, so it is there only while X is. */
export function startBalance(idea: Idea): void {
  idea.watch(() => {
    for (const mark of idea.all("at-mark[name=H]"))
      mark.toggleAttribute("hidden", !idea.figure.geometry.X);
  });
}

export function startCaliper(idea: Idea): void {
  const { figure } = idea;
  idea.watch(() => {
    const u = bearing(figure.angle);
    const top = figure.points.reduce((one, other) => (height(other, one, u) > 0 ? other : one));
    idea.mark({
      top: { on: [top], look: "invisible" },
      far: { on: "top top+b-c", look: "muted dashed line" },
    });
  });
}

export function startRule(idea: Idea): void {
  idea.watch(() => idea.say(reasonForMotion(idea.figure)));
}

export function startEvents(idea: Idea): void {
  const [{ figure }, steps] = [idea, eventsOf(idea.figure.points)];
  const [from, to] = [figure.from ?? 0, figure.to ?? 0];
  const next = () => steps.find(({ angle }) => angle > figure.angle);
  const nextInRange = () => steps.find(({ angle }) => figure.angle < angle && angle < to)?.angle;
  idea.watch(() => {
    const names = next()?.events.map((event) => EVENT_NAMES[event]);
    idea.say(`${reasonForMotion(figure)} The next event is “${names?.join(" and ")}”.`);
    idea.find(".steps button").textContent = nextInRange() ? "Next event" : "Start again";
  });
  idea.onStep(() => {
    const angle = nextInRange();
    if (angle) idea.glideTo(angle + INSTANT);
    else figure.angle = from;
  });
}

/** The figure's `from` and `to` are on either side of a jump from vertex 1 to vertex 2. */
export function startJump(idea: Idea): void {
  const { figure } = idea;
  const isBefore = (): boolean => figure.angle === figure.from;
  idea.onStep(() => {
    figure.angle = isBefore() ? figure.to : figure.from;
  });
  figure.angle = figure.to;
  idea.watch(() => {
    const [vertex, label] = isBefore() ? [2, "{a} jumps to here"] : [1, "{a} was here"];
    idea.mark({
      other: { on: [vertex], look: "a faint", label },
      ghosts: [
        { on: "other+X", look: "q faint" },
        { on: "other X", look: "q faint" },
      ],
    });
    idea.say(
      isBefore()
        ? "Just before the jump, {M} is on the chord."
        : "Just after the jump, {M} is still on the chord.",
    );
  });
}
