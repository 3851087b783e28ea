// Putting together the answers that one student gave in two places.

/** Only a turn's answer can grow, one part at a time. */
function continues(later: unknown, earlier: unknown): boolean {
  const parts = [later].flat();
  return earlier === null || [earlier].flat().every((part, place) => part === parts[place]);
}

/** The fuller of two answers to one question, or `undefined` if they conflict. */
export function fuller<T>(one: T, other: T): T | undefined {
  return continues(one, other) ? one : continues(other, one) ? other : undefined;
}

/** Absent if the two conflict on any question. */
export function merged(one: unknown[], other: unknown[]): unknown[] | undefined {
  const answers = one.map((answer, k) => fuller(answer, other[k]));
  return answers.includes(undefined) ? undefined : answers;
}
