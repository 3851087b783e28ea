import { writeFileSync } from "node:fs";
import { scratch } from "./programs.ts";

/** Each would be markup or a formula to some program. */
export const HOSTILE = [
  String.raw`\input{x}`,
  `"><img src=x onerror=alert(1)>`,
  "=1+1",
  "50% & $#~^",
  "{{ x }} ]]>",
  "a,b;c",
];

/** Writes points.csv, a regular polygon with these names. */
export function table(names) {
  const row = (name, k) => {
    const angle = (2 * Math.PI * k) / names.length;
    return `${Math.cos(angle)},${Math.sin(angle)},"${name.replaceAll('"', '""')}"`;
  };
  writeFileSync(scratch("points.csv"), `x,y,name\n${names.map(row).join("\n")}`);
}
