import { RamifyError } from "../../base/faults/ramify-error";
import { quote } from "../../base/faults/wording";
import type { Unit } from "../../base/unit";
import { MarkTally, WITH_COMMA, WITH_POINT, type NumberHints } from "./number-mark";
import { isSameCurrency } from "./number-measures";
import { LONGEST, spellingOf, type Spelling } from "./number-spelling";
import { UnitTally, type Units } from "./number-units";

export type { NumberHints };

export interface NumberColumn {
  /** A cell's number: `undefined` if it is missing, and `NaN` if it is not a number. */
  read(cell: unknown): number | undefined;
  decimalSeparator: string;
  /** The unit and the currency of the numbers that `read` gives, if the cells name them and agree. */
  unit?: Unit;
  /** A cell that would be another number under the other mark, if nothing ruled that mark out. */
  ambiguous?: string;
  /** A cell whose unit could mean something else, what the column does not show, and the remedy. */
  ambiguousUnit?: [cell: string, question: string, remedy: string];
  /** Set if the column has units that do not convert. Gives the two in which a pair of cells clash, if they do. */
  clashOf?(cell: unknown, other: unknown): [string, string] | undefined;
}

const MISSING = /^(|na|n\/a|#n\/a|null|none|[-–—]|\.{2,3}|…|:( ?[a-z]{1,3})?)$/i;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const UNSIGNED = /^\d+(\.\d+)?$/;

/** Of a list such as `[10, 9]`, the first entry is the size. */
const firstOf = (cell: unknown): unknown => (Array.isArray(cell) ? cell[0] : cell);

/**
 * Reads numbers as people write them: `1,234.5`, `1.234,5`, `1 234,5`, `$1,234`, `12 %`, `(30)`, `1.2M`, `12 kg`.
 * The decimal mark and the unit are chosen once, from all the cells, so that a column is never read two ways.
 */
export function numberColumn(cells: Iterable<unknown>, hints: NumberHints = {}): NumberColumn {
  const [marks, tally] = [new MarkTally(), new UnitTally(!!hints.isAmount)];
  /** One cell for each pair of a unit and a currency. */
  const samples = new Map<string, Spelling>();
  for (const entry of cells) {
    const cell = firstOf(entry);
    if (typeof cell === "number") tally.addBare(!cell);
    if (typeof cell !== "string") continue;
    if (cell.length < LONGEST && UNSIGNED.test(cell)) {
      marks.addPlain(cell);
      tally.addBare(cell[0] === "0" && !+cell);
      continue;
    }
    const spelling = spellingOf(cell);
    if (!spelling) continue;
    if (!spelling.isDuration) marks.add(cell, spelling);
    tally.add(cell, spelling);
    const { unit, currency } = spelling;
    if (unit || currency) samples.set(`${unit} ${currency}`, spelling);
  }
  const mark = marks.settle(hints);
  const units = tally.settle();
  const comma = mark.decimalSeparator === ",";

  const read = (entry: unknown): number | undefined => {
    const cell = firstOf(entry);
    if (typeof cell !== "string") {
      const value = typeof cell === "number" || typeof cell === "bigint" ? Number(cell) : NaN;
      return cell == null ? undefined : Number.isFinite(value) ? value : NaN;
    }
    if (!comma && cell.length < LONGEST && PLAIN.test(cell)) return read(+cell);
    if (MISSING.test(cell.trim())) return undefined;
    const spelling = spellingOf(cell);
    if (!spelling) return NaN;
    const number = numberOf(spelling, comma);
    // 4.1 × 1,000,000 is not quite 4,100,000 in floating point.
    const amount = spelling.unit ? +units.convert(spelling, number).toPrecision(15) : number;
    return read(amount * spelling.sign);
  };

  const clashOf: NumberColumn["clashOf"] = (...pair) => {
    const [a, b] = pair.map(firstOf).map((cell) => typeof cell === "string" && spellingOf(cell));
    return a && b ? clashBetween(a, b, units) : undefined;
  };
  const kinds = [...samples.values()].map(
    (each) => [`${units.kindOf(each.unit)} ${each.currency}`, each] as const,
  );
  const spellings = [...new Map(kinds).values()];
  const isMixed = spellings.some((a) => spellings.some((b) => clashBetween(a, b, units)));
  const unit = isMixed ? undefined : unitOf([...samples.values()], units);
  return {
    read,
    ...mark,
    unit,
    ambiguousUnit: units.doubt,
    clashOf: isMixed ? clashOf : undefined,
  };
}

/** A check for cells that are to be added up. It throws at the first whose unit does not convert to an earlier one's. */
export function unitGuard({ clashOf }: NumberColumn, key: string): (cell: unknown) => void {
  if (!clashOf) return () => {};
  const earlier = new Map<string, unknown>();
  return (cell) => {
    const unit = `${cell}`.replace(/[-+\d.,\s]/g, "");
    if (earlier.has(unit)) return;
    for (const other of earlier.values()) {
      const clash = clashOf(other, cell);
      if (!clash) continue;
      throw new RamifyError(
        "mixed-units",
        `The column ${quote(key)} mixes ${quote(clash[0])} and ${quote(clash[1])}, as in ${quote(other)} and ${quote(cell)}, ` +
          "which cannot be added up. Write all in one unit, or keep only the rows that have one.",
      );
    }
    earlier.set(unit, cell);
  };
}

function unitOf(samples: readonly Spelling[], { common }: Units): Unit | undefined {
  const { currency = "", isCurrencyFirst } = samples.find((each) => each.currency) ?? {};
  if (!currency && !common) return undefined;
  const spaced = (word = ""): string => (word && word !== "%" ? `\u00a0${word}` : word);
  return isCurrencyFirst
    ? { prefix: currency.replace(/[\p{L}.]$/u, "$&\u00a0"), suffix: spaced(common) }
    : { suffix: spaced(common) + spaced(currency) };
}

function numberOf({ digits, exponent }: Spelling, comma: boolean): number {
  if (!(comma ? WITH_COMMA : WITH_POINT).test(digits)) return NaN;
  const plain = comma
    ? digits.replace(/[.' ]/g, "").replace(",", ".")
    : digits.replace(/[,' ]/g, "");
  return +(plain + exponent);
}

function clashBetween(a: Spelling, b: Spelling, { kindOf }: Units): [string, string] | undefined {
  if (a.currency && b.currency && !isSameCurrency(a.currency, b.currency))
    return [a.currency, b.currency];
  const [first, second] = [a, b].map(({ unit, currency }) => kindOf(unit) ?? (currency && "count"));
  if (!first || !second || first === second) return undefined;
  return [a.unit || a.currency, b.unit || b.currency];
}
