// Where a figure is in time, and how it gets elsewhere.

import { END } from "../../generated/catalogue.ts";
import type { Model, Moment, Now } from "./model.ts";
import { INTRODUCTION } from "./reasons.ts";
import type { Settings } from "./settings.ts";

const DEGREES_PER_SECOND = 20;

/** At the pace `auto`, a turn takes 15 seconds with its three rests on the answer. */
const BRISK_DEGREES_PER_SECOND = 34;

/** Where play goes from step to step, it hurries rather than take longer than this. */
const SECONDS_PER_STEP = 0.6;
const MAX_SECONDS = 60;

/** A reading pace over more steps than this would try anybody's patience. */
const MAX_READ_STEPS = 100;
const readingSeconds = (caption: string): number => 1 + caption.length / 45;

/** How much longer a new best triangle, and the answer, are left in view. */
const SECONDS_TO_ADMIRE = 1.5;

/** Times that are closer than this look the same. */
const NO_TIME = 0.01;

const eased = (progress: number): number => progress * progress * (3 - 2 * progress);

export type Span = [from: number, to: number];

interface Glide {
  from: number;
  to: Now;
  seconds: number;
  elapsed: number;
}

interface Owner {
  readonly settings: Settings;
  readonly explains: boolean;
  readonly caption: string;
  readonly canTurn: boolean;
  /** Whether a figure that shares this one's moment is on screen. */
  readonly isSeenElsewhere: boolean;
  /** `landed` is true when the user's own step has arrived, and is worth announcing. */
  moved(landed: boolean): void;
}

