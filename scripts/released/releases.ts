import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
const FOLDER = join(ROOT, "testing/released");

/** What one release promised, as the files of its folder in `testing/released`. */
export interface Release {
  version: string;
  read(path: string): string;
  /** The full paths of the files in one of its folders. */
  files(folder: "manual" | "types"): string[];
}

export const RELEASES: Release[] = readdirSync(FOLDER).map((version) => ({
  version,
  read: (path) => readFileSync(join(FOLDER, version, path), "utf8"),
  files(folder) {
    const path = join(FOLDER, version, folder);
    return readdirSync(path).map((name) => join(path, name));
  },
}));
