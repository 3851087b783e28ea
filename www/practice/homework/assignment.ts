// An assignment, its link, and the questions that it gives each student.
//
// ```text
// practice.html#v=1&check=CHECKSUM&id=k3f9&title=Week+5&chord=3&turn=1&pick=2&fool=1
// ```
//
// `check` is computed as for the studio's links. Every later release must give each name the same
// polygons, so the seeds that `settingsOf` makes must never change.

import type { Task } from "../../generated/tasks.ts";
import { fragmentOf } from "../../shared/addresses.ts";
import { checksum } from "../../shared/checksum.ts";
import { type Setting, TASKS } from "../engine.ts";

const VERSION = 1;
export const MAX_PER_TASK = 20;
export const MAX_TEXT_LENGTH = 100;

export interface Assignment {
  /** Random, so that no two assignments have the same polygons. */
  id: string;
  title: string;
  counts: Record<Task, number>;
}

export function encode({ id, title, counts }: Assignment): string {
  const fields = new URLSearchParams({ id, title });
  for (const task of TASKS) if (counts[task] > 0) fields.set(task, String(counts[task]));
  return fragmentOf(VERSION, fields);
}

/** Its errors say what is wrong, as the end of a sentence. */
export function decode(text: string): Assignment {
  const fields = new URLSearchParams(text);
  const [version, check] = [fields.get("v") ?? "", fields.get("check")];
  if (!/^[1-9]\d*$/.test(version)) throw new Error("it has no version");
  if (Number(version) > VERSION) throw new Error("it comes from a newer version of this page");
  fields.delete("v");
  fields.delete("check");
  if (check !== checksum(fields)) throw new Error("it was cut short or altered");

  const [id, title] = [fields.get("id"), fields.get("title") ?? ""];
  const count = (task: Task): [Task, number] => {
    const given = fields.get(task) ?? "0";
    if (!/^\d+$/.test(given) || Number(given) > MAX_PER_TASK)
      throw new Error(`its number of “${task}” questions is not from 0 to ${MAX_PER_TASK}`);
    return [task, Number(given)];
  };
  const counts = Object.fromEntries(TASKS.map(count)) as Record<Task, number>;
  if (!id || TASKS.every((task) => counts[task] === 0)) throw new Error("it has no questions");
  return { id, title: title.slice(0, MAX_TEXT_LENGTH), counts };
}

export const titleOf = ({ title }: Assignment): string => title || "Homework";

export const tidied = (name: string): string => name.normalize("NFC").trim().replace(/\s+/g, " ");

/** Names that differ only in capitals or spacing are one student. */
export const studentOf = (name: string): string => tidied(name).toLowerCase();

export function settingsOf({ id, counts }: Assignment, name: string): Setting[] {
  return TASKS.flatMap((task) =>
    Array.from({ length: counts[task] }, (_, k) => ({
      task,
      seed: [id, studentOf(name), task, k].join("\n"),
    })),
  );
}
