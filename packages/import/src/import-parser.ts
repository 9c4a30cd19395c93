import { DataParser, type FileOptions, type ParserOptions } from "@ramify/core";
import { record } from "@ramify/core/internal";
import { importFile, importText } from "./import-file";
import type { Imported, ImportOptions } from "./imported";

const OWN_OPTIONS = ["sheet"];

/** Lets a data source load every kind of file that `importFile` reads. */
export class ImportParser extends DataParser {
  static override readonly typeName: string = "ImportParser";

  /** How to read the file. */
  @record("paint") declare options: ParserOptions & Pick<ImportOptions, "sheet">;

  /** Parses text in any of the formats at once. It throws a `RamifyError` if the text is malformed. */
  override parse(text: string): unknown {
    const { data, diagnostics } = importText(text, this.fileOptions({}, OWN_OPTIONS));
    for (const { code, message } of diagnostics) this.warn(code, message);
    return data;
  }

  /** @internal */
  override load(bytes: Uint8Array, context: FileOptions, fileName: string): Promise<Imported> {
    return importFile(bytes, { ...this.fileOptions(context, OWN_OPTIONS), fileName });
  }
}
