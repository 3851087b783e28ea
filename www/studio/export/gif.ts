// An animated GIF. Each frame holds only the pixels that have changed.

import { GIFEncoder, nearestColorIndex, type Palette, quantize } from "gifenc";
import { FRAMES_PER_SECOND } from "../../element/recording.ts";
import type { Task } from "../tasks.ts";
import { blank, paint, type Still } from "./bitmaps.ts";
import type { Sides } from "./writers.ts";

const SAMPLED_FRAMES = 7;

const packed = ({ data }: ImageData): Uint32Array => new Uint32Array(data.buffer);
const channels = (colour: number): number[] => [
  colour & 255,
  (colour >> 8) & 255,
  (colour >> 16) & 255,
];

/** gifenc works at 5 bits a channel, which would turn the faint washes grey. They are kept exactly. */
function paletteOf(image: ImageData): Palette {
  const counts = new Map<number, number>();
  for (const colour of packed(image)) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const commonest = [...counts].sort((p, q) => q[1] - p[1]).slice(0, 15);
  return [...commonest.map(([colour]) => channels(colour)), ...quantize(image.data, 112)];
}

function indexer(palette: Palette): (colour: number) => number {
  const known = new Int8Array(1 << 24).fill(-1);
  return (colour) => {
    const rgb = colour & 0xffffff;
    if (known[rgb] === -1) known[rgb] = nearestColorIndex(palette, channels(rgb));
    return known[rgb] ?? 0;
  };
}

export async function gif(stills: Still[], dots: Sides, task: Task): Promise<BlobPart> {
  const context = blank(dots);
  const pixels = async (svg = ""): Promise<ImageData> => {
    await paint(context, svg);
    return context.getImageData(0, 0, ...dots);
  };
  // One palette keeps colours from flickering. No one frame need have them all.
  const sample = blank([dots[0], dots[1] * SAMPLED_FRAMES]);
  for (let k = 0; k < SAMPLED_FRAMES; k++) {
    const place = Math.round((k * (stills.length - 1)) / (SAMPLED_FRAMES - 1));
    sample.putImageData(await pixels(stills[place]?.svg), 0, k * dots[1]);
  }
  const palette = paletteOf(sample.getImageData(0, 0, dots[0], sample.canvas.height));
  const indexOf = indexer(palette);
  const unchanged = palette.length;
  const encoder = GIFEncoder();
  let before: Uint8Array | undefined;
  for (const [index, { svg, frames }] of stills.entries()) {
    const image = await pixels(svg);
    task.signal.throwIfAborted();
    task.report(index / stills.length);
    const colours = new Uint8Array(packed(image).map(indexOf));
    const changes = colours.map((colour, k) => (colour === before?.[k] ? unchanged : colour));
    const options = {
      delay: (1000 * frames) / FRAMES_PER_SECOND,
      transparent: true,
      transparentIndex: unchanged,
      dispose: 1,
    };
    encoder.writeFrame(
      changes,
      image.width,
      image.height,
      before ? options : { ...options, palette: [...palette, [0, 0, 0]] },
    );
    before = colours;
  }
  encoder.finish();
  return encoder.bytes();
}
