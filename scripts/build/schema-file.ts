import { join } from "node:path";
import type { Rolldown } from "tsdown";

/** Writes `schema.json`, the JSON Schema of a config, from the sources of all packages. */
export function schemaFile(cwd: string): Rolldown.Plugin {
  return {
    name: "schema-file",
    async generateBundle() {
      // The compiler is slow to load, and only one package needs it here.
      const { readSources } = await import("../api/sources.ts");
      const { configSchema } = await import("../api/schema.ts");
      const source = JSON.stringify(configSchema(readSources(join(cwd, "../.."))));
      this.emitFile({ type: "asset", fileName: "schema.json", source });
    },
  };
}
