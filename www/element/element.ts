// The public face of a figure: attributes, properties, methods, and its life in a page.

import { asCoded } from "../api/errors.ts";
import { init } from "../api/load.ts";
import { pairs } from "../api/points.ts";
import { DESCRIPTIONS, type Description } from "../api/shape.ts";
import type {
  Algorithm,
  Axes,
  EnclosingPolygon,
  Geometry,
  InscribedPolygon,
  Point,
  Points,
  Solution,
  Step,
  Within,
} from "../api/types.ts";
import type { NamedPoints, Summary } from "../generated/reports.ts";
import { MARK_FIELDS, textOf } from "../shared/staging.ts";
import { stillness } from "../shared/stillness.ts";
import { Events } from "./events.ts";
import { SOURCES, takeMoment, takeSource } from "./input/attributes.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { readMarks, writeMarks } from "./input/marks.ts";
import { listenToPointer } from "./input/pointer.ts";
import { listenToPlot } from "./input/scrubbing.ts";
import { listenToWords } from "./input/words.ts";
import { stateOf, withinOf } from "./state/content.ts";
import { Editor } from "./state/editor.ts";
import { Figure } from "./state/figure.ts";
import { Following } from "./state/following.ts";
import { badAttribute, SETTINGS, type Setting } from "./state/settings.ts";
import { Source } from "./state/source.ts";
import type { EditHistory, FigureState, OpenOptions } from "./types.ts";
import { Clock } from "./view/clock.ts";
import { Screen } from "./view/screen.ts";
import { watchSurroundings } from "./view/surroundings.ts";

const TEXTS = ["preset", "src", "highlight", "viewbox", "fit", "drag", "follow", "alt"];
const FLAGS = ["views", "editable", "autoplay", "loop", "upright"];
const VALUES = [
  "family",
  "algorithm",
  "corners",
  "chord",
  "speed",
  "pace",
  "theme",
  "from",
  "to",
] as const;

/** @internal So that the page's words, other figures and films can reach an element's state. */
export const figures = new WeakMap<Element, Figure>();

/**
 * A polygon and its anchored triangles, live.
 *
 * @tag anchored-triangle
 * @slot - Shown until the figure is ready, and wherever WebAssembly cannot run.
 * @slot heading - With `views`, it replaces the heading above the caption.
 * @slot missed - Shown with the badge, when the method of 1979 misses the largest triangle.
 * @slot results - Shown under the table of areas.
 * @cssprop --at-paper - The background.
 * @cssprop --at-ink - Text and lines.
 * @cssprop --at-muted - Lesser text and lines.
 * @cssprop --at-faint - Rules and the grid.
 * @cssprop --at-wash - The polygon's inside.
 * @cssprop --at-a - The colour of a.
 * @cssprop --at-b - The colour of b.
 * @cssprop --at-c - The colour of c.
 * @cssprop --at-q - The colour of Q and M.
 * @cssprop --at-gold - The colour of the best triangles.
 * @cssprop --at-gold-fill - The inside of abc, where it is the answer.
 * @cssprop --at-glow - The colour of a highlight.
 * @cssprop --at-font - The controls' typeface.
 * @cssprop --at-serif - The typeface of letters and captions.
 * @cssprop --at-font-size - The size of the type, which lines and letters follow.
 * @cssprop --at-height - The picture's height, where the element has none of its own.
 * @csspart frame - Everything.
 * @csspart stage - The picture.
 * @csspart tools - The drawing buttons.
 * @csspart views - The bar of views.
 * @csspart controls - The playback row.
 * @csspart button - Each button of those two.
 * @csspart slider - The slider under the plot `peak`.
 * @csspart message - An error.
 * @csspart notes - What was assumed in reading `src`.
 * @csspart searching - The progress of a long search inside an outline.
 * @csspart plot - The panel of this name; likewise staircase, peak, landscape, tally, caption, code, results, algorithm, badge, layers, points.
 * @fires {CustomEvent<Step & { index: number }>} step - The figure has reached another step.
 * @fires {CustomEvent} change - The points, or anything that describes them, have changed.
 * @fires {CustomEvent} update - Anything has changed, and has been painted.
 * @fires {CustomEvent<AnchoredTriangleError>} error - An attribute was refused, or loading failed.
 */
