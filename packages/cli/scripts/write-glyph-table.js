// Writes core's table of glyph widths from the font that the command bundles.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openSync } from "fontkit";

const ASCII = [" ~"];
/** Further Latin, Greek, Cyrillic, Hebrew, spaces, punctuation, the euro sign, arrows and the minus sign. */
const BEYOND_ASCII = [
  "\u00a0ſ",
  "Άώ",
  "Ѐџ",
  "\u05d0\u05ea",
  "\u2000\u200a",
  "‐…",
  "\u202f\u202f",
  "‹›",
  "€€",
  "←↓",
  "−−",
];

const hex = (code) => `0x${code.toString(16)}`;

function table(face, ranges) {
  const font = openSync(
    fileURLToPath(import.meta.resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`)),
  );
  const widthOf = (code) =>
    Math.round((font.glyphForCodePoint(code).advanceWidth * 1000) / font.unitsPerEm);
  return ranges.map((range) => {
    const [first, last] = [...range].map((char) => char.codePointAt(0));
    const widths = Array.from({ length: last - first + 1 }, (_, i) => widthOf(first + i));
    return `${hex(first)}: [${widths}]`;
  });
}

const tables = (ranges) =>
  `{\nregular: {\n${table("400Regular", ranges)}},\nbold: {\n${table("700Bold", ranges)}}}`;

writeFileSync(
  new URL("../../core/src/output/host/glyph-table.ts", import.meta.url),
  `// Written by packages/cli/scripts/write-glyph-table.js from Arimo (SIL Open Font License 1.1).

/** Runs of advance widths, in thousandths of an em, by the code point that each starts at. */
export type GlyphTable = Record<number, readonly number[]>;

export type GlyphTables = Record<"regular" | "bold", GlyphTable>;

export const ASCII: GlyphTables = ${tables(ASCII)};

export const BEYOND_ASCII: GlyphTables = ${tables(BEYOND_ASCII)};
`,
);
