import type { Row } from "@ramify/core";
import { isObject, setCell } from "@ramify/core/internal";
import { parquetMetadata, parquetReadObjects, parquetSchema, type Compressors } from "hyparquet";
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from "hyparquet-compressors";
import { damaged, type Found, type Reading } from "../reading";
import { converterFor, isReadable } from "./column-types";
import { checkSize } from "./size";

/** hyparquet has Snappy itself, with no WebAssembly that a page's security policy could forbid. */
const compressors: Compressors = {
  BROTLI: decompressBrotli,
  GZIP: decompressGzip,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
};

/** The rows of a Parquet file. */
export async function readParquet(bytes: Uint8Array, reading: Reading): Promise<Found> {
  try {
    const file = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(file);
    checkSize(file, metadata, compressors, reading);
    const { children } = parquetSchema(metadata);
    const columns = children.filter((column) => isReadable(column, reading));
    const names = columns.map(({ element }) => element.name);
    const rows = await parquetReadObjects({ file, metadata, compressors, columns: names });
    for (const { element } of columns) {
      const convert = converterFor(element);
      for (const row of convert ? rows : [])
        if (row[element.name] != null)
          setCell(row, element.name, convert!(Number(row[element.name])));
    }
    for (const row of rows) simplify(row);
    return { kind: "parquet", data: rows };
  } catch (error) {
    throw damaged("Parquet file", error);
  }
}

/** Leaves only what JSON can hold, as the rows of any other file do. */
function simplify(holder: Row): void {
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === "bigint") {
      // A longer integer is an id, and would fall together with its neighbours as a number.
      setCell(holder, key, Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`);
    } else if (value instanceof Date)
      setCell(holder, key, value.toJSON()?.replace("T00:00:00.000Z", ""));
    else if (Number.isNaN(value)) setCell(holder, key, null);
    else if (isObject(value) && !ArrayBuffer.isView(value)) simplify(value);
  }
}
