import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Every file on the PATH that has one of these names. */
export function onPath(names: string[]): string[] {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

/** Installs Debian's packages where that is possible, and otherwise does nothing. */
export function installWithApt(...packages: string[]): void {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  for (const step of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]])
    spawnSync("apt-get", step, { stdio: "inherit", env });
}
