// What may move where, and how to take it back. Pointer and key events live elsewhere.

import { pointAt } from "../../api/points.ts";
import type { Axes, Point, Within } from "../../api/types.ts";
import { COORDINATE_LIMIT } from "../../generated/catalogue.ts";
import { extendStroke, finishStroke } from "../../generated/core.js";
import { formatPoint } from "../../shared/numbers.ts";
import type { Content } from "./content.ts";
import type { Figure } from "./figure.ts";
import type { Snapshot } from "./history.ts";
import { tidyNames } from "./names.ts";
import { afterAdding, afterMoving, afterRemoving, drawn, withCrossingSettled } from "./outlines.ts";
import type { Pixel } from "./viewport.ts";

export class Editor {
  snap = false;
  #justAdded: number | undefined;
  /** What the last edit made. */
  #edited: Content | undefined;
  #renamed: Content | undefined;
  #understandsHull = false;
  readonly #figure: Figure;

  constructor(figure: Figure) {
    this.#figure = figure;
  }

  get selected(): number | undefined {
    return this.#figure.selected;
  }

  get count(): number {
    return this.#points.length / 2;
  }

  get selectedPoint(): Point | undefined {
    return this.selected === undefined ? undefined : pointAt(this.#points, this.selected);
  }

  /** Whether typed coordinates mean a new point: so they do until one is selected on purpose. */
  get isAdding(): boolean {
    return this.selected === undefined || this.selected === this.#justAdded;
  }

  /** Whether an edit has left a point inside the hull, and the user has yet to be told of hulls. */
  get explainsHull(): boolean {
    const { content, hasInnerPoints } = this.#figure;
    return hasInnerPoints && content === this.#edited && !this.#understandsHull;
  }

  understandHull(): void {
    this.#understandsHull ||= this.explainsHull;
    this.#figure.changed();
  }

  get #points(): Float64Array {
    return this.#figure.content.points;
  }

  select(index: number | undefined): void {
    this.#figure.selected = index;
    this.#justAdded = this.#renamed = undefined;
    this.#figure.changed();
  }

  /** Selects the next or the previous point, round and round. */
  cycle(by: 1 | -1): void {
    if (this.count === 0) return;
    this.select(((this.selected ?? (by > 0 ? -1 : 0)) + by + this.count) % this.count);
    this.#report("Selected");
  }

  toggleSnap(): void {
    this.snap = !this.snap;
    this.#figure.toggle("grid", this.snap);
  }

