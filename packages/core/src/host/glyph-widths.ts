import type { Font } from "./host";

export const HEADLESS_FONT = "Arial, 'Liberation Sans', Helvetica, sans-serif";

// Advance widths of the printable ASCII characters, in thousandths of an em. The three fonts above
// share them.
// prettier-ignore
const REGULAR = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
  556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
  611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
  667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
  222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
// prettier-ignore
const BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
  556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667,
  611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
  667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556,
  278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
];

/** The width of text in `HEADLESS_FONT`. Beyond ASCII it errs on the wide side. */
export function measureGlyphs(text: string, font: Font): number {
  const widths = /^(bold|[6-9]00)/.test(font.weight) ? BOLD : REGULAR;
  let total = 0;
  for (const char of text
    .normalize("NFD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .normalize()) {
    total += widths[char.charCodeAt(0) - 32] ?? otherWidth(char);
  }
  return (total * font.size) / 1000;
}

function otherWidth(char: string): number {
  if (/\p{Extended_Pictographic}/u.test(char)) return 1300;
  return char < "\u1100" ? (/\p{Lu}/u.test(char) ? 800 : 650) : 1000;
}
