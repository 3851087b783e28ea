// The wasm module that writes files. It runs in a worker.

import { download } from "../../api/download.ts";
import type { ShapeAndLook } from "../../api/formats.ts";
import type { EnclosingPolygon, InscribedPolygon } from "../../api/types.ts";
import type { Shot } from "../../element/recording.ts";
import instantiate, * as wasm from "../../generated/figures.js";

export interface Order extends ShapeAndLook {
  theme?: string;
  layout?: "still" | "film" | "slides" | "paper" | "answers";
  /** Lengths with their units, as they were typed. */
  width?: string;
  height?: string;
  wordless?: boolean;
  /** These two leave a panel off the slides. */
  codeless?: boolean;
  plotless?: boolean;
  film?: { largest: Sides; hasCaptions: boolean };
}

export type Sides = [width: number, height: number];

export interface Preview {
  svg: string;
  pages: number;
  /** At 72 to the inch. */
  points: Sides;
  /** Of a bitmap. */
  dots: Sides;
  dotsPerInch: number;
}

export interface Answers {
  largest: InscribedPolygon<number | null>;
  smallest?: EnclosingPolygon;
  parallelogram?: EnclosingPolygon;
}

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
  /** Absent for a file of data. */
  preview?: Preview;
  /** Present for a file of answers. */
  answers?: Answers;
}

async function load(): Promise<void> {
  const module = await download(new URL("../../generated/figures.wasm", import.meta.url));
  await instantiate({ module_or_path: module });
}

export async function writeFile({ shape, ...rest }: Order, format: string): Promise<Written> {
  await load();
  return wasm.write(shape, rest, format);
}

/** The corners of the polygons inside and around. */
export async function writeAnswers({ shape, look }: Order, format: string): Promise<Written> {
  await load();
  const [text, json] = wasm.answers(shape, { look }, format);
  const answers: Answers = JSON.parse(json);
  const { note } = answers.largest;
  return { bytes: new TextEncoder().encode(text), notes: note ? [note] : [], answers };
}

/** An SVG picture for each moment of a film. */
export async function writeFrames(
  { shape, ...rest }: Order,
  moments: Shot["moment"][],
): Promise<string[]> {
  await load();
  return wasm.frames(shape, rest, moments);
}
