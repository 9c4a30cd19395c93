import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { QUIET_FLAGS } from "./support/browser/flags.ts";

const slow = Boolean(process.env.RAMIFY_SLOW);

export default defineConfig({
  testDir: "specs",
  testMatch: slow ? "**/*.slow.spec.ts" : "**/*.spec.ts",
  testIgnore: slow ? [] : "**/*.slow.spec.ts",
  globalSetup: "./support/browser/setup.ts",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: availableParallelism(),
  timeout: slow ? 480_000 : 60_000,
  reporter: "list",
  // One baseline serves every platform, and only `--update-snapshots` writes one.
  snapshotPathTemplate: "baselines/{arg}{ext}",
  updateSnapshots: "none",
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 900, height: 560 },
    locale: "en-US",
    timezoneId: "UTC",
    launchOptions: {
      // The global setup fills this in before a worker reads the config.
      executablePath: process.env.RAMIFY_CHROMIUM,
      args: [
        ...QUIET_FLAGS,
        // Keep the machine's font settings out of text widths and pixels.
        "--font-render-hinting=none",
        "--disable-lcd-text",
      ],
    },
  },
});
