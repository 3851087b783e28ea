// A figure's points and everything that Rust has worked out from them.

import { codedError } from "../../api/errors.ts";
import { withPlainHull } from "../../api/points.ts";
import type { Algorithm, AnchoredTriangleError, Solution, Step } from "../../api/types.ts";
import * as wasm from "../../generated/core.js";
import type { Located, Summary } from "../../generated/reports.ts";
import type { Content } from "./content.ts";
import type { Settings } from "./settings.ts";

/** A time, or exactly a step: events can be closer together than times can tell. */
export interface Moment {
  time: number;
  step?: number | undefined;
}

/** All that a figure shows besides its points. */
export interface Look {
  moment: Moment;
  show: string;
  family: number;
  algorithm: Algorithm;
  corners: number | null;
}

export type Now = Moment & Located;

export class Model {
  readonly handle: wasm.Model;
  /** Null, with a `problem`, if the points have no interior. */
  readonly summary: Summary | null;
  readonly problem: AnchoredTriangleError | null;
  /** Why the algorithm or the number of corners was declined. */
  readonly refusal: AnchoredTriangleError | undefined;
  #isConcave: boolean | undefined;
  #result: Solution | null | undefined;
  #lastStep: [index: number, step: Step | null] | undefined;

  constructor(
    handle: wasm.Model,
    { algorithm, corners, show }: Settings,
    { names = [], axes = "y-up" }: Content,
  ) {
    this.handle = handle;
    const layers = [...show].join(" ");
    const refusal = handle.configure(names.join("\n"), axes, algorithm, corners, layers);
    this.refusal = refusal ? codedError("too-slow", refusal) : undefined;
    this.summary = handle.summary();
    this.problem = handle.problem();
  }

  /** Whether the points have outlines, and their hull is larger than any of those. */
  get isConcave(): boolean {
    this.#isConcave ??= this.handle.isConcave();
    return this.#isConcave;
  }

  get result(): Solution | null {
    if (this.#result === undefined) {
      const result = this.handle.result();
      this.#result = result && withPlainHull(result);
    }
    return this.#result;
  }

  step(index: number): Step | null {
    if (this.#lastStep?.[0] !== index) this.#lastStep = [index, this.handle.step(index)];
    return this.#lastStep[1];
  }

  locate({ time, step }: Moment): Now {
    const located = this.handle.locate(time, step) ?? { time, index: 0, area: 0, ratio: 0 };
    return { ...located, step: step === undefined ? undefined : located.index };
  }
}

export function handleFor({ coordinates, outlines }: Content): wasm.Model {
  return new wasm.Model(coordinates, outlines ?? new Uint32Array());
}
