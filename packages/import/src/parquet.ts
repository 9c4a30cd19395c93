import type { Row } from "@ramify/core";
import { isObject, setCell } from "@ramify/core/internal";
import {
  parquetMetadata,
  parquetReadObjects,
  type Compressors,
  type FileMetaData,
} from "hyparquet";
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from "hyparquet-compressors";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { checkUnpacked } from "./packed/gzip";
import { damaged, type Found, type Reading } from "./reading";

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
    checkSize(file, metadata, reading);
    const rows = await parquetReadObjects({ file, metadata, compressors });
    for (const row of rows) simplify(row);
    return { kind: "parquet", data: rows };
  } catch (error) {
    throw damaged("Parquet file", error);
  }
}

/** Holds the file to the limits before any of it is unpacked. Pages say how much they will take. */
function checkSize(file: ArrayBuffer, metadata: FileMetaData, reading: Reading): void {
  let [rows, bytes] = [0, 0];
  for (const { num_rows, columns } of metadata.row_groups) {
    reading.checkCells((rows += size(num_rows)) * Math.max(4, columns.length));
    for (const { meta_data: column } of columns) {
      const start = size(column?.dictionary_page_offset || column?.data_page_offset);
      const reader = {
        view: new DataView(file, start, size(column?.total_compressed_size)),
        offset: 0,
      };
      while (reader.offset < reader.view.byteLength - 1) {
        // The fields of a PageHeader: 2 and 3 are its sizes, and 5, 7 or 8 starts with its count of values.
        const page = deserializeTCompactProtocol(reader);
        checkUnpacked(reading.limits, (bytes += size(page.field_2)));
        if (page.field_7) reading.checkCells(size(page.field_7.field_1));
        else reading.countCells(Math.max(1, size((page.field_5 ?? page.field_8)?.field_1 ?? 0)));
        reader.offset += size(page.field_3);
      }
    }
  }
}

function size(stated: unknown): number {
  const number = Number(stated);
  if (!(number >= 0)) throw new Error("a size cannot be read");
  return number;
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
