import { scaled } from "./decimal";
import { magnitudeOf } from "./english-number";
import { atStart, compiler, sections, type Token } from "./pattern";

/** A unit such as `{ number: 1e6, suffix: "M" }`. */
export interface NumberSuffix {
  number: number;
  suffix: string;
}

/** What a pattern needs from its formatter. */
export interface NumberStyle {
  negativeBase: number;
  /** Most numbers need one separator or none, so each is asked for when it is written. */
  separator(key: "_decimalSeparator" | "_thousandSeparator"): string;
  /** The digits of each group above the thousands, where that is not three, as in India. */
  upperGroupSize(): number;
  /** The ascending units for code `a` or `b`, at a magnitude. */
  unitsFor(code: string, magnitude: number): readonly NumberSuffix[];
}

interface Section {
  /** Text, and the codes that print something; `#` stands for all the digits. */
  pieces: Token[];
  codes: Set<string>;
  leastWhole: number;
  leastDecimals: number;
  mostDecimals: number;
  groupSize: number;
  /** That of the further groups, if the pattern gives another. */
  upperGroupSize: number | undefined;
}

/** No number has a non-zero decimal beyond this place. */
const MOST_DECIMALS = 350;

function compileSection(tokens: Token[]): Section {
  // Literals are masked, so that the digit codes can be found with plain expressions.
  const source = tokens
    .map(({ text, literal }) => (literal ? "\0".repeat(text.length) : text))
    .join("");
  const text = tokens.map((token) => token.text).join("");
  const run = [...source.matchAll(/[#0,.]+/g)].find(([codes]) => /[#0]/.test(codes));
  const [start, end] = run ? [run.index, run.index + run[0].length] : [text.length, text.length];
  const [whole = "", decimals = ""] = run?.[0].split(".") ?? [];

  const pieces: Token[] = [];
  for (const { 0: word, index } of source.matchAll(/[a-z]+|[^]/gi)) {
    if (index === start) pieces.push({ text: "#", literal: false });
    if (index >= start && index < end) continue;
    // A word that stands apart, as in "# items", is text unless all its letters are codes.
    const mayBeCode = index === end || (index > end && /^[abeps!]+$/.test(word));
    for (let i = 0; i < word.length; i++) {
      const isCode = /[%‰]/.test(word[i]!) || (mayBeCode && /[abeps!]/.test(word[i]!));
      pieces.push({ text: text[index + i]!, literal: !isCode });
    }
  }
  const codes = new Set(pieces.filter((piece) => !piece.literal).map((piece) => piece.text));
  if (!codes.has("a") && !codes.has("b"))
    for (const piece of pieces) piece.literal ||= piece.text === "!";
  const places = decimals.replaceAll(",", "");
  return {
    pieces,
    codes,
    leastWhole: Math.max(1, whole.split("0").length - 1),
    leastDecimals: places.lastIndexOf("0") + 1,
    mostDecimals: places.length,
    groupSize: whole.includes(",") ? whole.length - whole.lastIndexOf(",") - 1 : 0,
    upperGroupSize: whole.split(",").slice(1, -1).at(-1)?.length,
  };
}

const compile = compiler((tokens) => sections(tokens, compileSection));

/** Formats a number that is not `NaN`. `precision` fixes the count of decimals. */
export function byNumberPattern(
  value: number,
  pattern: string,
  style: NumberStyle,
  precision?: number,
): string {
  const section = compile(pattern)(value, style.negativeBase);
  const { codes, pieces } = section;
  const leastDecimals = precision ?? section.leastDecimals;
  const decimals = Math.min(MOST_DECIMALS, precision ?? section.mostDecimals);
  const finite = Number.isFinite(value);
  const { digits, suffix, exponent } = scale(finite ? Math.abs(value) : 0, codes, decimals, style);

  let text = "";
  for (let i = 0; i < pieces.length; i++) {
    const { text: piece, literal } = pieces[i]!;
    if (literal || piece === "%" || piece === "‰") text += piece;
    else if (piece === "#")
      text += finite ? writeDigits(digits, decimals, leastDecimals, section, style) : "∞";
    else if (piece === "a" || piece === "b") text += suffix;
    else if (piece === "e" && finite) text += `e${exponent < 0 ? "" : "+"}${exponent}`;
    else if (piece === "p") text += "%";
  }
  const signed = value < 0 && (digits || !finite) && codes.has("#") && !codes.has("s");
  return signed ? atStart(text, (first) => `-${first}`) : text;
}

/** Rounds a magnitude in the unit or the power of ten that the codes ask for. */
function scale(
  size: number,
  codes: Set<string>,
  decimals: number,
  style: NumberStyle,
): { digits: bigint; suffix: string; exponent: number } {
  const power = codes.has("%") ? 2 : codes.has("‰") ? 3 : 0;
  const round = (divisor: number, exponent = 0): bigint =>
    scaled(size, { divisor, shift: decimals + power - exponent });
  if (codes.has("e") && size) {
    let exponent = magnitudeOf(size) + power;
    if (`${round(1, exponent)}`.length > decimals + 1) exponent++;
    return { digits: round(1, exponent), suffix: "", exponent };
  }
  const code = codes.has("b") ? "b" : codes.has("a") && "a";
  if (!code) return { digits: round(1), suffix: "", exponent: 0 };
  const unitOf = (magnitude: number): NumberSuffix | undefined => {
    const units = magnitude ? style.unitsFor(code, magnitude) : [];
    return (
      units.findLast((unit) => unit.number <= magnitude) ?? (codes.has("!") ? units[0] : undefined)
    );
  };
  let unit = unitOf(size * 10 ** power);
  const divisor = unit?.number ?? 1;
  // Rounding may carry into the next unit, as 999,999 does into millions.
  const rounded = +(+`${round(divisor)}e-${decimals}` * divisor).toPrecision(15);
  if (rounded > size * 10 ** power) unit = unitOf(rounded);
  return { digits: round(unit?.number ?? 1), suffix: unit?.suffix ?? "", exponent: 0 };
}

function writeDigits(
  digits: bigint,
  decimals: number,
  leastDecimals: number,
  { leastWhole, groupSize, upperGroupSize }: Section,
  style: NumberStyle,
): string {
  const all = `${digits}`.padStart(decimals + leastWhole, "0");
  const point = all.length - decimals;
  let end = all.length;
  while (end > point + leastDecimals && all[end - 1] === "0") end--;
  const fraction = end > point ? style.separator("_decimalSeparator") + all.slice(point, end) : "";
  if (!groupSize || point <= groupSize) return all.slice(0, point) + fraction;

  const separator = style.separator("_thousandSeparator");
  const upper = upperGroupSize || (groupSize === 3 && style.upperGroupSize()) || groupSize;
  let whole = all.slice(point - groupSize, point);
  for (let at = point - groupSize; at > 0; at -= upper)
    whole = all.slice(Math.max(0, at - upper), at) + separator + whole;
  return whole + fraction;
}

/** The pattern of a number that has no unit. */
export const PLAIN_FORMAT = "#,###.#####";