export class AnchoredTriangleElement extends HTMLElement {
  /** @internal */
  static readonly observedAttributes = [
    ...SOURCES,
    ...SETTINGS.filter((name) => name !== "marks"),
    ...DESCRIPTIONS,
    "angle",
    "time",
    "autoplay",
    "alt",
  ];

  readonly #figure = new Figure({
    changed: () => this.#showSoon(),
    settingChanged: (name, text) => {
      if (name !== "marks") this.getAttribute(name) === text || this.#reflect(name, text);
      else if (readMarks(this) !== text) writeMarks(this, this.#figure.settings.marks);
    },
  });
  readonly #editor = new Editor(this.#figure);
  readonly #screen = new Screen(this, this.#figure, this.#editor);
  readonly #source = new Source(this.#figure, this.#editor);
  readonly #clock = new Clock(this.#figure.playback, this);
  readonly #events = new Events(this);
  #isStale = false;
  #following: Following | undefined;
  #life: AbortController | undefined;
  #settle: (outcome: Promise<void>) => void = () => {};

  /** Resolves once the figure is first shown. Rejects if WebAssembly cannot run. */
  readonly ready: Promise<void> = new Promise((resolve) => {
    this.#settle = resolve;
  });

  // The properties that are declared below with no body simply stand for their attributes.
  static {
    type Self = AnchoredTriangleElement;
    const define = (
      name: string,
      get: (self: Self) => unknown,
      text = (value: unknown) => textOf(name, value),
    ): unknown =>
      Object.defineProperty(AnchoredTriangleElement.prototype, name, {
        configurable: true,
        get(this: Self) {
          return get(this);
        },
        set(this: Self, value: unknown) {
          this.#reflect(name, text(value));
        },
      });
    for (const name of TEXTS) define(name, (self) => self.getAttribute(name));
    for (const name of FLAGS)
      define(
        name,
        (self) => self.hasAttribute(name),
        (isOn) => (isOn ? "" : null),
      );
    for (const name of VALUES) define(name, (self) => self.#figure.settings[name] ?? null);
  }

  constructor() {
    super();
    // A failure is also an `error` event, so nobody is obliged to await this.
    this.ready.catch(() => {});
    figures.set(this, this.#figure);
    const watched = { childList: true, subtree: true, attributeFilter: [...MARK_FIELDS, "hidden"] };
    new MutationObserver(() => this.#figure.set("marks", readMarks(this))).observe(this, watched);
  }

  /** The points as they are now. Takes pairs, a flat array, GeoJSON, or text as the attribute does. @attr */
  get points(): Point[] {
    return pairs(this.#source.points);
  }
  set points(points: Points | Geometry | string | null | undefined) {
    this.#source.givePoints(points ?? []);
  }

  /** A named set of points, such as `nine-gon` or `regular:7`. @attr */
  declare preset: string | null;

  /** The address of a file of points, in any format that the command reads. @attr */
  declare src: string | null;

  /** The points' names as they are now, for the layer `names`. Takes a list, or text as the attribute does. @attr */
  get names(): readonly string[] {
    return this.#figure.content.names ?? [];
  }
  set names(names: string | readonly string[] | null) {
    this.#reflect("names", Array.isArray(names) ? JSON.stringify(names) : names);
  }

  /** What the coordinates mean: `y-up`, `y-down` for pixels, or `map` for longitude and latitude. @attr */
  get axes(): Axes {
    return this.#figure.content.axes ?? "y-up";
  }
  set axes(axes: Axes | null) {
    this.#reflect("axes", axes);
  }

  /** The closed runs of points, each as a first index and a length. One inside another is a hole. @attr */
  get outlines(): number[] {
    return Array.from(this.#figure.content.outlines ?? []);
  }
  set outlines(runs: string | readonly number[] | null) {
    this.#reflect("outlines", runs);
  }

  /** The runs of points that are separate shapes, in the same form. An answer lies in one. @attr */
  get parts(): number[] {
    return Array.from(this.#figure.content.parts ?? []);
  }
  set parts(runs: string | readonly number[] | null) {
    this.#reflect("parts", runs);
  }

  /** The name of the coordinate system, which is kept for exports. @attr */
  get crs(): string | null {
    return this.#figure.content.crs ?? null;
  }
  set crs(name: string | null) {
    this.#reflect("crs", name);
  }

  /** What the answer must fit inside: the `outline` if there is one, and otherwise the `hull`. @attr */
  get within(): Within {
    return withinOf(this.#figure.content);
  }
  set within(within: Within | null) {
    this.#reflect("within", within);
  }

  /** Like `angle`, but from −30 to 0 it is a moment in the opening descent. @attr */
  get time(): number {
    return this.#figure.playback.now.time;
  }
  set time(time: number | null) {
    this.#reflect("time", time);
  }

  /** The angle of u as it is now, in degrees from 0 to 360. @attr */
  get angle(): number {
    return this.#figure.angle;
  }
  set angle(degrees: number | null | undefined) {
    if (degrees === null || degrees === undefined) this.removeAttribute("angle");
    takeMoment(this.#figure, "angle", String(degrees ?? 0));
  }

  /** The layers and panels, separated by spaces. @attr */
  get show(): string {
    return this.#figure.look.show;
  }
  set show(names: string | readonly string[] | null) {
    this.#reflect("show", textOf("show", names));
  }

  /** How many triangles the family and the trail have. @attr */
  declare family: number;

  /** Whose steps are shown. `dobkin-snyder` is unreliable. @attr */
  declare algorithm: Algorithm;

  /** With this, the figure is the largest polygon with so many corners, in place of any steps. @attr */
  declare corners: number | null;

  /** Up to three points' indices, which the reader changes by clicking, for a triangle of their own. @attr */
  get pick(): number[] | null {
    return this.#figure.settings.pick?.slice() ?? null;
  }
  set pick(indices: string | readonly number[] | null) {
    this.#reflect("pick", indices);
  }

  /** A height for the chord, from 0 at a to 1 at the front, which the reader changes by dragging. @attr */
  declare chord: number | null;

  /** The area of the triangle that `pick` or `chord` makes; null if they make none. */
  get trialArea(): number | null {
    const { model, playback, settings } = this.#figure;
    if ((settings.pick?.length ?? 0) < 3 && settings.chord === undefined) return null;
    return model?.handle.trialArea(playback.now.time, playback.now.step) ?? null;
  }

  /** The named points as they are drawn now, and u as a vector of length one. Each is null while it does not exist. */
  get geometry(): NamedPoints {
    return this.#figure.geometry;
  }

  /** Whether the polygon turns, so that u always points up. @attr */
  declare upright: boolean;

  /** The parts, points and marks that glow, separated by spaces. @attr */
  declare highlight: string | null;

  /** The part of the plane to show: its least x and y, its width and its height. @attr */
  declare viewbox: string | null;

  /** The points and marks that the view makes room for. @attr */
  declare fit: string | null;

  /** What the reader can drag: any of `u`, `chord` and `corners`. @attr */
  declare drag: string | null;

  /** The id of a figure whose shape and moment this one shares, as in `#first`. @attr */
  declare follow: string | null;

  /** What a screen reader says for the picture. @attr */
  declare alt: string | null;

  /** The least angle that playback and dragging reach. @attr */
  declare from: number | null;

  /** The greatest angle that playback and dragging reach. @attr */
  declare to: number | null;

  /** A multiple of the usual 20° a second. @attr */
  declare speed: number;

  /**
   * `reading` slows into each event and rests there, where there are at most 100 steps. `auto` is
   * `reading` while the layer `balance` or `ahead` is shown, and otherwise turns once in 15 seconds.
   * @attr
   */
  declare pace: "steady" | "reading" | "auto";

  /** Whether there is a bar of named views, with the lesser controls in its menu. @attr */
  declare views: boolean;

  /** `auto` suits the page that it is on. @attr */
  declare theme: "auto" | "light" | "dark";

  /** Whether there are playback buttons and a scrubber. `play` is one small button. @attr */
  get controls(): boolean | "play" {
    return this.#figure.settings.controls;
  }
  set controls(kind: boolean | "play") {
    this.#reflect("controls", kind === "play" ? kind : kind ? "" : null);
  }

  /** Whether the reader can add, move and delete points. @attr */
  declare editable: boolean;

  /** Whether it plays by itself, unless the reader prefers reduced motion. @attr */
  declare autoplay: boolean;

  /** Whether play goes round again at the end. @attr */
  declare loop: boolean;

  /** What `solve` gives for the points; null before `ready`, or if they have no interior. */
  get result(): Solution<number | null> | null {
    return this.#figure.model?.result ?? null;
  }

  /** What the function `largest` gives for the points and `corners`; null if there is no such polygon. */
  get largest(): InscribedPolygon<number | null> | null {
    return this.#figure.model?.handle.largest() ?? null;
  }

  /** What the function `smallest` gives for the points and `corners`; null without the layer `around`. */
  get smallest(): EnclosingPolygon | null {
    return this.#figure.model?.handle.smallest(false) ?? null;
  }

  /** The smallest parallelogram around the points; null without the layer `parallelogram`. */
  get parallelogram(): EnclosingPolygon | null {
    return this.#figure.model?.handle.smallest(true) ?? null;
  }

  /** The last step at or before the present moment. */
  get step(): (Step<number | null> & { index: number }) | null {
    const { step, playback } = this.#figure;
    return step ? { ...step, index: playback.now.index } : null;
  }

  get paused(): boolean {
    return !this.#figure.playback.playing;
  }

  /** The length of `points`, without making them. */
  get pointCount(): number {
    return this.#source.points.length / 2;
  }

  /** @internal What the panels say. It is another object after each change to the answers. */
  get summary(): Summary | null {
    return this.#figure.model?.summary ?? null;
  }

  /** @internal Another object after each change to the points. */
  get version(): object {
    return this.#figure.content;
  }

  /** @internal Its arrays are the figure's own, and must not be changed. */
  get history(): EditHistory {
    const { past, future } = this.#figure.history.contents;
    return { past: past.map(stateOf), future: future.map(stateOf) };
  }

  /** Everything that `open` needs to show this figure again. */
  get state(): FigureState {
    const { names, ...shape } = stateOf(this.#figure.content);
    // The names are frozen, so they need no copy.
    return { ...structuredClone(shape), ...(names && { names }), ...this.briefState };
  }

  /** `state` without the points and what describes them, but for `axes`, so that it is quick to read at any size. */
  get briefState(): FigureState {
    const { content, look } = this.#figure;
    const { moment, ...rest } = structuredClone(look);
    return {
      ...(content.preset && { preset: content.preset }),
      ...(this.axes !== "y-up" && { axes: this.axes }),
      angle: moment.time,
      ...(moment.step !== undefined && { step: moment.step }),
      ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== null)),
    };
  }

  /** Replaces the figure, in a way that the reader can undo. If it rejects, nothing has changed. */
  async open(state: FigureState, options: OpenOptions = {}): Promise<void> {
    await this.ready;
    await this.#source.open(state, options);
  }

  play(): void {
    this.#figure.playback.play();
  }

  pause(): void {
    this.#figure.playback.pause();
  }

  /** Glides to the next step. */
  next(): void {
    this.#figure.playback.next();
  }

  /** Glides to the step before. */
  previous(): void {
    this.#figure.playback.previous();
  }

  /** Where a point of the plane is drawn, in CSS pixels from the element's top left corner. */
  project([x, y]: Point): Point | null {
    const { model, viewport } = this.#figure;
    return model ? this.#screen.stage.placeIn(this, viewport.project([x, y])) : null;
  }

  /** The inverse of `project`. */
  unproject(pixel: Point): Point | null {
    const { model, viewport } = this.#figure;
    const { x, y } = this.getBoundingClientRect();
    return model
      ? viewport.unproject(
          this.#screen.stage.pixelOf({ clientX: x + pixel[0], clientY: y + pixel[1] }),
        )
      : null;
  }

  /** Gives the keyboard to the picture. */
  override focus(options?: FocusOptions): void {
    this.#screen.stage.canvas.parentElement?.focus(options);
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (SOURCES.includes(name)) takeSource(this.#source, this, name);
    else if (DESCRIPTIONS.includes(name as Description))
      this.#source.describe(name as Description, value);
    else if (name === "angle" || name === "time") takeMoment(this.#figure, name, value ?? "0");
    else if (name === "autoplay") this.#followAutoplay();
    else if (name === "alt") this.#showSoon();
    else this.#figure.set(name as Setting, this.getAttribute(name));
    if (name === "follow" && this.#figure.model) this.#follow();
  }

  /** @internal */
  connectedCallback(): void {
    this.#adoptEarlyProperties();
    this.#figure.set("marks", readMarks(this));
    if (!this.#life) {
      this.#life = new AbortController();
      const started = this.#start(this.#life.signal);
      started.then(
        (isShown) => isShown && this.#settle(Promise.resolve()),
        (error: unknown) => {
          this.#figure.setFailure("wasm", asCoded(error));
          this.#settle(Promise.reject(error));
        },
      );
    }
    this.#screen.remeasure();
    this.#showSoon();
  }

  /** @internal */
  adoptedCallback(): void {
    // What it watched belongs to the window that it has left. Connecting starts it afresh.
    this.#life?.abort();
    this.#life = undefined;
    this.#clock.stop();
  }

  /** @internal */
  disconnectedCallback(): void {
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#life?.abort();
      this.#life = undefined;
      this.#source.stop();
      this.#following?.end();
      this.#figure.release();
      this.#screen.release();
      this.#clock.stop();
    });
  }

  async #start(signal: AbortSignal): Promise<boolean> {
    await init();
    if (signal.aborted) return false;
    const figure = this.#figure;
    const isFirst = !this.#source.hasLoaded;
    figure.setFailure("wasm");
    this.#listen(signal);
    // Waiting keeps the default polygon from showing first. A chain does not wait, since it may be a circle.
    const leader = this.#leader;
    if (leader && !leader.hasAttribute("follow")) await leader.ready;
    if (!signal.aborted) await this.#source.start();
    if (signal.aborted) return false;
    // Played from the very beginning, unless the author chose an angle.
    const { playback } = figure;
    if (isFirst && playback.playing && playback.now.time === 0 && !this.hasAttribute("angle")) {
      playback.seek({ time: 0, step: 0 });
    }
    this.#follow();
    // The other figure may be further down a page that is still arriving.
    if (!this.#following)
      this.ownerDocument.addEventListener("DOMContentLoaded", () => this.#follow(), { signal });
    this.#show();
    return true;
  }

  get #leader(): AnchoredTriangleElement | undefined {
    const { follow } = this.#figure.settings;
    const named = follow && (this.getRootNode() as Document).getElementById?.(follow);
    return named instanceof AnchoredTriangleElement && named !== this ? named : undefined;
  }

  #follow(): void {
    const [figure, leader] = [this.#figure, this.#leader];
    const { follow } = figure.settings;
    this.#following?.end();
    this.#following = leader && new Following(leader.#figure, figure);
    const isLost = follow !== undefined && !leader && this.ownerDocument.readyState !== "loading";
    figure.setFailure(
      "follow",
      isLost ? badAttribute("follow", `no other figure has the id “${follow}”`) : undefined,
    );
  }

  #listen(signal: AbortSignal): void {
    const [figure, editor, screen] = [this.#figure, this.#editor, this.#screen];
    watchSurroundings(screen, () => this.#show(), signal);
    listenToPointer(figure, editor, screen.stage, signal);
    for (const chart of Object.values(screen.charts)) listenToPlot(figure, chart, signal);
    listenToWords(this.ownerDocument, figures);
    listenToKeys(figure, editor, this, signal);
  }

  /** Changes are gathered, then shown together once the present task is done. */
  #showSoon(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    queueMicrotask(() => this.#isStale && this.#show());
  }

  #show(): void {
    for (const following of this.#figure.followings) following.agree();
    this.#isStale = false;
    if (!this.isConnected) return;
    this.#screen.paint();
    this.#clock.follow();
    this.#events.report(this.#figure);
  }

  #followAutoplay(): void {
    if (!this.autoplay) this.pause();
    else if (!stillness().matches) this.play();
  }

  /** A property set before the element was defined would otherwise hide its accessor. */
  #adoptEarlyProperties(): void {
    const self = this as unknown as Record<string, unknown>;
    for (const name of AnchoredTriangleElement.observedAttributes) {
      if (!Object.hasOwn(this, name)) continue;
      const value = self[name];
      delete self[name];
      self[name] = value;
    }
  }

  #reflect(name: string, value: unknown): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }
}
