import type { Diagnostics } from "../data/rows/diagnostics";
import { RamifyError } from "../base/faults/ramify-error";
import { quote } from "../base/faults/wording";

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

function refuse(name: string, importable?: string): never {
  const remedy = importable
    ? `Load ${importable} with the ImportParser of @ramify/import, or save`
    : "Save";
  throw new RamifyError(
    "binary-file",
    `The file is ${name}, which cannot be read as a table. ${remedy} the data as CSV or JSON, in UTF-8.`,
  );
}

function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Some releases of Node read Windows-1252 as Latin-1, unless they are streaming.
  return encoding === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The Unicode encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
function markedEncoding(start: string): string | undefined {
  const zeros = [0, 1].map(
    (parity) => [...start].filter((char, i) => i % 2 === parity && char === "\0").length,
  ) as [number, number];
  const mostly = (odd: 0 | 1): boolean =>
    zeros[odd] > start.length / 8 && zeros[odd] > 8 * zeros[1 - odd]!;
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe") || mostly(1)) return "utf-16le";
  return start.startsWith("\xfe\xff") || mostly(0) ? "utf-16be" : undefined;
}

/**
 * Turns a file's bytes into text: UTF-8, UTF-16, or else Windows-1252, unless `encoding` names
 * another. A byte-order mark wins over that name. A binary file is refused by its kind.
 */
export function decodeText(
  bytes: Uint8Array,
  encoding?: string,
  diagnostics?: Diagnostics,
): string {
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE));
  for (const [signature, ...kind] of SIGNATURES) if (start.startsWith(signature)) refuse(...kind);
  let known = markedEncoding(start) ?? encoding;

  let text: string;
  let doubt: RegExp | undefined;
  try {
    text = decode(bytes, known ?? "utf-8", true);
  } catch (error) {
    if (error instanceof RangeError)
      throw new RamifyError(
        "bad-setting",
        `The encoding ${quote(known)} is not known. Use a name such as "windows-1251".`,
      );
    // A stray byte in UTF-8 is no reason to garble every other accent.
    const lenient = decode(bytes.subarray(0, 256 * SAMPLE), "utf-8");
    const count = (pattern: RegExp): number => lenient.match(pattern)?.length ?? 0;
    if (count(/[\x80-\ufffc]/g) >= Math.max(1, count(/\ufffd/g))) known ??= "utf-8";
    text = decode(bytes, known ?? "windows-1252");
    // Western words have accents here and there. A run of them, or a symbol in a word, is another code page.
    doubt = known ? /\ufffd/ : /[\x80-\u2000]{3}|[a-z][£¥¦¹³±¶¼½¾¿©][a-z]/i;
  }
  const controls = [...text.slice(0, SAMPLE)].filter((char) => char < " " && !/\s/.test(char));
  if (text.includes("\0") || controls.length > 3 + Math.min(text.length, SAMPLE) / 50)
    refuse("binary");

  const at = doubt?.exec(text)?.index;
  if (at !== undefined) {
    const excerpt = quote(text.slice(Math.max(0, at - 10), at + 14));
    const remedy = 'Save it as UTF-8, or set encoding to its code page, such as "windows-1251".';
    diagnostics?.add(
      "doubtful-encoding",
      undefined,
      () =>
        `The file was read as ${known ?? "Windows-1252"}, and ${excerpt} looks garbled. ${remedy}`,
    );
  }
  return text;
}
