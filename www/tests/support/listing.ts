import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./index.ts";

/** The program that the lesson prints. */
export const LISTING = readFileSync(join(ROOT, "lesson.html"), "utf8")
  .match(/<pre id="listing".*?<\/pre>/s)[0]
  .replace(/<.*?>/g, "")
  .replaceAll("&lt;", "<")
  .replaceAll("&gt;", ">");
