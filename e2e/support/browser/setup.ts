import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "./find-chromium.ts";

const { env } = process;

/** Finds or installs a browser, and hands it to the workers through the environment. */
export default function setup(): void {
  env.RAMIFY_CHROMIUM = findChromium({
    setting: env.RAMIFY_CHROMIUM,
    starts,
    onPath,
    playwrightFile: chromium.executablePath(),
    download,
    installWithApt,
  });
}

function starts(file: string): boolean {
  // On Windows, asking Chrome for its version opens a window.
  if (process.platform === "win32") return existsSync(file);
  return spawnSync(file, ["--version"]).status === 0;
}

function onPath(names: string[]): string[] {
  const folders = env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

function download(): void {
  if (env.PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD) return;
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  run(process.execPath, cli, "install", "--no-shell", "chromium");
}

function installWithApt(): void {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  run("apt-get", "update");
  run("apt-get", "install", "--yes", "--no-install-recommends", "chromium");
}

function run(command: string, ...args: string[]): void {
  spawnSync(command, args, {
    stdio: "inherit",
    env: { ...env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
