// Builds the site. With `--mode one-file`, it adds the studio to the site as a single page.
// `npm start` passes `--mode start`.

import { readFileSync } from "node:fs";
import { defineConfig, mergeConfig, type Plugin, type UserConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { buildingTheRest } from "./scripts/background.ts";
import { LICENCE_COMMENT, NOTICES, withNotices } from "./scripts/notices.ts";
import { previews } from "./scripts/previews.ts";

const output = { postBanner: LICENCE_COMMENT };

const common: UserConfig = {
  base: "./",
  build: { outDir: "site", modulePreload: { polyfill: false }, rolldownOptions: { output } },
  worker: { rolldownOptions: { output } },
};

const site = (isStarting: boolean): UserConfig => ({
  publicDir: "www/generated/public",
  plugins: [withNotices(), previews(process.env.SITE_URL), isStarting && buildingTheRest],
  build: {
    rolldownOptions: {
      input: ["index.html", "lesson.html", "further.html", "practice.html", "embed.html"],
    },
  },
  worker: { format: "es" },
  // Neither may look ahead at files that are still being built.
  server: { watch: { ignored: ["**/target/**", "**/dist/**"] }, preTransformRequests: false },
  optimizeDeps: { noDiscovery: true, include: ["crc-32", "gifenc", "mediabunny"] },
});

const finishPage: Plugin = {
  name: "finish-page",
  enforce: "post",
  generateBundle(_, bundle) {
    const page = bundle["index.html"];
    if (page?.type !== "asset") throw new Error("the studio's page was not built");
    delete bundle["index.html"];
    const notices = readFileSync(`site/${NOTICES}`, "utf8").replaceAll("-->", "- ->");
    const source = `${page.source}<!-- ${NOTICES}\n\n${notices}-->\n`;
    this.emitFile({ type: "asset", fileName: "anchored-triangle-studio.html", source });
  },
};

const oneFile = (): UserConfig => ({
  publicDir: false,
  plugins: [viteSingleFile(), finishPage],
  resolve: { alias: { "./site.ts": "./site.one-file.ts" } },
  build: { emptyOutDir: false },
  worker: { format: "iife" },
});

export default defineConfig(({ mode }) =>
  mergeConfig(common, mode === "one-file" ? oneFile() : site(mode === "start")),
);
