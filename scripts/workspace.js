import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Each package that is published: its folder's name, its path and its manifest. */
export const PACKAGES = readdirSync(join(ROOT, "packages"))
  .map((name) => ({ name, path: join(ROOT, "packages", name) }))
  .filter(({ path }) => existsSync(join(path, "package.json")))
  .map((each) => ({
    ...each,
    manifest: JSON.parse(readFileSync(join(each.path, "package.json"), "utf8")),
  }));
