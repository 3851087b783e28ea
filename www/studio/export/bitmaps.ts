// PNG and GIF: the exported SVG, as this browser paints it.

import { GIFEncoder, nearestColorIndex, type Palette, quantize } from "gifenc";
import type { Task } from "../tasks.ts";

const FRAME_MILLISECONDS = 50;

/** In pixels. Without a height, the picture keeps its shape. */
type Dots = readonly [width: number, height?: number];

/** To hinder fingerprinting, some browsers give noise in place of a canvas's pixels. */
export function checkCanvas(): void {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return;
  context.fillStyle = "rgb(128 128 128)";
  context.fillRect(0, 0, 8, 8);
  // Others change only the last bits, which does a picture no harm.
  const isTrue = (level: number, k: number): boolean =>
    Math.abs(level - (k % 4 < 3 ? 128 : 255)) < 8;
  if (!context.getImageData(0, 0, 8, 8).data.every(isTrue))
    throw new Error(
      "this browser’s protection against fingerprinting scrambles PNG and GIF pictures. Choose SVG or PDF instead, or allow this site to use canvas data",
    );
}

async function paint(svg: string, [width, height]: Dots): Promise<CanvasRenderingContext2D> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement("canvas"), {
    width,
    height: height ?? Math.round((width * image.height) / image.width),
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser cannot make a picture that large");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

export async function png(svg: string, dots: Dots): Promise<Blob> {
  const { canvas } = await paint(svg, dots);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("this browser cannot make a picture that large");
  return blob;
}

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

export async function gif(frames: string[], width: number, task: Task): Promise<BlobPart> {
  const pixels = async (svg = ""): Promise<ImageData> => {
    const context = await paint(svg, [width]);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };
  // One palette keeps colours from flickering. The last frame has them all, the trail's included.
  const palette = paletteOf(await pixels(frames.at(-1)));
  const indexOf = indexer(palette);
  const unchanged = palette.length;
  const encoder = GIFEncoder();
  let before: Uint8Array | undefined;
  for (const [index, svg] of frames.entries()) {
    const image = await pixels(svg);
    task.signal.throwIfAborted();
    task.report(index / frames.length);
    const colours = new Uint8Array(packed(image).map(indexOf));
    const changes = colours.map((colour, k) => (colour === before?.[k] ? unchanged : colour));
    const options = {
      delay: FRAME_MILLISECONDS,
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
