import type { Rolldown } from "tsdown";

/** The folder of core's `dist` that holds the detector of encodings. */
export const CHARDET_FOLDER = /^.*node_modules\/chardet\/lib\//;

/**
 * chardet is CommonJS, and requires `fs` to open files, which Ramify never asks of it. So core holds it as
 * ES modules, with the stub that it has for browsers, and runs on any host.
 */
export const chardetWithoutFiles: Rolldown.Plugin = {
  name: "chardet-without-files",
  resolveId: {
    filter: { id: /^\.\/fs\/node$/ },
    handler(_, importer) {
      return importer?.includes("chardet") ? this.resolve("./fs/browser", importer) : null;
    },
  },
};
