// What a figure shows: its points, its settings, the moment and the part of the plane.

import { asCoded, codedError } from "../../api/errors.ts";
import type { Description, Descriptions } from "../../api/shape.ts";
import type { AnchoredTriangleError, Step } from "../../api/types.ts";
import { REASONS, ROOMY_LAYERS, STAGED_LAYERS } from "../../generated/catalogue.ts";
import type { NamedPoints, Look as Staging } from "../../generated/reports.ts";
import { STAGING, textOf } from "../../shared/staging.ts";
import { areEqual, type Content, isSameGeometry } from "./content.ts";
import { engine, engineOf, lacksStaging, waitFor } from "./engines.ts";
import { History, type Snapshot } from "./history.ts";
import { handleFor, type Look, Model } from "./model.ts";
import { Playback } from "./playback.ts";
import { INTRODUCTION } from "./reasons.ts";
import { Searching } from "./searching.ts";
import { readSettings, type Setting, type Settings, type Shown } from "./settings.ts";
import { Viewport } from "./viewport.ts";

export interface Watcher {
  changed(): void;
  settingChanged(name: Setting, text: string | null): void;
}

/** As a part of the polygon's height. */
const PEAK_REACH = 0.008;

const NEEDS_FULL_SCRIPT =
  "This figure needs the script anchored-triangle-full.min.js, in place of anchored-triangle.min.js.";

export class Figure {
  readonly playback = new Playback(this);
  readonly viewport = new Viewport(this);
  readonly searching = new Searching(this);
  readonly history = new History();
  /** With the figure that this one follows, and with any that follow it. */
  readonly followings = new Set<{ readonly isSeen: boolean; agree(): void; pause(): void }>();
  settings: Settings = readSettings(() => null);
  content: Content = { points: new Float64Array() };
  /** Present from `setContent` until `release`. */
  model: Model | undefined;
  /** How often the points have changed since the first were shown. */
  revision = 0;
  /** The index of a point. */
  selected: number | undefined;
  /** From an edit until the reader takes a step or chooses another view. */
  isEditing = false;
  /** For a screen reader. Braces mark mathematics. */
  announcement = "";
  /** The parts that the page's words are lighting. */
  #lit = "";
  /** The corners of the landscape's square that the reader is pointing at. */
  #previewed: number[] | undefined;
  readonly #watcher: Watcher;
  /** The settings as they were given. */
  readonly #texts = new Map<string, string | null>();
  /** What has gone wrong with each attribute that `settings` does not cover. */
  readonly #failures = new Map<string, AnchoredTriangleError>();
  /** The latest that each of these was given, which may still be waiting. */
  readonly #descriptions = new Map<Description, Descriptions>();

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  get isInteractive(): boolean {
    return this.canTurn || (this.model !== undefined && this.settings.drag.size > 0);
  }

  /** Whether the reader can change the moment. */
  get canTurn(): boolean {
    const { controls, editable, drag } = this.settings;
    return this.model !== undefined && (Boolean(controls) || editable || drag.has("u"));
  }

  /** Whether a triangle of the reader's choice takes the place of the algorithm's. */
  get isTrial(): boolean {
    return (this.settings.pick ?? this.settings.chord) !== undefined;
  }

  get isSeenElsewhere(): boolean {
    return [...this.followings].some((following) => following.isSeen);
  }

