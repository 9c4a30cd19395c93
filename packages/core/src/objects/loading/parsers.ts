import { warnUnknown } from "../entity/config";
import { Entity } from "../entity/entity";
import { record } from "../entity/property";
import { RamifyError } from "../../base/faults/ramify-error";
import type { FileContents, FileOptions, readFile } from "../../read/read-file";
import { DateFormatter } from "../formatters/date-formatter";

const OPTIONS = [
  "numberFields",
  "dateFields",
  "dateFormat",
  "dateFormatter",
  "emptyAs",
  "decimalSeparator",
  "delimiter",
  "useColumnNames",
  "skipRows",
  "skipEmpty",
  "table",
  "reverse",
  "rowsAt",
] as const;

/** The options of a parser. JSON ignores those of a table. */
export type ParserOptions = Pick<FileOptions, (typeof OPTIONS)[number]>;

/** Every chart has a parser, but only a program that loads a file, or imports a parser, carries the reader. */
let reader: typeof readFile | undefined;

export function supplyReader(read: typeof readFile): void {
  reader = read;
}

/** A data source's parser until it is given another: JSON if the text is JSON, and else CSV. */
export class DataParser extends Entity {
  static override readonly typeName: string = "DataParser";

  /** How to read the text. */
  @record("paint") declare options: ParserOptions;

  protected readonly format: FileOptions["format"];

  /** Parses text at once. It throws a `RamifyError` if the text is malformed. */
  parse(text: string): unknown {
    if (!reader) {
      throw new RamifyError(
        "no-reader",
        "No file has been loaded yet, so this parser cannot parse. Import DataParser, and use a new one of those.",
      );
    }
    const { data, diagnostics } = reader(text, this.fileOptions({}));
    for (const { code, message } of diagnostics) this.warn(code, message);
    return data;
  }

  /** @internal Reads a file for a data source. `context` is what the chart knows. */
  async load(bytes: Uint8Array, context: FileOptions, _address: string): Promise<FileContents> {
    reader ??= (await import("./replies")).readFile;
    return reader(bytes, this.fileOptions(context));
  }

  /** @internal The parser's own options, over the context. `more` names those that a subclass adds. */
  protected fileOptions(context: FileOptions, more: readonly string[] = []): FileOptions {
    const known = [...OPTIONS, ...more];
    const own = Object.entries(this.options).filter(([, value]) => value !== undefined);
    for (const [key] of own) if (!known.includes(key)) warnUnknown(this, ["options", key], known);
    const options: FileOptions = { ...context, ...Object.fromEntries(own), format: this.format };
    const { dateFormatter } = options;
    // In JSON, a formatter comes as its settings.
    if (dateFormatter && !(dateFormatter instanceof DateFormatter))
      options.dateFormatter = new DateFormatter(dateFormatter as object);
    return options;
  }

  /** @internal Each parser has lists of its own, which can be pushed to. */
  override ownRecord(key: string): Record<string, unknown> {
    const options = super.ownRecord(key);
    options.numberFields ??= [];
    options.dateFields ??= [];
    return options;
  }
}

export class JSONParser extends DataParser {
  static override readonly typeName: string = "JSONParser";
  protected override readonly format = "json";
}

/** Reads delimited text. Every row is data unless `options.useColumnNames` is set. */
export class CSVParser extends DataParser {
  static override readonly typeName: string = "CSVParser";
  protected override readonly format = "csv";

  /** How to read the text. */
  @record("paint", {
    useColumnNames: false,
    skipRows: 0,
    skipEmpty: true,
    reverse: false,
  })
  declare options: ParserOptions;
}
