import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packagesIn, ROOT } from "./workspace.js";

const VERSION = String.raw`(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-[\da-z]+(?:\.[\da-z]+)*)?`;

/**
 * Gives the root package and each published one a version, and so the tarballs that the manual names.
 * They depend on each other as `workspace:*`, which packing turns into that version.
 * @param {string} root
 * @param {string} version
 */
export function setVersion(root, version) {
  if (!new RegExp(`^${VERSION}$`).test(version))
    throw new Error(`"${version}" is no version. Write it as in: npm run set-version -- 0.2.0`);
  /** @type {(path: string, pattern: RegExp) => void} */
  const rewrite = (path, pattern) =>
    writeFileSync(path, readFileSync(path, "utf8").replace(pattern, version));

  for (const folder of [root, ...packagesIn(root).map(({ path }) => path)])
    rewrite(join(folder, "package.json"), /(?<=^ {2}"version": ")[^"]*/m);
  const tarball = new RegExp(String.raw`(?<=\bramify-[a-z-]+-)${VERSION}(?=\.tgz)`, "g");
  for (const page of readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")))
    rewrite(join(root, "docs", page), tarball);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) setVersion(ROOT, process.argv[2] ?? "");
