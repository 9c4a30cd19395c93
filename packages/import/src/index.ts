export { importFile } from "./import-file";
export { ImportParser } from "./import-parser";
export type { Imported, ImportOptions } from "./imported";
