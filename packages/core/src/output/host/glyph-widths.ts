import { ASCII, type GlyphTable, type GlyphTables } from "./glyph-table";
import type { Font } from "./host";

/** Fonts that were drawn to the same widths. Nearly every system has one of them. */
export const HEADLESS_FONT = "Arial, Arimo, 'Liberation Sans', Helvetica, sans-serif";

/** A flag, or a pictograph with the skin tones and further pictographs that are joined to it. */
const EMOJI = /\p{RI}{2}|(?:\p{EPres}|\p{Emoji}\ufe0f)(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})*/gu;
const EMOJI_WIDTH = 1375;
/** Accents, and controls such as the direction isolates. */
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/**
 * The width of text in `HEADLESS_FONT`. Kerning is left out, and what is neither ASCII nor among the
 * `further` glyphs is estimated. Both err on the wide side.
 */
export function measureGlyphs(text: string, font: Font, further?: GlyphTables): number {
  const weight = /^(bold|[6-9]\d\d)/.test(font.weight) ? "bold" : "regular";
  let total = 0;
  const letters = text.normalize().replace(EMOJI, () => ((total += EMOJI_WIDTH), ""));
  for (const char of letters) total += widthOf(char, ASCII[weight], further?.[weight]);
  return (total * font.size) / 1000;
}

function widthOf(char: string, ascii: GlyphTable, further: GlyphTable = {}): number {
  const width = ascii[0x20]![char.charCodeAt(0) - 0x20];
  if (width) return width;
  if (NO_WIDTH.test(char)) return 0;
  const base = char.normalize("NFD");
  return listed(char, further) ?? listed(base, ascii) ?? listed(base, further) ?? estimate(char);
}

/** The width of a text's first character, if the table has it. */
function listed(text: string, table: GlyphTable): number | undefined {
  const code = text.charCodeAt(0);
  for (const start in table) {
    const width = table[+start]![code - +start];
    if (width) return width;
  }
  return undefined;
}

/** Chinese, Japanese, Korean and most symbols fill an em. The alphabets before them take less. */
function estimate(char: string): number {
  return char >= "\u1100" ? 1000 : /\p{Lu}/u.test(char) ? 850 : 700;
}
