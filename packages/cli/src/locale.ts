import { readdir, readFile } from "node:fs/promises";
import { RamifyError, type Locale } from "@ramify/core";
import { quote } from "@ramify/core/internal";
import { manifestOf } from "./files";

/** A locale for a chart here, and as a script for a page. A tag that `Intl` knows needs none. */
export interface LoadedLocale {
  name: string;
  locale: Locale | string;
  script?: string;
}

/** Finds a bundled locale by `de_DE`, `de-DE` or `de`, or else checks a tag with `Intl`. */
export async function loadLocale(given: string): Promise<LoadedLocale> {
  const scripts = new URL("dist/lang-scripts/", manifestOf("@ramify/core"));
  const bundled = (await readdir(scripts)).map((file) => file.replace(/\.js$/, "")).sort();
  const wanted = given.replace("-", "_").toLowerCase();
  const name =
    [wanted, `${wanted}_${wanted}`]
      .map((code) => bundled.find((each) => each.toLowerCase() === code))
      .find(Boolean) ?? bundled.find((each) => each.startsWith(`${wanted}_`));
  if (name) {
    const { default: locale } = await import(new URL(`../lang/${name}.js`, scripts).href);
    return { name, locale, script: await readFile(new URL(`${name}.js`, scripts), "utf8") };
  }
  const tag = given.replace("_", "-");
  if (isKnownTag(tag)) return { name: tag, locale: tag };
  throw new RamifyError(
    "unknown-locale",
    `The locale ${quote(given)} is not known. Use a tag such as sv-SE, or one of: ${bundled.join(", ")}.`,
  );
}

function isKnownTag(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
