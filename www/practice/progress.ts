// What the student has done, in localStorage. Each value is JSON.
//
// | rest of the key | holds |
// | --- | --- |
// | `TASK:seed` | the current question, in practice that is not homework |
// | `TASK:tally` | the score in that practice, and the number of questions answered |
// | `name:ID` | the student's name for an assignment |
// | `answer:SEED` | the answer to a question |
// | `links` | the links that a teacher has made, the latest first |
// | `code` | the student's JavaScript, which runs only when they press the button |

const PREFIX = "anchored-triangle:practice:";

/** What could not be stored still lasts until the page is closed. */
const unstored = new Map<string, unknown>();

export function recall(key: string): unknown {
  try {
    return unstored.has(key)
      ? unstored.get(key)
      : JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

export function recallText(key: string): string | undefined {
  const value = recall(key);
  return typeof value === "string" ? value : undefined;
}

/** `null` forgets. */
export function remember(key: string, value: unknown): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
  document.querySelector("#unsaved")?.toggleAttribute("hidden", unstored.size === 0);
}
