import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  publicDir: "www/generated/public",
  build: {
    outDir: "site",
    modulePreload: { polyfill: false },
    rolldownOptions: { input: ["index.html", "lesson.html", "practice.html", "embed.html"] },
  },
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
  optimizeDeps: { entries: ["*.html"] },
});
