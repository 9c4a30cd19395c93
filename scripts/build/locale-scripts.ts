import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { UserConfig } from "tsdown";
import { UTF8_MARK } from "./script.ts";

/** Each `src/lang/de_DE.ts` becomes `dist/lang-scripts/de_DE.js`, declaring `ramifyLang_de_DE`. */
export function localeScripts(cwd: string): UserConfig[] {
  const folder = join(cwd, "src/lang");
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .flatMap((file) => /^([a-z]{2,3}(?:_\w+)?)\.ts$/.exec(file)?.[1] ?? [])
    .map((code) => ({
      entry: `src/lang/${code}.ts`,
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
