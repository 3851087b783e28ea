// The moments of a film, for the studio's Export. A second playback runs through the figure's model, so the
// film has the view's own pace. No script in the package includes this file.

import type { Look } from "../generated/reports.ts";
import { figures } from "./element.ts";
import type { Moment } from "./state/model.ts";
import { Playback } from "./state/playback.ts";

/** GIF counts in hundredths of a second, so this rate is exact there too. */
export const FRAMES_PER_SECOND = 25;

const MAX_MINUTES = 10;

/** The last picture stays this many seconds, so that it can be seen before the film ends or repeats. */
const LAST_REST = 2;

/** One picture, and how many frames it lasts. */
export interface Shot {
  moment: Moment;
  frames: number;
}

export const secondsOf = (shots: Shot[]): number =>
  shots.reduce((sum, { frames }) => sum + frames, 0) / FRAMES_PER_SECOND;

export function shotsOf(element: Element, { from, to }: Look): Shot[] {
  const figure = figures.get(element);
  if (!figure) return [];
  const { model, settings, explains, layers } = figure;
  const playback: Playback = new Playback({
    settings: { ...settings, from, to, loop: false },
    explains,
    canTurn: true,
    isSeenElsewhere: false,
    get caption() {
      return model?.handle.caption(playback.now.time, playback.now.step, layers) ?? "";
    },
    moved() {},
  });
  playback.attach(model);
  playback.play();
  const shots: Shot[] = [];
  for (let count = 0; playback.isMoving && !playback.isAtEnd; count++) {
    if (count > 60 * MAX_MINUTES * FRAMES_PER_SECOND)
      throw new Error(
        `it would last over ${MAX_MINUTES} minutes. Choose a part of the turn, or raise the speed under Options`,
      );
    const [{ time, step }, last] = [playback.now, shots.at(-1)];
    if (last?.moment.time === time && last.moment.step === step) last.frames++;
    else shots.push({ moment: { time, step }, frames: 1 });
    playback.tick(1 / FRAMES_PER_SECOND);
  }
  const { time, step } = playback.now;
  return [...shots, { moment: { time, step }, frames: LAST_REST * FRAMES_PER_SECOND }];
}
