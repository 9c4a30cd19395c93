import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";

const DISABLED_FEATURES = [
  // Each test opens a window, and these would start three more renderers for it.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  // Chromium heeds one such list, so this repeats what the tests need of Playwright's own.
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

export default defineConfig({
  testDir: "specs",
  testMatch: "**/*.spec.ts",
  globalSetup: "./support/browser/setup.ts",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: availableParallelism(),
  timeout: 60_000,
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
        "--disable-background-networking",
        "--disable-component-update",
        `--disable-features=${DISABLED_FEATURES.join()}`,
        // Keep the machine's font settings out of text widths and pixels.
        "--font-render-hinting=none",
        "--disable-lcd-text",
      ],
    },
  },
});
