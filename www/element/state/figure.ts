// What a figure shows: its points, its settings, the moment and the part of the plane.

import { asCoded } from "../../api/errors.ts";
import type { Description, Descriptions } from "../../api/shape.ts";
import type { AnchoredTriangleError, Step } from "../../api/types.ts";
import { REASONS, ROOMY_LAYERS } from "../../generated/catalogue.ts";
import { areEqual, type Content, isSameGeometry } from "./content.ts";
import { waitFor } from "./engines.ts";
import { History, type Snapshot } from "./history.ts";
import { handleFor, type Look, Model } from "./model.ts";
import { Playback } from "./playback.ts";
import { Searching } from "./searching.ts";
import { readSettings, type Setting, type Settings, type Shown } from "./settings.ts";
import { Viewport } from "./viewport.ts";

export interface Watcher {
  changed(): void;
  settingChanged(name: Setting, text: string | null): void;
}

export class Figure {
  readonly playback = new Playback(this);
  readonly viewport = new Viewport(this);
  readonly searching = new Searching(this);
  readonly history = new History();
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
    return this.model !== undefined && (this.settings.controls || this.settings.editable);
  }

  get step(): Step<number | null> | undefined {
    return this.settings.corners
      ? undefined
      : (this.model?.step(this.playback.now.index) ?? undefined);
  }

  get angle(): number {
    return Math.max(0, this.playback.now.time);
  }

  get caption(): string {
    const { time, step } = this.playback.now;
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
    const layers = new Set(show);
    // Until three points are picked, there is no triangle to show.
    if (pick !== undefined && pick.length < 3) layers.delete("triangle");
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
    this.changed();
    if (text === (this.#texts.get(name) ?? null)) return;
    this.#texts.set(name, text);
    const before = this.settings;
    this.settings = readSettings((name) => this.#texts.get(name) ?? null);
    const needsRoom = roomyLayers(before) !== roomyLayers(this.settings);
    if (needsRoom) this.viewport.fit();
    const isOtherAlgorithm = before.algorithm !== this.settings.algorithm;
    if (this.model && (name === "corners" || needsRoom || isOtherAlgorithm)) {
      this.refresh();
      if (isOtherAlgorithm) this.playback.seek({ time: 0, step: 0 });
    }
    // The view holds still while it can, so that the polygon around is seen to close in.
    const around = name === "corners" ? this.model?.handle.smallest(false)?.vertices : undefined;
    if (around?.some((corner) => !this.viewport.shows(corner))) this.viewport.fit();
    this.#watcher.settingChanged(name, text);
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
    for (const name of ["show", "family", "algorithm", "corners"] as const) {
      if (settings[name] !== undefined) this.set(name, settings[name]?.toString() ?? null);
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
    if (landed) this.isEditing = false;
    if (landed && this.step) this.announce(`Step ${this.playback.now.index + 1}: ${this.caption}`);
    this.changed();
  }

  announce(text: string): void {
    this.announcement = text;
    this.changed();
  }

  changed(): void {
    this.#watcher.changed();
  }
}

function roomyLayers({ show }: Settings): string {
  return String(ROOMY_LAYERS.filter((name) => show.has(name)));
}
