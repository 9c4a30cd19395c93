import { decodeText, readFile, type FileContents } from "@ramify/core";
import { checkLimit, convertCells, quote } from "@ramify/core/internal";
import type { Imported, ImportOptions } from "./imported";
import { Zip } from "./packed/zip";
import { readText } from "./read-text";
import { Reading, unsupported, type Found } from "./reading";
import { readWorkbook } from "./workbook/workbook";
import { declaredEncoding } from "./xml/walk-xml";

/** An archive can hold itself, so unpacking has to stop somewhere. */
const MOST_LAYERS = 3;

/** Reads a file of any kind that Ramify knows. It gives data, or rejects with a `RamifyError`. */
export async function importFile(
  source: Uint8Array | string,
  options: ImportOptions = {},
): Promise<Imported> {
  if (typeof source === "string") return importText(source, options);
  const reading = new Reading(options);
  checkLimit(reading.limits, "bytes", source.length, "bytes");
  return importBytes(source, reading, 0);
}

/** Reads text at once. */
export function importText(text: string, options: ImportOptions): Imported {
  const reading = new Reading(options);
  checkLimit(reading.limits, "bytes", text.length, "bytes");
  return fromText(text, reading);
}

async function importBytes(bytes: Uint8Array, reading: Reading, layers: number): Promise<Imported> {
  if (layers > MOST_LAYERS) throw unsupported("an archive of archives", "Unpack it first.");
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("\x1f\x8b")) {
    const { gunzip } = await import("./packed/gzip");
    return importBytes(gunzip(bytes, reading.limits), reading, layers + 1);
  }
  if (start.startsWith("PK\x03\x04")) {
    const zip = new Zip(bytes, reading.limits);
    const workbook = await readWorkbook(zip, reading);
    if (workbook) return converted(workbook, reading);
    return importBytes(await zip.onlyFile(), reading, layers + 1);
  }
  if (start.startsWith("PAR1") && isParquet(bytes)) {
    // Its decompressors are most of this package's weight.
    const { readParquet } = await import("./parquet/parquet");
    return converted(await readParquet(bytes, reading), reading);
  }
  if (start.startsWith("\xd0\xcf\x11\xe0")) {
    throw unsupported(
      "an Excel 97–2003 workbook (.xls) or one with a password",
      "Save it as .xlsx with no password, or as CSV.",
    );
  }
  const encoding = reading.options.encoding ?? declaredEncoding(bytes);
  return fromText(decodeText(bytes, encoding, reading.diagnostics), reading);
}

/** A table of text may start with these four letters too, but no control character follows them. */
function isParquet(bytes: Uint8Array): boolean {
  return bytes[4] === 0x15 || String.fromCharCode(...bytes.subarray(-5)) === "\0PAR1";
}

function fromText(text: string, reading: Reading): Imported {
  const found = readText(text, reading);
  if (found) return converted(found, reading);
  const contents = readFile(text, reading.options);
  return finished({ ...contents, kind: contents.delimiter ? "csv" : "json" }, reading);
}

/** Converts the cells that the options name, as core does for CSV and JSON. */
function converted(found: Found, reading: Reading): Imported {
  const { options, diagnostics } = reading;
  const bound = options.valueField ? [options.valueField] : [];
  const hints = { ...options, delimiter: found.delimiter };
  convertCells(found.data, options, bound, hints, diagnostics);
  return finished({ ...found, diagnostics: [] }, reading);
}

function finished(contents: Found & FileContents, reading: Reading): Imported {
  const { sheet } = reading.options;
  if (sheet !== undefined && contents.kind !== "xlsx")
    reading.warn("unused-sheet", `sheet is ${quote(sheet)}, but the file is no workbook.`);
  const diagnostics = [...reading.diagnostics.list(), ...contents.diagnostics];
  return { ...contents, diagnostics, notes: reading.notes };
}
