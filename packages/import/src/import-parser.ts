import { DataParser, type FileOptions, type ParserOptions } from "@ramify/core";
import { record } from "@ramify/core/internal";
import { importFile } from "./import-file";
import type { Imported, ImportOptions } from "./imported";

/** Lets a data source load every kind of file that `importFile` reads. */
export class ImportParser extends DataParser {
  static override readonly typeName: string = "ImportParser";

  /** How to read the file. */
  @record("paint") declare options: ParserOptions & Pick<ImportOptions, "sheet">;

  /** @internal */
  override load(bytes: Uint8Array, context: FileOptions): Promise<Imported> {
    return importFile(bytes, this.fileOptions(context, ["sheet"]));
  }
}
