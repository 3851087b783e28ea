// Writes the npm package to dist/, and the Python widget's script, from www/ and the wasm that
// `cargo xtask wasm` has built. With the argument `widget`, it writes only that script.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { transform } from "esbuild";
import { type BuildOptions, build, type Plugin } from "rolldown";
import { writeManifest, writeTypes } from "./describe.ts";
import { LICENCE_COMMENT, withNotices } from "./notices.ts";

const text = (path: string): string => readFileSync(path, "utf8");

/** Gives the bundler other code for the files that match. */
function rewrite(filter: RegExp, code: (path: string) => string | Promise<string>): Plugin {
  return {
    name: String(filter),
    load: {
      filter: { id: filter },
      handler: async (id) => ({ code: await code(id.replace(/\?.*/, "")), moduleType: "ts" }),
    },
  };
}

// As Vite does.
const inlineStyles = rewrite(/\.css\?inline$/, async (path) => {
  const { code } = await transform(text(path), { loader: "css", minify: true });
  return `export default ${JSON.stringify(code)};`;
});

function bundle(
  input: Record<string, string>,
  plugins: Plugin[],
  output: BuildOptions["output"],
  define: Record<string, string> = {},
): Promise<unknown> {
  const noDom = resolve("scripts/no-dom.ts");
  return build({
    input,
    plugins: [inlineStyles, ...plugins],
    transform: {
      target: "es2022",
      define,
      inject: { HTMLElement: [noDom, "HTMLElement"], document: [noDom, "document"] },
    },
    output: {
      dir: "dist",
      // ASCII reads the same on a page with no charset.
      minify: { codegen: { asciiOnly: true } },
      comments: false,
      postBanner: LICENCE_COMMENT,
      ...output,
    },
  });
}

const packed = (module: "core" | "lean"): Record<string, string> => ({
  PACKED_WASM: JSON.stringify(readFileSync(`www/generated/${module}.wasm.xz`, "base64")),
  IS_LEAN: String(module === "lean"),
});
const wasmInside = rewrite(/api.locations\.ts$/, () => `export * from "./locations.classic.ts";`);

await bundle(
  { widget: "www/widget.ts" },
  [wasmInside, ...withNotices()],
  { dir: "crate/python/anchored_triangle", codeSplitting: false },
  packed("core"),
);
if (process.argv[2] === "widget") process.exit();

rmSync("dist", { recursive: true, force: true });

const besideScript = rewrite(/api.(locations|formats)\.ts$/, (path) =>
  text(path).replaceAll('URL("../generated/', 'URL("./'),
);
await bundle(
  { index: "www/api/index.ts", element: "www/element/index.ts" },
  [besideScript, ...withNotices()],
  {},
);
for (const name of ["core", "formats"]) cpSync(`www/generated/${name}.wasm`, `dist/${name}.wasm`);
for (const name of ["index", "element"])
  writeFileSync(`dist/${name}.cjs`, `module.exports = require("./${name}.js");\n`);

const classic = { format: "iife", codeSplitting: false } as const;
const leanGlue = rewrite(/generated.core\.js$/, () => text("www/generated/lean.js"));
await bundle(
  { "anchored-triangle.min": "www/classic.ts" },
  [wasmInside, leanGlue],
  classic,
  packed("lean"),
);
await bundle(
  { "anchored-triangle-full.min": "www/classic.ts" },
  [wasmInside],
  classic,
  packed("core"),
);
// What the classic script fetches for `src`.
await bundle({ formats: "www/api/formats.ts" }, [besideScript], {});

// The site serves the classic script, for the snippets that the studio hands out.
for (const name of [
  "anchored-triangle.min.js",
  "anchored-triangle-full.min.js",
  "formats.js",
  "formats.wasm",
])
  cpSync(`dist/${name}`, `www/generated/public/${name}`);
await bundle({ embed: "www/studio/embed.ts" }, [], {
  dir: "www/generated/public",
  format: "iife",
});

writeTypes();
writeManifest();
