// The notices that other people's licences ask us to ship with their work.

import { readFileSync } from "node:fs";
import type { Plugin } from "rolldown";
import license, { type Dependency } from "rollup-plugin-license";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** For the top of every script. */
export const LICENCE_COMMENT = `/*! MIT, with Lit (BSD-3-Clause) and others: see ${NOTICES} */`;

const OPENING = `anchored-triangle is under this licence:

${readFileSync("LICENSE", "utf8").trim()}

It includes other people's work, which is listed below with its licences. The Rust crates are those of
all the products together: the scripts, the Python package and the command. Each product also includes
parts of Rust's standard library, which The Rust Project Contributors offer under the MIT licence.`;

/** This package has no file for its licence. Its script starts with the credits, and the terms are MIT's. */
function xzLicence(): string {
  const script = readFileSync("node_modules/xz-decompress/dist/package/xz-decompress.js", "utf8");
  const credits = script.slice("/*!".length, script.indexOf("*/")).replace(/^ \* /gm, "");
  return `${credits}\n${readFileSync("LICENSE", "utf8").replace(/^.*?(?=Permission)/s, "")}`;
}

function noticesOf(packages: Dependency[]): string {
  const crates: Record<string, string[]> = JSON.parse(
    readFileSync("www/generated/notices.json", "utf8"),
  );
  const bundled = packages.map(({ name, version, license, licenseText }): [string, string[]] => {
    const text = licenseText ?? (name === "xz-decompress" && xzLicence());
    if (!text) throw new Error(`${name} comes without the text of its licence`);
    return [text.trim(), [`${name} v${version} (${license})`]];
  });
  const sections = [...bundled, ...Object.entries(crates)].map(
    ([text, covered]) => `${covered.join("\n")}\n\n${text}`,
  );
  return `${[OPENING, ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

/** Writes the notices beside a bundle, for the npm packages that are in that bundle. */
export function withNotices(): Plugin[] {
  let source = "";
  const output = (packages: Dependency[]): void => {
    source = noticesOf(packages);
  };
  const emit: Plugin = {
    name: "notices",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: NOTICES, source });
    },
  };
  // Rolldown runs Rollup's plugins, but their types differ.
  return [license({ thirdParty: { output } }) as unknown as Plugin, emit];
}
