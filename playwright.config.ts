import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./www/tests/support/browsers.ts";

/** The tests in the folder `slow`, and those with that tag. They take long, or need other programs. */
const SLOW = /@slow|\bslow[\\/]/;

export default defineConfig({
  testDir: "www/tests",
  projects: [
    { name: "quick", grepInvert: SLOW },
    { name: "slow", grep: SLOW },
  ],
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // These only end a hang. They are far beyond what a slow, busy machine needs.
  timeout: 1_200_000,
  expect: { timeout: 120_000 },
  reporter: [["dot"], ["./www/tests/support/left-out.ts"]],
  use: {
    actionTimeout: 120_000,
    viewport: { width: 1400, height: 900 },
    launchOptions: { executablePath: chromiumPath() },
  },
});
