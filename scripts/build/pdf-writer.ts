// The PDF writer is larger than the rest of Ramify. Modules import it on demand, and a script has it beside itself.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Rolldown, UserConfig } from "tsdown";
import type { Manifest } from "./manifest.ts";
import { notices, UTF8_MARK } from "./notices.ts";

const FOLDER = fileURLToPath(new URL("../../packages/export/src/pdf/", import.meta.url));
const INLINE = /\.ttf\?inline$/;

/** Makes a module of a font file, with the font's licence. */
export function inlineFonts(): Rolldown.Plugin {
  const files = new Map<string, string>();
  return {
    name: "inline-fonts",
    resolveId: {
      order: "pre",
      filter: { id: INLINE },
      handler(source) {
        // The made-up module sits among the sources, so that it is built into the same folder.
        const id = join(FOLDER, basename(source).replace(INLINE, ".js"));
        files.set(id, join(FOLDER, "../../node_modules", source.replace("?inline", "")));
        return id;
      },
    },
    load(id) {
      const file = files.get(id);
      if (!file) return undefined;
      const licence = readFileSync(join(file, "../../LICENSE_FONT"), "utf8");
      return `/*! ${licence} */\nconst url = "data:font/ttf;base64,${readFileSync(file, "base64")}";\nexport default url;`;
    },
  };
}

export const writerByScriptTag: Rolldown.Plugin = {
  name: "writer-by-script-tag",
  resolveId: {
    order: "pre",
    filter: { id: /\/pdf\/load-writer(\.js)?$/ },
    handler: () => join(FOLDER, "load-writer.script.ts"),
  },
};

/** `pdf.umd.js`, for each package whose script can ask for it. */
export function pdfScripts({ name, version }: Manifest): UserConfig[] {
  if (!/^@ramify\/(export|charts|compat)$/.test(name)) return [];
  return [
    {
      entry: join(FOLDER, "write-pdf.ts"),
      plugins: [inlineFonts()],
      format: "iife",
      platform: "browser",
      globalName: "RamifyPDF",
      deps: { alwaysBundle: [/./], onlyBundle: false },
      // PDFKit looks for a colour profile beside itself, which only PDF/A needs.
      define: { "import.meta.url": '"file:///"' },
      minify: true,
      sourcemap: false,
      dts: false,
      outputOptions: {
        entryFileNames: "pdf.umd.js",
        codeSplitting: false,
        postBanner: (chunk) =>
          UTF8_MARK + notices(`${name} ${version} | MIT licence`, chunk.moduleIds),
      },
    },
  ];
}
