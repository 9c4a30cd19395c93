import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { chromium } from "@playwright/test";
import { installWithApt, onPath } from "../apt.ts";
import { PROGRAMS } from "../engines/engine.ts";
import { findChromium } from "./find-chromium.ts";

const { env } = process;
/** A font with Hebrew and Arabic, which every renderer can be given. */
const DEJAVU = "/usr/share/fonts/truetype/dejavu";

/** Finds or installs a browser, and hands it to the workers through the environment. The slow tests get the other engines and librsvg too. */
export default function setup(): void {
  env.RAMIFY_CHROMIUM = findChromium({
    setting: env.RAMIFY_CHROMIUM,
    starts,
    onPath,
    playwrightFile: chromium.executablePath(),
    download,
    installWithApt: () => installWithApt("chromium"),
  });
  const missing = Object.entries({
    ...PROGRAMS,
    "rsvg-convert": "librsvg2-bin",
    pdftotext: "poppler-utils",
  }).flatMap(([program, name]) => (onPath([program]).length ? [] : name));
  if (!existsSync(DEJAVU)) missing.push("fonts-dejavu-core");
  if (env.RAMIFY_SLOW && missing.length) installWithApt(...missing);
}

function starts(file: string): boolean {
  // On Windows, asking Chrome for its version opens a window.
  if (process.platform === "win32") return existsSync(file);
  return spawnSync(file, ["--version"]).status === 0;
}

function download(): void {
  if (env.PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD) return;
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  spawnSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit" });
}