export class Playback {
  now: Now = { time: 0, index: 0, area: 0, ratio: 0 };
  playing = false;
  /** Whether it has ever been at the end. */
  hasFinished = false;
  /** Whether the reader prefers reduced motion. */
  prefersStillness = false;
  /** The angles that it has been turned within by something other than the reader. */
  driven: Span | undefined;
  /** An index into `INTRODUCTION`. Meanwhile u holds still, and any other moment ends it. */
  introducing: number | undefined;
  readonly #owner: Owner;
  #model: Model | undefined;
  #glide: Glide | undefined;
  #visible = true;
  /** How long play has stayed where it is, in seconds at the usual speed. */
  #dwell = 0;
  /** The way to the next step, at a reading pace. */
  #leg: { from: number; to: Now; progress: number } | undefined;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** Carries on with other points at the same angle; with none, stands still. */
  attach(model: Model | undefined, keepStep = false): void {
    const { time, step } = this.#glide?.to ?? this.now;
    this.#model = model?.summary ? model : undefined;
    this.#glide = this.#leg = undefined;
    this.#place({ time, step: keepStep ? step : undefined });
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.#visible = visible;
    if (!visible && this.#glide) this.seek(this.#glide.to, true);
  }

  /** Whether it needs `tick` to be called. */
  get isMoving(): boolean {
    const isSeen = this.#visible || this.#owner.isSeenElsewhere;
    return this.#model !== undefined && isSeen && (this.playing || this.#glide !== undefined);
  }

  /** The angles that u can be expected to turn between, unless it holds still. */
  get span(): Span | undefined {
    const { from, to } = this.#owner.settings;
    return this.#owner.canTurn || (from ?? to) !== undefined ? [from ?? 0, to ?? END] : this.driven;
  }

  get lastIndex(): number {
    return (this.#model?.summary?.stepCount ?? 1) - 1;
  }

  get isAtEnd(): boolean {
    const last = this.#bound("to")?.time ?? Infinity;
    return (
      this.#model !== undefined && (this.now.index === this.lastIndex || this.now.time >= last)
    );
  }

  get isAtStart(): boolean {
    return this.now.step === 0 || this.now.time === this.#bound("from")?.time;
  }

  get canRead(): boolean {
    return this.lastIndex < MAX_READ_STEPS;
  }

  /** Whether play rests at each step. */
  get isReading(): boolean {
    const { settings, explains } = this.#owner;
    return this.canRead && (settings.pace === "reading" || (settings.pace === "auto" && explains));
  }

  play(): void {
    if (this.isAtEnd) this.#place(this.#isBrisk ? { time: 0 } : { time: 0, step: 0 });
    this.#glide = this.#leg = undefined;
    // Whoever presses play has read what there is, unless it has only now begun.
    this.#dwell = (this.isReading || this.#isBrisk) && this.now.time > 0 ? Infinity : 0;
    this.driven = [0, END];
    this.#setPlaying(true);
  }

  pause(): void {
    this.#setPlaying(false);
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  seek(moment: Moment, landed = false): void {
    this.#glide = this.#leg = undefined;
    this.#dwell = 0;
    this.#place(moment);
    this.#owner.moved(landed);
  }

  /** Stops, and goes to a time. */
  scrub(time: number): void {
    this.pause();
    this.seek({ time });
  }

  /** Likewise to an angle; or, if that is out of bounds, to the bound that is nearer round the circle. */
  turnTo(angle: number): void {
    const { from = 0, to = END } = this.#owner.settings;
    const isBeyond = angle < from || angle > to;
    this.scrub(isBeyond ? (withinTurn(angle - to) < withinTurn(from - angle) ? to : from) : angle);
  }

  /** Shows the reasons up to one of them. Playing and stepping go on to the others. */
  introduce(index: number): void {
    this.introducing = index < INTRODUCTION.length ? index : undefined;
    this.#dwell = 0;
    this.#owner.moved(true);
  }

  next(): void {
    if (this.introducing === undefined) this.glideTo((this.#glide?.to ?? this.now).index + 1);
    else this.#stepIntroduction(this.introducing + 1);
  }

  previous(): void {
    const { index, step } = this.#glide?.to ?? this.now;
    if (this.introducing === undefined) this.glideTo(step === undefined ? index : index - 1);
    else this.#stepIntroduction(Math.max(0, this.introducing - 1));
  }

  #stepIntroduction(index: number): void {
    this.pause();
    this.introduce(index);
  }

  /** Passes through every true triangle on the way, and lands exactly on the step. */
  glideTo(index: number): void {
    if (!this.#model) return;
    this.pause();
    const to = this.#locate({ time: 0, step: Math.max(0, Math.min(index, this.lastIndex)) });
    const distance = Math.abs(to.time - this.now.time);
    if (distance < NO_TIME || !this.#visible || this.#movesInSteps) {
      this.seek(to, true);
    } else {
      const seconds = Math.min(0.15 + distance / 120, 0.5);
      this.#glide = { from: this.now.time, to, seconds, elapsed: 0 };
    }
  }

  tick(seconds: number): void {
    if (!this.isMoving) return;
    if (this.#glide) this.#continueGlide(this.#glide, seconds);
    else this.#continuePlay(seconds * this.#owner.settings.speed);
  }

  get #movesInSteps(): boolean {
    return this.prefersStillness || Boolean(this.#model?.summary?.isSearch);
  }

  /** Whether it is the sweep, at the pace for a first look. */
  get #isBrisk(): boolean {
    const { settings, explains } = this.#owner;
    return settings.pace === "auto" && !explains && !this.#model?.summary?.isSearch;
  }

  #setPlaying(playing: boolean): void {
    this.playing = playing;
    this.#owner.moved(false);
  }

  #bound(name: "from" | "to"): Now | undefined {
    const time = this.#owner.settings[name];
    return time === undefined ? undefined : this.#model?.locate({ time });
  }

  /** It stays between `from` and `to`. */
  #locate(moment: Moment): Now {
    const now = this.#model?.locate(moment) ?? { ...moment, index: 0, area: 0, ratio: 0 };
    const [first, last] = [this.#bound("from"), this.#bound("to")];
    return first && now.time < first.time ? first : last && now.time > last.time ? last : now;
  }

  #place(moment: Moment): void {
    const model = this.#model;
    this.now = this.#locate(moment);
    this.introducing = undefined;
    // A time that is exactly a step's, such as 0°, is that step.
    const { time, index, step } = this.now;
    if (step === undefined && model?.locate({ time, step: index }).time === time) {
      this.now.step = index;
    }
    this.hasFinished ||= this.isAtEnd;
  }

  #continueGlide(glide: Glide, seconds: number): void {
    glide.elapsed += seconds;
    const progress = glide.elapsed / glide.seconds;
    if (progress >= 1) {
      this.seek(glide.to, true);
    } else {
      this.#place({ time: glide.from + (glide.to.time - glide.from) * eased(progress) });
      this.#owner.moved(false);
    }
  }

  #continuePlay(seconds: number): void {
    const { time, index } = this.now;
    if (this.introducing !== undefined) {
      this.#dwell += seconds;
      // There is something new to look at, as well as to read.
      if (this.#dwell >= 2 * readingSeconds(this.#owner.caption))
        this.introduce(this.introducing + 1);
    } else if (this.isAtEnd) {
      this.#dwell += seconds;
      const rest = SECONDS_TO_ADMIRE + (this.isReading ? readingSeconds(this.#owner.caption) : 0);
      if (this.#dwell >= rest) this.seek(this.#movesInSteps ? { time, step: 0 } : { time: 0 });
    } else if (this.isReading) {
      this.#continueReading(seconds);
    } else if (this.#movesInSteps) {
      const secondsEach = Math.min(SECONDS_PER_STEP, MAX_SECONDS / this.lastIndex);
      const waited = (Number.isFinite(this.#dwell) ? this.#dwell : 0) + seconds;
      if (waited >= secondsEach)
        this.seek({ time, step: index + Math.floor(waited / secondsEach) });
      this.#dwell = waited % secondsEach;
    } else if (this.#isBrisk) {
      this.#continueBriskly(seconds);
    } else {
      this.seek({ time: time + seconds * DEGREES_PER_SECOND });
    }
    if (this.isAtEnd && !this.#owner.settings.loop) {
      this.pause();
      this.#owner.moved(true);
    }
  }

  /** Rests wherever abc passes through the answer, so that the moment cannot be missed. */
  #continueBriskly(seconds: number): void {
    const model = this.#model;
    const { time, index, step } = this.now;
    const passes = (this.#owner.settings.show.has("largest") && model?.summary?.passes) || [];
    this.#dwell += seconds;
    if (step !== undefined && passes.includes(step) && this.#dwell < SECONDS_TO_ADMIRE) return;
    const to = time + seconds * BRISK_DEGREES_PER_SECOND;
    const reached = model?.locate({ time: to }).index ?? 0;
    const passed = passes.filter((pass) => index < pass && pass <= reached);
    this.seek(passed.length ? { time, step: Math.min(...passed) } : { time: to });
  }

  /** Rests at each step, then eases on to the next. Each caption stays long enough to be read. */
  #continueReading(seconds: number): void {
    if (!this.#model) return;
    const { time, index, step } = this.now;
    const reading = readingSeconds(this.#owner.caption);
    if (!this.#leg) {
      this.#dwell += seconds;
      const rest = reading + (this.#model.handle.isRecord(index) ? SECONDS_TO_ADMIRE : 0);
      if (step !== undefined && this.#dwell < rest) return;
      this.#leg = { from: time, to: this.#locate({ time, step: index + 1 }), progress: 0 };
    }
    const leg = this.#leg;
    const distance = leg.to.time - leg.from;
    leg.progress += seconds / Math.max(reading, distance / DEGREES_PER_SECOND);
    if (leg.progress >= 1 || distance < NO_TIME || this.#movesInSteps) {
      this.seek(leg.to);
    } else {
      this.#place({ time: leg.from + distance * eased(leg.progress) });
      this.#owner.moved(false);
    }
  }
}

/** Any angle as one from 0 to 360. */
export function withinTurn(degrees: number): number {
  if (degrees >= 0 && degrees <= END) return degrees;
  return ((degrees % END) + END) % END;
}
