import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGES, ROOT } from "./workspace.js";

/**
 * Packs every built package into a new temporary folder, as it would be published.
 * @returns {{ folder: string, tarballs: Record<string, string> }} Paths by the package's folder.
 */
export function packAll() {
  const folder = mkdtempSync(join(tmpdir(), "ramify-pack-"));
  const pack = ["--filter=./packages/*", "pack", `--pack-destination=${folder}`];
  execFileSync(process.execPath, ["scripts/pnpm.js", ...pack], { cwd: ROOT });
  const paths = PACKAGES.map(({ name, manifest }) => [
    name,
    join(folder, `ramify-${name}-${manifest.version}.tgz`),
  ]);
  return { folder, tarballs: Object.fromEntries(paths) };
}
