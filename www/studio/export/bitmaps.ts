// The exported SVG, as this browser paints it.

import CRC32 from "crc-32";
import type { Preview, Sides } from "./writers.ts";

/** A picture in a film, and how many frames it lasts. */
export interface Still {
  svg: string;
  frames: number;
}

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
      "this browser’s protection against fingerprinting scrambles PNG pictures and films. Choose SVG or PDF instead, or allow this site to use canvas data",
    );
}

export function blank([width, height]: Sides): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser cannot make a picture that large");
  return context;
}

export async function paint(context: CanvasRenderingContext2D, svg: string): Promise<void> {
  const [image, { width, height }] = [new Image(), context.canvas];
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
}

/** In bytes: the signature and the chunk IHDR, which start every PNG file. */
const PNG_HEADER = 33;

/** The chunk pHYs: its length, its name, the dots per metre each way, the unit, and a checksum. */
function resolutionChunk(dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(21);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, 9);
  bytes.set(new TextEncoder().encode("pHYs"), 4);
  for (const offset of [8, 12]) view.setUint32(offset, Math.round(dotsPerInch / 0.0254));
  view.setUint8(16, 1);
  view.setInt32(17, CRC32.buf(bytes.subarray(4, 17)));
  return bytes;
}

export async function png({ svg, dots, dotsPerInch }: Preview): Promise<Blob> {
  const context = blank(dots);
  await paint(context, svg);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error("this browser cannot make a picture that large");
  const parts = [blob.slice(0, PNG_HEADER), resolutionChunk(dotsPerInch), blob.slice(PNG_HEADER)];
  return new Blob(parts, { type: blob.type });
}
