import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * Each package of a checkout that is published: its folder's name, its path and its manifest.
 * @param {string} root
 */
export const packagesIn = (root) =>
  readdirSync(join(root, "packages"))
    .map((name) => ({ name, path: join(root, "packages", name) }))
    .filter(({ path }) => existsSync(join(path, "package.json")))
    .map((each) => ({
      ...each,
      manifest: JSON.parse(readFileSync(join(each.path, "package.json"), "utf8")),
    }));

export const PACKAGES = packagesIn(ROOT);
