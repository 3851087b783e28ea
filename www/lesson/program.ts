// How a program starts.

import { anchor } from "../api/index.ts";
import type { Idea } from "./idea.ts";

/** The chord rises from an edge, vertex by vertex, to a peak that is at a vertex. The polygon stands on y = 0. */
export function startRising(idea: Idea): void {
  const { figure } = idea;
  const [heights, peak] = [figure.points.map(([, y]) => y), anchor(figure.points, 90).b[1]];
  const levels = [...new Set(heights)].filter((level) => level <= peak).sort((p, q) => p - q);
  idea.stepping(levels, (level, place) => {
    figure.chord = level / Math.max(...heights);
    // On the way up, b's vertices have the lower numbers.
    const p = heights.indexOf(levels[place + 1] ?? -1);
    idea.mark({ p: p >= 0 && { on: [p], look: "halo", label: "p" } });
    const name = p < heights.indexOf(Math.max(...heights)) ? "{B}′" : "{C}";
    const reason = figure.geometry.M
      ? "{M} is above {p}, so {Q} > 0 there."
      : "The edges spread apart, so {Q} > 0.";
    idea.say(
      level === peak
        ? "For the edges above the chord, {M} is below the chord, so {Q} < 0. This is the peak."
        : `The next vertex up, {p}, is ${name}. ${reason} The chord rises to {p}.`,
    );
  });
}
