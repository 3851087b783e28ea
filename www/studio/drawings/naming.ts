// No two drawings have the same name. A copy of "Field" is "Field (2)".

export const withoutNumber = (name: string): string => name.replace(/ \(\d{1,3}\)$/, "");

export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${withoutNumber(wanted)} (${copy})`;
  return name;
}
