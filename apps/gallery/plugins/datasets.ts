import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import type { Plugin } from "vite";

const FOLDER = join(createRequire(import.meta.url).resolve("vega-datasets"), "../../data");
const DATA_URL = /["'`]data\/([\w-][\w.-]*)["'`]/g;
const MEDIA_TYPES: Record<string, string> = { ".csv": "text/csv", ".json": "application/json" };

/** Serves, or copies into the built site, each file of vega-datasets that an example names. */
export function datasets(examples: string): Plugin {
  return {
    name: "datasets",
    configureServer({ middlewares }) {
      middlewares.use("/data", (request, response) => {
        const { pathname } = new URL(request.url ?? "/", "http://localhost");
        const file = filesNamedIn(examples).find((name) => pathname === `/${name}`);
        if (!file) return void response.writeHead(404).end();
        const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
        response.writeHead(200, { "content-type": type }).end(readDataset(file));
      });
    },
    generateBundle() {
      for (const file of filesNamedIn(examples)) {
        this.emitFile({ type: "asset", fileName: `data/${file}`, source: readDataset(file) });
      }
    },
  };
}

function filesNamedIn(examples: string): string[] {
  const names = readdirSync(examples, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => [...readFileSync(join(examples, path), "utf8").matchAll(DATA_URL)])
    .flatMap((match) => match[1] ?? []);
  return [...new Set(names)];
}

function readDataset(file: string): Buffer {
  const path = join(FOLDER, file);
  if (!existsSync(path)) {
    throw new Error(`An example loads "data/${file}", but vega-datasets has no such file.`);
  }
  return readFileSync(path);
}
