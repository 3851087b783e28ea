// MP4 and WebM. This file and its library are loaded only when one of them is chosen.

import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  type VideoCodec,
  WebMOutputFormat,
} from "mediabunny";
import { FRAMES_PER_SECOND } from "../../element/recording.ts";
import type { Task } from "../tasks.ts";
import { blank, paint, type Still } from "./bitmaps.ts";
import type { Sides } from "./writers.ts";

/** An MP4 with another codec would not play in most programs for slides. */
const CODECS: Record<string, VideoCodec[]> = { mp4: ["avc"], webm: ["vp9", "vp8"] };

export async function codecFor(format: string, [width, height]: Sides): Promise<VideoCodec> {
  const codec = await getFirstEncodableVideoCodec(CODECS[format] ?? [], { width, height });
  if (codec) return codec;
  throw new Error(
    isSecureContext
      ? "this browser cannot encode that kind of video at this size. Choose another format, or another browser"
      : "browsers encode video only on an https address, or on your own computer. Choose GIF instead",
  );
}

export async function video(
  format: string,
  stills: Still[],
  dots: Sides,
  task: Task,
): Promise<BlobPart> {
  const [context, target] = [blank(dots), new BufferTarget()];
  const output = new Output({
    format: format === "mp4" ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target,
  });
  const source = new CanvasSource(context.canvas, {
    codec: await codecFor(format, dots),
    bitrate: QUALITY_HIGH,
  });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  try {
    await output.start();
    const total = stills.reduce((sum, { frames }) => sum + frames, 0);
    let count = 0;
    for (const { svg, frames } of stills) {
      await paint(context, svg);
      // A picture that stays is repeated, since video editors expect a constant rate.
      for (const end = count + frames; count < end; count++) {
        task.signal.throwIfAborted();
        task.report(count / total);
        await source.add(count / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
      }
    }
    await output.finalize();
  } catch (thrown) {
    await output.cancel();
    throw thrown;
  }
  return target.buffer ?? "";
}
