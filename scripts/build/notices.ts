import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "./manifest.ts";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const COPYRIGHT_LINE = /^Copyright .*$/gm;

/** Without a byte-order mark, a script is read in the encoding of its page, which garbles "…". */
export const UTF8_MARK = "\uFEFF";

/**
 * The comment at the top of a bundle: its heading, then the licence of every third-party package
 * among its modules. Packages with the same terms share one copy of them.
 */
export function notices(heading: string, moduleIds: string[]): string {
  const folders = new Set(moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
  const holdersByTerms = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const licence = readLicence(folder);
    const terms = licence.replace(COPYRIGHT_LINE, "").trim();
    const holder = `${readManifest(folder).name}: ${licence.match(COPYRIGHT_LINE)?.join(", ") ?? ""}`;
    holdersByTerms.set(terms, [...(holdersByTerms.get(terms) ?? []), holder]);
  }
  const sections = [...holdersByTerms].map(([terms, names]) => `${names.join("\n")}\n\n${terms}`);
  return `/*! ${[heading, ...sections].join("\n\n")} */`;
}

function readLicence(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), "utf8");
  const { license, author } = readManifest(folder);
  if (!license) throw new Error(`${folder} states no licence, so it cannot be bundled.`);
  const holder = typeof author === "object" ? author.name : author;
  return `Copyright ${holder ?? "its authors"}\n\nUnder the ${license} licence: https://spdx.org/licenses/${license}.html`;
}
