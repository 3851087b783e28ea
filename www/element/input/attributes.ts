// From an attribute's text to a change of state.

import { download } from "../../api/download.ts";
import { formatsModule } from "../../api/locations.ts";
import { parseNumber } from "../../api/points.ts";
import type { Figure } from "../state/figure.ts";
import { withinTurn } from "../state/playback.ts";
import { badAttribute } from "../state/settings.ts";
import type { PointFile, Source } from "../state/source.ts";

export const SOURCES = ["points", "src", "preset"];

/** When one of these attributes is taken away, another that is still there takes over. */
export function takeSource(source: Source, host: Element, changed: string): void {
  const name = [changed, ...SOURCES].find((name) => host.hasAttribute(name));
  const text = (name && host.getAttribute(name)) ?? "";
  if (name === "points") source.givePoints(text);
  else if (name === "preset") source.givePreset(text);
  else if (name === "src") source.giveFile(() => fileAt(text));
  else source.giveNothing();
}

export function takeAngle(figure: Figure, text: string): void {
  const degrees = parseNumber(text);
  const problem = Number.isNaN(degrees)
    ? badAttribute("angle", `“${text}” is not a finite number`)
    : undefined;
  figure.setFailure("angle", problem);
  if (!problem) figure.playback.seek({ time: withinTurn(degrees) });
}

async function fileAt(address: string): Promise<PointFile> {
  const [bytes, { readFile }] = await Promise.all([download(address), formatsModule()]);
  const { points, outlines, names, notes, hull, look } = await readFile(bytes);
  return { content: { coordinates: points, outlines, names, notes, axes: look.axes }, hull };
}
