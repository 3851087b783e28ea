// Paints marks as SVG, with one of them lit.

import { nothing, render, svg } from "lit/html.js";
import type { Point } from "../api/types.ts";
import { between, leftOf, minus, plus, unit } from "./geometry.ts";
import { placeLabels } from "./labels.ts";
import { has, listed, type Marks, moved, type NamedMark } from "./marks.ts";

/** In pixels. Browsers draw nothing reliably beyond this. */
const FAR = 100_000;

export abstract class Sheet {
  readonly #svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  #marks: Marks = {};
  #lit: string | undefined;

  /** The sheet covers its host. */
  constructor(readonly host: HTMLElement) {
    this.#svg.setAttribute("class", "marks");
    this.#svg.ariaHidden = "true";
    host.append(this.#svg);
    new ResizeObserver(() => this.#paint()).observe(host);
  }

  /** From the plane to pixels. */
  protected abstract projection(): (point: Point) => Point;

  /** Marks that are placed in pixels. */
  protected fixtures(): Marks {
    return {};
  }

  protected get size(): Point {
    return [this.host.clientWidth, this.host.clientHeight];
  }

  show(marks: Marks): void {
    this.#marks = marks;
    this.#paint();
  }

  light(name: string | undefined): void {
    this.#lit = name;
    this.#paint();
  }

  #paint(): void {
    const { size } = this;
    if (size[0] === 0) return;
    const marks = listed({ ...moved(this.#marks, this.projection()), ...this.fixtures() })
      .flatMap((mark) => keptInView(mark, size))
      .filter(({ points }) => points.flat().every((x) => Math.abs(x) < FAR))
      .sort((one, other) => layerOf(one) - layerOf(other));
    const labels = placeLabels(marks, size).map(
      ({ mark, type, at: [x, y] }) =>
        svg`<text class="${type} ${mark.look}" x=${x} y=${y}>${type === "note" ? italicised(mark.label) : mark.label}</text>`,
    );
    this.#svg.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
    render([marks.map((mark) => shape(mark, mark.name === this.#lit)), labels], this.#svg);
  }
}

/** Areas, then lines, then the chord and small dots, then large dots. */
function layerOf(mark: NamedMark): number {
  if (has(mark, "corner") || has(mark, "hollow")) return 0;
  return has(mark, "chord") ? -1 : -Math.min(mark.points.length, 3);
}

/** A letter that stands alone among words is mathematics. */
const italicised = (label = ""): unknown[] =>
  label
    .split(/((?<!\p{L})\p{L}(?!\p{L}))/u)
    .map((part, k) => (k % 2 ? svg`<tspan>${part}</tspan>` : part));

/** An M that is out of sight becomes an arrow that points to it. */
function keptInView(mark: NamedMark, size: Point): NamedMark[] {
  const [point, other] = mark.points;
  if (!point || other) return [mark];
  const centre = between([0, 0], size);
  const [x, y] = minus(point, centre);
  const part = Math.min((centre[0] - 6) / Math.abs(x), (centre[1] - 6) / Math.abs(y));
  if (part >= 1) return [mark];
  if (!has(mark, "hollow")) return [];
  const tip = between(centre, point, part);
  const points = [plus(tip, unit([x, y]), -30), tip];
  return [{ name: mark.name, points, look: "arrow q", label: `to ${mark.label}` }];
}

function shape(mark: NamedMark, isLit: boolean): unknown {
  const { points, look, name } = mark;
  if (!look && !isLit) return nothing;
  const kind = ["dot", "line"][points.length - 1] ?? "area";
  const d = `M${points.join("L")}${kind === "line" ? "" : "z"}`;
  return svg`<g class="${kind} ${look ?? ""}" data-name=${name}>
    ${isLit ? svg`<path class="glow" d=${d} />` : nothing}
    ${has(mark, "rival") ? svg`<path class="casing" d=${d} />` : nothing}
    ${look ? svg`<path class="ink" d=${d} />` : nothing}
    ${has(mark, "hollow") ? svg`<path class="hole" d=${d} />` : nothing}
    ${has(mark, "arrow") ? svg`<path class="head" d=${arrowhead(points)} />` : nothing}</g>`;
}

function arrowhead([from = [0, 0], tip = from]: Point[]): string {
  const way = unit(minus(tip, from));
  const barbs = [-4.5, 4.5].map((side) => plus(plus(tip, way, -10), leftOf(way), side));
  return `M${plus(tip, way, 2)}L${barbs.join("L")}z`;
}
