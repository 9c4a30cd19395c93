/** A cell that is written as a number, in its parts. What they mean depends on the rest of its column. */
export interface Spelling {
  sign: 1 | -1;
  /** With their marks, as in `1.234,5`. A duration such as `1:30` or `1h 30m` is here whole. */
  digits: string;
  exponent: string;
  /** What follows the digits, such as the `M` of `1.2M` or the `kg` of `12 kg`. A duration's last one. */
  unit: string;
  /** Whether a space stands before the unit. */
  isSpaced: boolean;
  /** A currency, or `%`. */
  currency: string;
  /** Whether that stands before the digits. */
  isCurrencyFirst?: boolean;
  isDuration?: boolean;
}

export const LONGEST = 400;

const CURRENCY = String.raw`(?:US|CA|AU|NZ|HK|MX|CN|JP|NT|[ACRS])?\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|SEK|NOK|DKK|PLN|INR|BRL|kr\.?|zł|Kč`;
const UNIT = String.raw`[\p{L}°][\p{L}²³./]{0,19}?(?: \p{L}{1,12}?)??`;
/** Sign, currency, sign, digits with their marks, exponent, unit, currency or percent sign, and a sign behind. */
const SPELLED = new RegExp(
  String.raw`^([-+(]?) ?(${CURRENCY}|[A-Z]{1,2}\p{Sc})? ?([-+(]?)(\d(?:[\d.,' ]*\d)?\.?|[.,]\d+)([eE][-+]?\d+)?(?:( ?)(${UNIT}))?? ?(${CURRENCY}|%)?([-)]?)$`,
  "u",
);
const DURATION = /^(-?)(\d+(?::[0-5]\d){1,2}(?:[.,]\d+)?|(?:\d+ ?[a-z]+ ?){1,3}\d+ ?([a-z]+))$/;
/** A note on a figure: `200 (p)`, `200[3]`, `200*` or `20% e`. */
const NOTE = /(?<=[\d%])(?: ?\([a-z]{1,2}\)| ?\[\w{1,2}\]| ?[*†‡]{1,3})$|(?<=%) [a-z]{1,3}$/;
/** A figure that is called rough is a figure all the same. `c. 1900` is a date. */
const ROUGHLY = /^(?:[~≈∼]|about |approx\.? |ca?\.(?! ?[12]\d{3}$)) ?/i;
/** The share after an amount: `1,234 (12.5%)`. One space after a digit could be a thousands mark. */
const SHARE = /(?<=\S)(?: *\([\d.,]+ ?%\)|(?:(?<=\p{L}) | {2}) *[\d.,]+ ?%)$/u;

export function spellingOf(cell: string): Spelling | undefined {
  if (cell.length > LONGEST) return undefined;
  return partsOf(cell) ?? (/[\d０-９]/.test(cell) ? partsOf(tidied(cell)) : undefined);
}

function partsOf(text: string): Spelling | undefined {
  const parts = SPELLED.exec(text);
  if (!parts) return durationOf(text);
  const [, before, prefix, inside, digits, exponent = "", space, unit = "", suffix, after] = parts;
  const signs = before! + inside + after;
  if (!/^([-+]?|\(\))$/.test(signs)) return undefined;
  const sign = signs && signs !== "+" ? -1 : 1;
  const currency = prefix ?? suffix ?? "";
  return {
    sign,
    digits: digits!,
    exponent,
    unit,
    isSpaced: !!space,
    currency,
    isCurrencyFirst: !!prefix,
  };
}

function durationOf(text: string): Spelling | undefined {
  const [, minus, digits, unit = "h"] = DURATION.exec(text) ?? [];
  if (!digits) return undefined;
  const sign = minus ? -1 : 1;
  return { sign, digits, exponent: "", unit, isSpaced: true, currency: "", isDuration: true };
}

function tidied(cell: string): string {
  return cell
    .replace(/[０-９，．－]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .trim()
    .replace(ROUGHLY, "")
    .replace(SHARE, "")
    .replace(NOTE, "")
    .replace(/ +(?!\d)/g, " ");
}
