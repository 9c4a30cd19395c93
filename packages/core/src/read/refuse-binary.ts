import { RamifyError } from "../base/faults/ramify-error";

/** How files that are not text begin, read a byte to a character. */
const SIGNATURES: [start: string, name: string, importable?: string][] = [
  ["PK\x03\x04", "a zip file, such as an Excel or OpenDocument workbook", "an Excel workbook"],
  ["\xd0\xcf\x11\xe0", "an Excel 97–2003 workbook"],
  ["\x1f\x8b", "a gzip file", "it"],
  ["%PDF-", "a PDF document"],
  ["PAR1\x15", "a Parquet file", "it"],
  ["SQLite format 3\0", "an SQLite database"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["\xff\xfe\0\0", "UTF-32 text"],
  ["\0\0\xfe\xff", "UTF-32 text"],
];

const SAMPLE = 4096;

/** Refuses a file that is no text, by the name of its kind. */
export function refuseKnownBinary(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  for (const [signature, ...kind] of SIGNATURES) if (start.startsWith(signature)) refuse(...kind);
}

/** Refuses text that is full of control characters. */
export function refuseOtherBinary(text: string): void {
  const sample = text.slice(0, SAMPLE);
  const controls = [...sample].filter((char) => char < " " && !/\s/.test(char));
  if (text.includes("\0") || controls.length > 3 + sample.length / 50) refuse("binary");
}

function refuse(name: string, importable?: string): never {
  const remedy = importable
    ? `Load ${importable} with the ImportParser of @ramify/import, or save`
    : "Save";
  throw new RamifyError(
    "binary-file",
    `The file is ${name}, which cannot be read as a table. ${remedy} the data as CSV or JSON, in UTF-8.`,
  );
}
