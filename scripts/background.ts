// For `npm start`. The studio's first screen and the lesson need only the core module, so the server starts
// as soon as that is built. The rest is built meanwhile, and a request for any of it waits.

import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Plugin } from "vite";

/** The files that import another module, and those that scripts/build.ts writes. */
const LATER =
  /\/(api\/formats|export\/writers|practice\/engine)\.ts|^\/(anchored-triangle|embed|formats)[^/]*\.(js|wasm)/;

export const buildingTheRest: Plugin = {
  name: "building-the-rest",
  configureServer({ middlewares, config: { logger } }) {
    const building = spawn("npm run --silent modules", {
      shell: true,
      stdio: ["ignore", "inherit", "inherit"],
    });
    const built = once(building, "exit").then(([status]) => {
      if (status === 0) logger.info("Files, Export, Share and the practice page are ready too.");
      else
        logger.error(
          "The build failed, so files, Export, Share and the practice page will not work.",
        );
    });
    middlewares.use(({ url = "" }, _, next) =>
      LATER.test(url) ? built.then(() => next()) : next(),
    );
  },
};