  /** Whether it needs what the lean module lacks. */
  get isStaged(): boolean {
    const { upright, highlight, viewbox, fit, marks, show } = this.settings;
    const hasLayer = ([...STAGED_LAYERS, "peak", "landscape", "tally"] as const).some((name) =>
      show.has(name),
    );
    return hasLayer || Boolean(upright ?? highlight ?? viewbox ?? fit ?? marks ?? this.#lit);
  }

  /** That of the reader's chord, or else that of the peak. */
  get chordHeight(): number {
    const { time, step } = this.playback.now;
    return this.settings.chord ?? this.model?.handle.peakHeight(time, step) ?? 0;
  }

  get step(): Step<number | null> | undefined {
    return this.settings.corners
      ? undefined
      : (this.model?.step(this.playback.now.index) ?? undefined);
  }

  get angle(): number {
    return Math.max(0, this.playback.now.time);
  }

  get geometry(): NamedPoints {
    const { time, step } = this.playback.now;
    const none = { a: null, b: null, c: null, u: null, X: null, M: null };
    return this.model?.handle.geometry(time, step, this.layers) ?? none;
  }

  /** The reason that is being introduced, if one is. */
  get introducing(): (typeof INTRODUCTION)[number] | undefined {
    return INTRODUCTION[this.playback.introducing ?? -1];
  }

  get caption(): string {
    const { time, step } = this.playback.now;
    if (this.introducing) return this.introducing.sentence;
    if ((this.settings.pick?.length ?? 3) < 3) return "Choose three vertices.";
    return this.model?.handle.caption(time, step, this.layers) ?? "";
  }

  /** Whether the hull leaves some of the points inside it. */
  get hasInnerPoints(): boolean {
    if (this.model?.summary?.isInPiece) return false;
    const all = this.content.points;
    // A map's rings end with their first point again.
    const repeat = all[0] === all.at(-2) && all[1] === all.at(-1) ? 1 : 0;
    return (this.model?.summary?.vertexCount ?? Infinity) + repeat < all.length / 2;
  }

  /** Whether the answer is for a hull that is not simply the user's polygon. */
  get isHull(): boolean {
    return this.hasInnerPoints || Boolean(this.model?.isHullOfOutline);
  }

  /** Whether the reasons for each motion are shown. */
  get explains(): boolean {
    return REASONS.some((name) => this.settings.show.has(name));
  }

  /** `show`, for the scene. */
  get layers(): string {
    const { show, pick, views } = this.settings;
    if (this.introducing) return `triangle balance up-to-${this.introducing.reason}`;
    const layers = new Set<string>(show);
    if (hasRoomForX(this.settings)) layers.add("up-to-Q");
    // Until three points are picked, there is no triangle to show.
    if (pick !== undefined && pick.length < 3) layers.delete("triangle");
    // On a shape of the user's own, the answer is filled in until the trail begins.
    if (views && !this.content.preset && this.angle === 0) layers.delete("trail");
    // Whoever draws wants the answer, in any view.
    if (views && this.isEditing && !show.has("largest"))
      layers.add("largest").add("missed").delete("best");
    return [...layers].join(" ");
  }

  get look(): Look {
    const { time, step } = this.playback.now;
    return {
      moment: { time, step },
      show: [...this.settings.show].join(" "),
      family: this.settings.family,
      algorithm: this.settings.algorithm,
      corners: this.settings.corners ?? null,
      ...Object.fromEntries(STAGING.map((name) => [name, this.settings[name] ?? null])),
    };
  }

  get problems(): AnchoredTriangleError[] {
    return [...this.#failures.values(), ...this.settings.problems];
  }

  snapshot(withLook: boolean): Snapshot {
    return {
      content: this.content,
      selected: this.selected,
      look: withLook ? this.look : undefined,
    };
  }

  setFailure(topic: string, error?: AnchoredTriangleError): void {
    if (error) this.#failures.set(topic, error);
    else this.#failures.delete(topic);
    this.changed();
  }

  /** As an attribute is set: null takes it away. */
  set(name: Setting, text: string | null): void {
    if (text === (this.#texts.get(name) ?? null)) return;
    this.changed();
    this.#texts.set(name, text);
    const before = this.settings;
    if (name === "show") this.playback.introducing = undefined;
    this.settings = readSettings((name) => this.#texts.get(name) ?? null);
    const needsRoom = roomyLayers(before) !== roomyLayers(this.settings);
    if (needsRoom || hasRoomForX(before) !== hasRoomForX(this.settings)) this.viewport.fit();
    const isOtherAlgorithm = before.algorithm !== this.settings.algorithm;
    if (this.model && (name === "corners" || needsRoom || isOtherAlgorithm)) {
      this.refresh();
      if (isOtherAlgorithm) this.playback.seek({ time: 0, step: 0 });
    }
    if (name === "from" || name === "to") this.playback.seek(this.playback.now);
    this.#stage();
    // The view holds still while it can, so that the polygon around is seen to close in.
    const around = name === "corners" ? this.model?.handle.smallest(false)?.vertices : undefined;
    if (around?.some((corner) => !this.viewport.shows(corner))) this.viewport.fit();
    this.#watcher.settingChanged(name, text);
  }

  /** As the reader does. Where the figure shows the peak, a chord within `reach` of it is put there. */
  moveChord(height: number, reach = PEAK_REACH): void {
    const { time, step } = this.playback.now;
    const peak = this.model?.handle.peakHeight(time, step);
    if (peak === undefined) return;
    for (const following of this.followings) following.pause();
    this.playback.pause();
    const isShown = (["peak", "caption", "rests"] as const).some((name) =>
      this.settings.show.has(name),
    );
    const chosen = isShown && Math.abs(height - peak) <= reach ? peak : height;
    this.set("chord", Math.max(0, Math.min(chosen, 1)).toFixed(3));
  }

  /** By hundredths, one of which always stands for the peak. */
  stepChord(hundredths: number): void {
    this.moveChord(hundredths / 100, 0.005);
  }

  light(names: string): void {
    this.#lit = names;
    this.#stage();
  }

  preview(corners?: number[]): void {
    if (String(corners) === String(this.#previewed)) return;
    this.#previewed = corners;
    this.#stage();
  }

  /** As the reader does. The parallelogram is only offered at four corners. */
  count(corners: number): void {
    if (corners !== 4 && this.settings.corners === 4) this.toggle("parallelogram", false);
    this.set("corners", String(corners));
    this.announce(this.caption);
  }

  toggle(name: Shown, isOn = !this.settings.show.has(name)): void {
    if (name === "largest" || name === "best") this.isEditing = false;
    const others = [...this.settings.show].filter((shown) => shown !== name);
    this.set("show", (isOn ? [...others, name] : others).join(" "));
  }

  /** New points in the same view, at the same angle. If they are refused, nothing changes. */
  setContent(content: Content, prepared?: Model["handle"]): void {
    const [stale, isSame] = [this.model, content === this.content];
    const kept = isSameGeometry(content, this.content) ? stale?.handle : undefined;
    const handle = prepared ?? kept ?? handleFor(content, stale);
    const model = new Model(handle, this.settings, content);
    if (stale && !(kept && areEqual(content.names, this.content.names))) this.revision++;
    if (content.axes !== this.content.axes) this.viewport.fit();
    [this.content, this.model] = [content, model];
    this.playback.attach(this.settings.corners ? undefined : model, isSame);
    if (stale?.handle !== handle) stale?.handle.free();
    this.searching.follow();
    this.setFailure("algorithm", model.refusal);
    this.setFailure("points");
    this.#stage();
  }

  /** The same points with another description. It takes effect at once, unless a script must load. */
  async describe(name: Description, description: Descriptions): Promise<void> {
    this.#descriptions.set(name, description);
    const waiting = waitFor(description);
    if (waiting) await waiting;
    if (!this.model || this.#descriptions.get(name) !== description) return;
    try {
      this.setContent({ ...this.content, ...description });
    } catch (thrown) {
      this.setFailure("points", asCoded(thrown));
    }
  }

  refresh(): void {
    this.setContent(this.content);
  }

  /** A new figure altogether. */
  replace(
    content: Content,
    { moment, ...settings }: Partial<Look> = {},
    handle?: Model["handle"],
  ): void {
    this.isEditing = false;
    if (content !== this.content || !this.model) {
      this.setContent(content, handle);
      this.selected = undefined;
      this.viewport.fit();
    }
    for (const name of ["show", "family", "algorithm", "corners", ...STAGING] as const) {
      if (settings[name] !== undefined) this.set(name, textOf(name, settings[name]));
    }
    if (moment) this.playback.seek(moment);
  }

  /** Gives back all wasm memory. `setContent` brings the figure back. */
  release(): void {
    this.playback.attach(undefined, true);
    this.model?.handle.free();
    this.model = undefined;
    this.searching.follow();
    this.viewport.release();
  }

  moved(landed: boolean): void {
    this.preview();
    if (landed) this.isEditing = false;
    if (landed && this.introducing) this.announce(this.caption);
    else if (landed && this.step)
      this.announce(`Step ${this.playback.now.index + 1}: ${this.caption}`);
    this.changed();
  }

  announce(text: string): void {
    this.announcement = text;
    this.changed();
  }

  changed(): void {
    this.#watcher.changed();
  }

  /** Hands the staging to the model, which may first have to move to the full module. */
  #stage(): void {
    const { model, settings, content } = this;
    if (!model) return;
    const look = { ...settings, pick: this.#previewed ?? settings.pick };
    const reason = model.handle.stage(look as unknown as Staging, this.#lit);
    this.setFailure("staging", reason ? codedError("bad-attribute", reason) : undefined);
    if (!this.isStaged || !lacksStaging(engineOf(model.handle))) return;
    const waiting = waitFor({}, true);
    if (waiting) waiting.then(() => this.#stage());
    else if (!lacksStaging(engine())) this.setContent(content, handleFor(content, model));
    else this.setFailure("staging", codedError("needs-full-script", NEEDS_FULL_SCRIPT));
  }
}

const hasRoomForX = ({ views, show }: Settings): boolean => views && show.has("balance");

function roomyLayers({ show }: Settings): string {
  return String(ROOMY_LAYERS.filter((name) => show.has(name)));
}
