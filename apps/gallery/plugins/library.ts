import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { LIBRARY_FILE } from "../src/playground/library-file.ts";

/** Serves, or copies into the built site, the script that the playground puts in a downloaded page. */
export function library(root: string): Plugin {
  const read = (): Buffer => readFileSync(join(root, "packages/charts/dist/ramify.umd.js"));
  return {
    name: "library",
    configureServer({ middlewares }) {
      middlewares.use(`/${LIBRARY_FILE}`, (_, response) => void response.end(read()));
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: LIBRARY_FILE, source: read() });
    },
  };
}
