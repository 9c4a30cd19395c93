import { magnitudes, withoutSuffix } from "./number-suffix";

/** What is known about how a column writes its numbers, beyond its cells. */
export interface NumberHints {
  /** Settles the matter. */
  decimalSeparator?: string;
  /** The delimiter of the file. Where it is a semicolon, the comma is usually the decimal mark. */
  delimiter?: string;
  /** The decimal mark of the chart's locale. */
  localeSeparator?: string;
}

export interface NumberColumn {
  /** A cell's number: `undefined` if it is missing, and `NaN` if it is not a number. */
  read(cell: unknown): number | undefined;
  decimalSeparator: string;
  /** A cell that would be another number under the other mark, if nothing ruled that mark out. */
  ambiguous?: string;
  /** A cell whose `B` was read as billions, if nothing ruled out bytes. */
  ambiguousSuffix?: string;
}

const MISSING = /^(|na|n\/a|#n\/a|null|none|[-–—]|\.{2,3}|…|:( ?[a-z]{1,3})?)$/i;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const UNIT = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|SEK|NOK|DKK|PLN|INR|BRL|kr\.?|zł|Kč)`;
/** Sign, unit, sign, digits with their marks, exponent, unit or percent sign, and a sign behind. */
const SPELLED = new RegExp(
  String.raw`^([-+(]?) ?${UNIT}? ?([-+(]?)([\d.,](?:[\d.,' ]*\d)?\.?)([eE][-+]?\d+)? ?(?:${UNIT}|%)?([-)]?)$`,
  "u",
);
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,' ])(\d{2,3}\2)*\d{3})(\.\d*)?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])(\d{3}\2)*\d{3})(,\d+)?$/;
const LONGEST = 400;

function split(cell: string): (RegExpExecArray & { suffix?: string }) | null {
  if (cell.length > LONGEST) return null;
  const plain = SPELLED.exec(cell);
  if (plain) return plain;
  const { rest, suffix } = withoutSuffix(
    cell
      .replace(/[０-９，．－]/g, (wide) => wide.normalize("NFKC"))
      .replace(/\s/g, " ")
      .replace(/[−–]/g, "-")
      .replace(/’/g, "'")
      .trim(),
  );
  const parts = SPELLED.exec(rest);
  return parts && Object.assign(parts, { suffix });
}

/** Of a list such as `[10, 9]`, the first entry is the size. */
const firstOf = (cell: unknown): unknown => (Array.isArray(cell) ? cell[0] : cell);

/**
 * Reads numbers as people write them: `1,234.5`, `1.234,5`, `1 234,5`, `$1,234`, `12 %`, `(30)`, `1.2M`.
 * The decimal mark is chosen once, from all the cells, so that a column is never read two ways.
 */
export function numberColumn(cells: Iterable<unknown>, hints: NumberHints = {}): NumberColumn {
  let [points, commas] = [0, 0];
  let open: string | undefined;
  const suffixed: [cell: string, suffix: string][] = [];
  for (const entry of cells) {
    const cell = firstOf(entry);
    const parts = typeof cell === "string" && /[^\d]/.test(cell) ? split(cell) : null;
    if (parts?.suffix) suffixed.push([cell as string, parts.suffix]);
    const digits = !hints.decimalSeparator && parts?.[3];
    if (!digits || !/[.,]/.test(digits)) continue;
    const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
    if (point && comma) open ??= cell as string;
    else if (point) points++;
    else if (comma) commas++;
  }
  const { delimiter, localeSeparator = "." } = hints;
  // Programs write a point, so one that comes from no file, or between commas, is a decimal point.
  const isProgrammed = delimiter === "," || (!delimiter && open?.includes("."));
  const usual = delimiter === ";" ? "," : isProgrammed ? "." : localeSeparator;
  const decimalSeparator =
    hints.decimalSeparator || (points === commas ? usual : points > commas ? "." : ",");
  const comma = decimalSeparator === ",";
  const unremarkable =
    !comma &&
    localeSeparator === "." &&
    ((delimiter !== "\t" && delimiter !== "|") || open?.includes("."));
  const sure = points !== commas || unremarkable;

  const { factorOf, ambiguousSuffix } = magnitudes(suffixed);

  const read = (entry: unknown): number | undefined => {
    const cell = firstOf(entry);
    if (typeof cell !== "string") {
      const value = typeof cell === "number" || typeof cell === "bigint" ? Number(cell) : NaN;
      return cell == null ? undefined : Number.isFinite(value) ? value : NaN;
    }
    if (!comma && cell.length < LONGEST && PLAIN.test(cell)) return read(+cell);
    if (MISSING.test(cell.trim())) return undefined;
    const parts = split(cell);
    const [, before = "", inside = "", digits = "", exponent = "", after = ""] = parts ?? [];
    const signs = before + inside + after;
    if (
      !/\d/.test(digits) ||
      !(comma ? WITH_COMMA : WITH_POINT).test(digits) ||
      !/^([-+]?|\(\))$/.test(signs)
    )
      return NaN;
    const plain = comma
      ? digits.replace(/[.' ]/g, "").replace(",", ".")
      : digits.replace(/[,' ]/g, "");
    const value = +(plain + exponent) * (signs && signs !== "+" ? -1 : 1);
    // 4.1 × 1,000,000 is not quite 4,100,000 in floating point.
    return read(parts?.suffix ? +(value * factorOf(parts.suffix)).toPrecision(15) : value);
  };
  return { read, decimalSeparator, ambiguous: sure ? undefined : open, ambiguousSuffix };
}
