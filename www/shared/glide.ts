import { stillness } from "./stillness.ts";

/** In degrees a second. */
export const SPEED = 35;
const MAX_SECONDS = 0.9;

const frames = new WeakMap<object, number>();

/** Turns smoothly, unless the reader prefers less motion. It ends its owner's last glide. */
export function glide(
  owner: object,
  from: number,
  to: number,
  show: (at: number) => void,
  seconds = Math.min(Math.abs(to - from) / SPEED, MAX_SECONDS),
): void {
  stopGliding(owner);
  const isStill = stillness().matches;
  const start = performance.now();
  const frame = (): void => {
    const part = (performance.now() - start) / (1000 * seconds);
    const goesOn = !isStill && part < 1;
    if (goesOn) frames.set(owner, requestAnimationFrame(frame));
    show(goesOn ? from + (to - from) * part : to);
  };
  frame();
}

export const stopGliding = (owner: object): void => cancelAnimationFrame(frames.get(owner) ?? 0);
