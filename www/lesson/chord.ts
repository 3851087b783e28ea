// A level chord that the reader moves, beside the curve of its area; and what decides its peak.

import { anchor } from "../api/index.ts";
import type { Point } from "../api/types.ts";
import { areaOf, between, edge, UP } from "../diagram/geometry.ts";
import type { Mark, Marks } from "../diagram/marks.ts";
import {
  balanceMarks,
  midpointOf,
  partOfHeight,
  restingMarks,
  type Stance,
  stanceAtHeight,
  stanceMarks,
} from "../diagram/stance.ts";
import type { Idea, Picture } from "./idea.ts";
import { HILL, LEDGE, ROOF } from "./polygons.ts";

const SAMPLES = 200;

/** A chord this near to its peak, as a part of the polygon's height, is put there. */
const NEAR = 0.008;

/** `way` is 1 if the peak is higher up, −1 if it is lower down, and 0 if it is here. */
type Telling = (stance: Stance, way: number) => Picture;

function followChord(idea: Idea, ring: Point[], tell: Telling): void {
  const slider = idea.find<HTMLInputElement>("input");
  const peak = anchor(ring, 90);
  const best = partOfHeight(ring, UP, peak.b);
  const areaAt = (part: number): number => {
    const { a, b, c } = stanceAtHeight(ring, UP, part);
    return areaOf([a, b, c]);
  };
  const plotted = (part: number): string =>
    `${100 * part} ${100 - (95 * areaAt(part)) / peak.area}`;
  const curve = Array.from({ length: SAMPLES + 1 }, (_, k) => plotted(k / SAMPLES));
  idea.find(".curve").setAttribute("d", `M${curve.join("L")}`);

  const picture = (part: number): Picture => {
    const way = Math.abs(best - part) < NEAR ? 0 : Math.sign(best - part);
    const stance = stanceAtHeight(ring, UP, way ? part : best);
    const [marks, words] = tell(stance, way);
    const area = (way ? areaAt(part) : peak.area).toFixed(1);
    return [{ ...stanceMarks(stance), ...marks }, `The area is ${area}. ${words}`];
  };
  const board = idea.board([picture(best)]);
  const show = (): void => {
    const part = slider.valueAsNumber;
    idea.find(".cursor").setAttribute("d", `M${100 * part} 100L${plotted(part)}`);
    idea.show(board, picture(part));
  };
  board.onDrag = (point) => {
    slider.valueAsNumber = partOfHeight(ring, UP, point);
    show();
  };
  slider.addEventListener("input", show);
  show();
}

/** An upright measure, from a's level. */
const rule = (a: Point, [x, y]: Point, label: string): Mark => ({
  points: [
    [x, a[1]],
    [x, y],
  ],
  look: "measure",
  label,
});

const lengths = ({ a, b, c }: Stance): Marks => ({
  h: rule(a, [a[0], b[1]], "h"),
  ℓ: { points: [between(b, c, 0.6), c], look: "bare", label: "ℓ" },
  length: { points: [b, c] },
});

export function startChord(idea: Idea): void {
  const advice = ["The peak is lower down.", "This is the peak.", "The peak is higher up."];
  followChord(idea, HILL, (stance, way) => [lengths(stance), advice[way + 1] ?? ""]);
}

export function startBalance(idea: Idea): void {
  const states = [
    "{M} is below the chord, so lowering the chord gains area.",
    "{M} is on the chord. This is the peak.",
    "{M} is above the chord, so raising the chord gains area.",
  ];
  followChord(idea, ROOF, (stance, way) => {
    const { a, ring } = stance;
    const [m, side] = [midpointOf(stance), 1.1 * Math.min(...ring.map(([x]) => x))];
    const x = m && between(a, m, 2);
    const guides = [a, x ?? a].map(
      (end): Mark => ({ points: [[side, end[1]], end], look: "guide" }),
    );
    const H = x && [rule(a, [side, x[1]], "H"), ...guides, { points: [[side, x[1]] as Point] }];
    return [
      { ...lengths(stance), ...balanceMarks(stance), H },
      m ? (states[way + 1] ?? "") : "These edges spread apart, so raising the chord gains area.",
    ];
  });
}

export function startResting(idea: Idea): void {
  const states = [
    "{b} is on the upper edge. That edge gives {M}₂, below the chord, so lowering gains area.",
    "{b} rests on the vertex. Moving the chord either way would lose area.",
    "{b} is on the lower edge. That edge gives {M}₁, above the chord, so raising gains area.",
  ];
  const { b } = anchor(LEDGE, 90);
  const peak = stanceAtHeight(LEDGE, UP, partOfHeight(LEDGE, UP, b));
  const corner = LEDGE.findIndex((point) => String(point) === String(b));
  const [lower, upper] = [edge(LEDGE, corner - 1), edge(LEDGE, corner)];
  followChord(idea, LEDGE, (stance, way) =>
    stance.b[1] < lower[0][1]
      ? [balanceMarks(stance), "These edges spread apart, so raising gains area."]
      : [
          restingMarks({ ...stance, cEdge: peak.cEdge }, "bEdge", [lower, upper], way),
          states[way + 1] ?? "",
        ],
  );
}
