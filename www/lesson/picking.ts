// Pick three vertices, and see how close you came.

import { formatNumber } from "../shared/numbers.ts";
import { togglePick } from "../shared/picks.ts";
import type { Idea } from "./idea.ts";
import { figureOf, follow } from "./overlay.ts";

export async function startPicking(idea: Idea): Promise<void> {
  const figure = await figureOf(idea);
  const buttons = idea.offer(Object.keys(figure.points), (index) => {
    figure.pick = togglePick(figure.pick ?? [], index);
  });

  follow(idea, figure, () => {
    for (const [index, button] of buttons.entries())
      button.ariaPressed = String(figure.pick?.includes(index));
    const [area, largest] = [figure.trialArea, figure.result?.inscribed.area ?? 0];
    if (area === null) {
      idea.say("Choose three vertices.");
      return {};
    }
    // Rounded down, so that a near miss never reads as 100%.
    const share =
      area === largest
        ? "That is the largest of all."
        : `That is ${Math.floor((1000 * area) / largest) / 10}% of the largest.`;
    idea.say(`The area is ${formatNumber(area)}. ${share}`);
    return { vertices: figure.points.map((point) => ({ points: [point] })) };
  });
}