  /** The point under a pixel: on the grid, or with no more digits than a pixel can mean. */
  pointUnder(pixel: Pixel): Point {
    const { camera } = this.#figure.viewport;
    const [[x, y], pitch] = [this.#figure.viewport.unproject(pixel), camera.gridPitch()];
    const power = Math.floor(Math.log10(camera.pixelLength()));
    const tidy = (value: number): number => {
      const rounded = this.snap
        ? Math.round(value / pitch) * pitch
        : Number(`${Math.round(value / 10 ** power)}e${power}`);
      const usable = Number.isFinite(rounded) ? rounded : value;
      return Math.max(-COORDINATE_LIMIT, Math.min(usable, COORDINATE_LIMIT)) + 0;
    };
    return [tidy(x), tidy(y)];
  }

  /** A loose point is not joined to the outline that is being drawn. */
  add(point: Point, isLoose = false): void {
    this.checkpoint();
    const [change, index] = afterAdding(this.#figure.content, this.#figure.model, point, isLoose);
    this.#edit(change);
    this.#figure.selected = this.#justAdded = index;
    this.#reveal(point);
    this.#report("Added");
  }

  /** Part of a freehand outline, which is one step to undo. Gives whether that has closed it. */
  traceTo(pixel: Pixel): boolean {
    if (this.count === 0) this.checkpoint();
    const [points, isClosed] = extendStroke(this.#points, ...this.pointUnder(pixel));
    this.#edit(drawn(Float64Array.from(points)));
    return isClosed;
  }

  /** A point that is added afterwards goes into the nearest edge, and not at the stroke's end. */
  endTrace(): void {
    this.#edit({ ...drawn(finishStroke(this.#points)), isDrawing: false });
  }

  addAt(pixel: Pixel, isLoose = false): void {
    this.add(this.pointUnder(pixel), isLoose);
  }

  /** Part of a drag, which takes one checkpoint for all of its moves. */
  dragTo(pixel: Pixel): void {
    this.#put(this.pointUnder(pixel));
  }

  #put(point: Point): void {
    if (this.selected === undefined) return;
    this.#edit(afterMoving(this.#figure.content, this.#figure.model, this.selected, point));
  }

  move(point: Point): void {
    if (this.selected === undefined) return;
    this.checkpoint();
    this.#put(point);
    this.#reveal(point);
    this.#report("Moved");
  }

  /** Moves the selected point by a square of the grid, or by a few pixels. */
  nudge([right, down]: Pixel): void {
    if (!this.selectedPoint) return;
    const { camera } = this.#figure.viewport;
    const [x, y] = this.#figure.viewport.project(this.selectedPoint);
    const stride = this.snap ? camera.gridPitch() / camera.pixelLength() : 10;
    const [newX, newY] = this.pointUnder([x + right * stride, y + down * stride]);
    const [oldX, oldY] = this.selectedPoint;
    this.move([right || this.snap ? newX : oldX, down || this.snap ? newY : oldY]);
  }

  remove(): void {
    const index = this.selected;
    if (index === undefined) return;
    this.checkpoint();
    this.#report("Deleted");
    this.#figure.selected = undefined;
    this.#edit(afterRemoving(this.#figure.content, index));
  }

  get selectedName(): string {
    return this.#figure.content.names?.[this.selected ?? -1] ?? "";
  }

  rename(name: string): void {
    if (this.selected === undefined || name.trim() === this.selectedName) return;
    // The letters of one name are one step to undo.
    if (this.#renamed !== this.#figure.content) this.checkpoint();
    const { preset, notes, names = [], ...content } = this.#figure.content;
    const renamed = Object.assign([...names], { [this.selected]: name });
    this.#renamed = { ...content, names: tidyNames(renamed) };
    this.#figure.setContent(this.#renamed);
    if (name.trim()) this.#figure.toggle("names", true);
  }

  clear(): void {
    if (this.count === 0) return;
    this.understandHull();
    this.#figure.history.record(this.#figure.snapshot(true));
    this.#figure.replace({ points: new Float64Array(), axes: this.#figure.content.axes });
  }

  setAxes(axes: Axes): void {
    this.checkpoint();
    this.#figure.describe("axes", { axes });
  }

  setWithin(within: Within): void {
    this.checkpoint();
    const { isCrossed, ...content } = this.#figure.content;
    // The outline is the default. Asking for it would also join the points of a part that has none.
    this.#figure.setContent({
      ...content,
      within: within === "hull" || isCrossed ? within : undefined,
    });
  }

  checkpoint(): void {
    this.#figure.history.record(this.#figure.snapshot(false));
  }

  undo(): void {
    this.#figure.history.undo((stored) => this.#restore(stored, "Undone"));
  }

  redo(): void {
    this.#figure.history.redo((stored) => this.#restore(stored, "Redone"));
  }

  #edit(change: Partial<Content>): void {
    const { preset, notes, ...content } = this.#figure.content;
    this.#edited = withCrossingSettled({ ...content, ...change });
    this.#figure.isEditing = true;
    this.#figure.setContent(this.#edited);
  }

  #restore({ content, selected, look }: Snapshot, verb: string): Snapshot {
    const present = this.#figure.snapshot(look !== undefined);
    const before = this.count;
    if (look) this.#figure.replace(content, look);
    else this.#figure.setContent(content);
    this.#figure.selected = selected;
    const { count } = this;
    // After a reload, the view knows nothing of the points that come back.
    if (before === 0 && count > 1) this.#figure.viewport.fit();
    else if (count > before && selected === undefined)
      this.#reveal(pointAt(content.points, count - 1));
    const where =
      this.selectedPoint && !look
        ? `, and point ${selected} is at ${formatPoint(this.selectedPoint)}`
        : "";
    this.#figure.announce(
      `${verb}. The figure has ${count} point${count === 1 ? "" : "s"}${where}.`,
    );
    return present;
  }

  #reveal(point: Point): void {
    if (!this.#figure.viewport.shows(point)) this.#figure.viewport.fit();
  }

  #report(verb: string): void {
    const point = this.selectedPoint;
    if (point) this.#figure.announce(`${verb} point ${this.selected} at ${formatPoint(point)}.`);
  }
}
