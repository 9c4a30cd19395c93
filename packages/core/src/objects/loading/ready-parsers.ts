// The parsers as a program imports them. They are the classes that every chart knows, but importing one
// brings the reader along, so that `parse` works at once.

// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- no chart imports this file
import { readFile } from "../../read/read-file";
import * as parsers from "./parsers";

function ready<T>(parser: T): T {
  parsers.supplyReader(readFile);
  return parser;
}

/** A data source's parser until it is given another: JSON if the text is JSON, and else CSV. */
export const DataParser = /* @__PURE__ */ ready(parsers.DataParser);
export type DataParser = parsers.DataParser;

/** Reads JSON, or one JSON value to a line. */
export const JSONParser = /* @__PURE__ */ ready(parsers.JSONParser);
export type JSONParser = parsers.JSONParser;

/** Reads delimited text. Every row is data unless `options.useColumnNames` is set. */
export const CSVParser = /* @__PURE__ */ ready(parsers.CSVParser);
export type CSVParser = parsers.CSVParser;
