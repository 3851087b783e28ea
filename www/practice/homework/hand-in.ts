// The file that a student hands in. It holds answers, and never marks.
//
// ```json
// {"format":"anchored-triangle-hand-in","version":1,"assignment":"v=1&check=…","name":"Student 1",
//  "answers":[0.62,null,0.7,["b-slides","a-jumps"],[0,2,5],[1,3,6],[2198,-5191]]}
// ```
//
// There is one answer for each question, or `null`.
//
// | task | answer |
// | --- | --- |
// | `chord` | the chord's height, from 0 to 1 |
// | `turn` | the answers so far: a motion's name, then an event's name, and so on |
// | `pick` | the numbers of three vertices |
// | `fool` | the place that the vertex was moved to |

import { asCoded } from "../../api/errors.ts";
import { textIn } from "../../shared/text-in.ts";
import {
  type Assignment,
  decode,
  encode,
  MAX_TEXT_LENGTH,
  settingsOf,
  tidied,
} from "./assignment.ts";

const FORMAT = "anchored-triangle-hand-in";
const VERSION = 1;

/** In bytes. The longest assignment's file is a tenth of this. */
const LARGEST = 200_000;

export interface HandIn {
  assignment: Assignment;
  name: string;
  /** One for each question, in order; `null` if it has no answer. */
  answers: unknown[];
}

export function write({ assignment, name, answers }: HandIn): string {
  const file = { format: FORMAT, version: VERSION, assignment: encode(assignment), name, answers };
  return `${JSON.stringify(file)}\n`;
}

export function fileName({ name }: HandIn): string {
  return `hand-in-${name.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").slice(0, 50)}.json`;
}

/** Its errors say what is wrong, as the end of a sentence. */
export async function read(file: Blob): Promise<HandIn> {
  const notOurs = new Error("it is not a hand-in file");
  if (file.size > LARGEST) throw notOurs;
  const text = await textIn(file);
  let fields: Record<string, unknown> | null;
  try {
    fields = JSON.parse(text);
  } catch {
    throw text.includes(FORMAT)
      ? new Error("it is damaged: its text is cut short or garbled")
      : notOurs;
  }
  if (fields?.format !== FORMAT) throw notOurs;
  if (Number(fields.version) > VERSION)
    throw new Error("it comes from a newer version of this page");
  if (fields.version !== VERSION) throw new Error("it is damaged: it has no version");

  const name = typeof fields.name === "string" ? tidied(fields.name) : "";
  // A garbled name would give other polygons, and so wrong marks.
  if (!name || name.length > MAX_TEXT_LENGTH || name.includes("\ufffd"))
    throw new Error("it is damaged: the student’s name cannot be read");
  const { answers } = fields;
  const assignment = assignmentIn(fields.assignment);
  if (!Array.isArray(answers) || answers.length !== settingsOf(assignment, name).length)
    throw new Error("it is damaged: it does not have one answer for each question");
  return { assignment, name, answers };
}

function assignmentIn(link: unknown): Assignment {
  try {
    return decode(typeof link === "string" ? link : "");
  } catch (thrown) {
    throw new Error(`it has a bad assignment link (${asCoded(thrown).message})`);
  }
}
