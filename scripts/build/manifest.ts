import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The parts of a package.json that the build reads. */
export interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  exports?: Record<string, string | { default?: string }>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
