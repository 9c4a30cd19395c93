import type { ColumnMetaData, Compressors, FileMetaData } from "hyparquet";
import { decompressPage } from "hyparquet/src/datapage.js";
import { deltaBinaryUnpack } from "hyparquet/src/delta.js";
import {
  getMaxDefinitionLevel,
  getMaxRepetitionLevel,
  getSchemaPath,
} from "hyparquet/src/schema.js";
import { deserializeTCompactProtocol, readVarInt } from "hyparquet/src/thrift.js";
import { checkUnpacked } from "../packed/inflate";
import type { Reading } from "../reading";

const DELTA_BYTE_ARRAY = 7;

/** A page, with the facts of its header by name. Thrift gives them by number. */
interface Page {
  bytes: Uint8Array;
  unpackedSize: number;
  values: number;
  isDictionary: boolean;
  encoding?: number;
  /** Set for a page of version 2, whose levels lie unpacked in front of its values. */
  levelsSize?: number;
  isPacked: boolean;
}

/** Holds a file to the limits before its values are made. Pages say how much they will take. */
export function checkSize(
  file: ArrayBuffer,
  { row_groups, schema }: FileMetaData,
  compressors: Compressors,
  reading: Reading,
): void {
  let [rows, bytes] = [0, 0];
  for (const { num_rows, columns } of row_groups) {
    reading.checkCells((rows += size(num_rows)) * Math.max(4, columns.length));
    for (const { meta_data: column } of columns) {
      if (!column) throw new Error("a column is not described");
      for (const page of pagesOf(file, column)) {
        checkUnpacked(reading.limits, (bytes += page.unpackedSize));
        if (page.isDictionary) reading.checkCells(page.values);
        else reading.countCells(Math.max(1, page.values));
        if (page.encoding === DELTA_BYTE_ARRAY)
          checkUnpacked(reading.limits, (bytes += prefixSize(page, column, schema, compressors)));
      }
    }
  }
}

function* pagesOf(file: ArrayBuffer, column: ColumnMetaData): Generator<Page> {
  const start = size(column.dictionary_page_offset || column.data_page_offset);
  const reader = { view: new DataView(file, start, size(column.total_compressed_size)), offset: 0 };
  while (reader.offset < reader.view.byteLength - 1) {
    const header = deserializeTCompactProtocol(reader);
    const { field_5: v1, field_7: dictionary, field_8: v2 } = header;
    yield {
      bytes: new Uint8Array(file, start + reader.offset, size(header.field_3)),
      unpackedSize: size(header.field_2),
      values: size((dictionary ?? v1 ?? v2)?.field_1 ?? 0),
      isDictionary: !!dictionary,
      encoding: v1?.field_2 ?? v2?.field_4,
      levelsSize: v2 && size(v2.field_5) + size(v2.field_6),
      isPacked: v2?.field_7 !== false,
    };
    reader.offset += size(header.field_3);
  }
}

/** How much the texts of a page take over from the text before each. No header tells that. */
function prefixSize(
  { bytes, unpackedSize, values, levelsSize, isPacked }: Page,
  { codec, path_in_schema }: ColumnMetaData,
  schema: FileMetaData["schema"],
  compressors: Compressors,
): number {
  const [packed, length] = [bytes.subarray(levelsSize), unpackedSize - (levelsSize ?? 0)];
  if (!length) return 0;
  const body = isPacked ? decompressPage(packed, length, codec, compressors) : packed;
  const reader = { view: new DataView(body.buffer, body.byteOffset, body.length), offset: 0 };
  const path = getSchemaPath(schema, path_in_schema);
  for (const levels of [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)])
    if (levels && levelsSize === undefined)
      reader.offset += 4 + reader.view.getUint32(reader.offset, true);

  // The list starts with three numbers, of which the last counts the values that are not null.
  const head = { ...reader };
  const count = Math.min(values, [0, 1, 2].map(() => readVarInt(head))[2]!);
  const prefixes = new Int32Array(count);
  if (count) deltaBinaryUnpack(reader, count, prefixes);
  return prefixes.reduce((sum, prefix) => sum + size(prefix), 0);
}

function size(stated: unknown): number {
  const number = Number(stated);
  if (!(number >= 0)) throw new Error("a size cannot be read");
  return number;
}
