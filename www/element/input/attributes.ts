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

/** `time` differs from `angle` only below 0, where it is in the descent. */
export function takeMoment(figure: Figure, name: "angle" | "time", text: string): void {
  const degrees = parseNumber(text);
  const problem = Number.isNaN(degrees)
    ? badAttribute(name, `“${text}” is not a finite number`)
    : undefined;
  figure.setFailure(name, problem);
  if (!problem)
    figure.playback.seek({ time: name === "time" && degrees < 0 ? degrees : withinTurn(degrees) });
}

async function fileAt(address: string): Promise<PointFile> {
  const [bytes, { readFile }] = await Promise.all([download(address), formatsModule()]);
  const { shape, notes, hull } = await readFile(bytes);
  return { content: { ...shape, notes }, hull };
}
