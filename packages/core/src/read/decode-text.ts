import { analyse } from "chardet";
import type { Diagnostics } from "../model/rows/diagnostics";
import { RamifyError } from "../base/faults/ramify-error";
import { quote } from "../base/faults/wording";
import { refuseKnownBinary, refuseOtherBinary } from "./refuse-binary";

/** The detector makes a pass for each encoding that it knows, so it gets so many bytes. */
const SAMPLE = 8192;
const UNICODE = /^UTF-(8|16)/;
/** What it gives UTF-8 that has a stray byte, out of 100. */
const LEAST_CONFIDENCE = 25;
/** Western words have accents here and there. A run of them, or a symbol in a word, is another code page. */
const GARBLED = /[\x80-\u2000]{3}|[a-z][£¥¦¹³±¶¼½¾¿©][a-z]|Ã[\xa0-\xbf]/i;

/**
 * Turns a file's bytes into text: UTF-8, UTF-16, or else Windows-1252, unless `encoding` names
 * another. Bytes that are certain to be Unicode win over that name. A binary file is refused by its kind.
 */
export function decodeText(
  bytes: Uint8Array,
  encoding?: string,
  diagnostics?: Diagnostics,
): string {
  refuseKnownBinary(bytes);
  // Encodings differ only from the first byte that is not plain ASCII. UTF-16 comes in pairs.
  let from = 0;
  while (from < bytes.length && bytes[from]! > 0 && bytes[from]! < 0x80) from++;
  from = Math.max(0, from - 2) & ~1;
  // chardet's first answer takes UTF-8 with one accent for Latin-1, so it is asked only whether the text is
  // Unicode. jschardet answers right by itself, but weighs 716 kB gzipped.
  const unicode = analyse(bytes.subarray(from, from + SAMPLE)).find(({ name, confidence }) =>
    encoding
      ? UNICODE.test(name) && confidence === 100
      : (UNICODE.test(name) || name === "ASCII") && confidence >= LEAST_CONFIDENCE,
  );
  const name = unicode?.name.replace("ASCII", "UTF-8") ?? encoding ?? "Windows-1252";
  const text = decode(bytes, name);
  refuseOtherBinary(text);

  const at = (unicode || encoding ? /\ufffd/ : GARBLED).exec(text)?.index;
  if (at !== undefined) {
    const excerpt = quote(text.slice(Math.max(0, at - 10), at + 14));
    const remedy = 'Save it as UTF-8, or set encoding to its code page, such as "windows-1251".';
    diagnostics?.add(
      "doubtful-encoding",
      undefined,
      () => `The file was read as ${name}, and ${excerpt} looks garbled. ${remedy}`,
    );
  }
  return text;
}

function decode(bytes: Uint8Array, encoding: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new RamifyError(
      "bad-setting",
      `The encoding ${quote(encoding)} is not known. Use a name such as "windows-1251".`,
    );
  }
  // Some releases of Node read Windows-1252 as Latin-1, unless they are streaming.
  return decoder.decode(bytes, { stream: decoder.encoding === "windows-1252" });
}
