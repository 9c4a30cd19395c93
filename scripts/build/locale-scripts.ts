import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { UserConfig } from "tsdown";
import { UTF8_MARK } from "./notices.ts";

/** The folder of the locales' sources. Users import them from `lang`. */
export const LOCALES = "text/locales";

/** Each `de_DE.ts` there becomes `dist/lang-scripts/de_DE.js`, declaring `ramifyLang_de_DE`. */
export function localeScripts(cwd: string): UserConfig[] {
  const folder = join(cwd, "src", LOCALES);
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .flatMap((file) => /^([a-z]{2,3}(?:_\w+)?)\.ts$/.exec(file)?.[1] ?? [])
    .map((code) => ({
      entry: `src/${LOCALES}/${code}.ts`,
      format: "iife",
      platform: "browser",
      globalName: `ramifyLang_${code}`,
      minify: true,
      dts: false,
      outputOptions: {
        entryFileNames: `lang-scripts/${code}.js`,
        exports: "default",
        postBanner: UTF8_MARK,
      },
    }));
}
