import type { UserConfig } from "tsdown";
import { chardetWithoutFiles } from "./chardet.ts";
import type { Manifest } from "./manifest.ts";
import { notices } from "./notices.ts";
import { inlineFonts } from "./pdf-writer.ts";

/** The command holds the library in a few files, since Node takes longer to find its modules than to draw a small chart. */
export function command({ name }: Manifest): UserConfig {
  return {
    entry: "src/ramify.ts",
    format: "esm",
    platform: "node",
    fixedExtension: false,
    dts: false,
    deps: { alwaysBundle: [/^@ramify\//], onlyBundle: false },
    plugins: [chardetWithoutFiles, inlineFonts()],
    outputOptions: { postBanner: ({ moduleIds }) => notices(`${name} | MIT licence`, moduleIds) },
  };
}
