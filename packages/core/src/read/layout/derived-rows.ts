// Rows that are worked out from others, as the profits of an income statement are.

import { FLOAT_NOISE } from "../../model/table/sum";
import { nameOf, type LabelColumns, type Line } from "./lines";

/** What remains of a whole once its other parts are taken off. */
const REMAINDER =
  /\b(profit|loss|net|margin|ebit\w*|surplus|earnings|operating income|income before|result|left ?over|remaining|gewinn|ergebnis|résultat)\b/i;
const DERIVED = new RegExp(
  `${REMAINDER.source}|\\b(gross|balance|deficit|difference|variance|change|majority|turnout|electorate|valid|both|persons|combined|consolidated|annual|forward|excl\\w*|saldo)\\b`,
  "i",
);
/** A row is worked out from so many rows just before it, at most. */
const MOST_TERMS = 30;
/** Smaller figures agree by chance, whatever they are called. */
const LEAST = 20;
/** So do figures of so few digits, in a list that is longer than `MOST_TERMS`. */
const FEW_DIGITS = 3;

/**
 * The rows that restate others, where a row is named as a result and equals the sum of the rows before it, or the first
 * of them less the rest. Revenue is costs and profit together, so there it is the revenue that restates.
 */
export function derivedRows(lines: readonly Line[], { levels }: LabelColumns): Line[] {
  const named = new Set(lines.filter((line) => DERIVED.test(nameOf(line, levels))));
  const isTelling = (value: number): boolean =>
    lines.length > MOST_TERMS ? +value.toPrecision(FEW_DIGITS) !== value : Math.abs(value) >= LEAST;
  const restating = new Set<Line>();
  let last = lines.length;
  lines.forEach((line, at) => {
    if (!named.has(line) || !isTelling(line.value!)) return;
    const before = lines.slice(Math.max(0, at - MOST_TERMS), at);
    const plain = before.filter((each) => !named.has(each));
    const skipsResults = !sumsLast(line.value!, before) && sumsLast(line.value!, plain);
    const isSum = skipsResults || sumsLast(line.value!, before);
    if (skipsResults && named.has(before.at(-1)!)) restating.add(before.at(-1)!);
    const minuend = isSum ? undefined : minuendOf(line.value!, before);
    if (!isSum && !minuend) return;
    restating.add(minuend && REMAINDER.test(nameOf(line, levels)) ? minuend : line);
    last = at;
  });
  // Below a result stand others, such as an electorate below a turnout.
  return [...restating, ...lines.slice(last + 1).filter((line) => named.has(line))];
}

const equals = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(b) * FLOAT_NOISE;

/** Whether a figure is the sum of the last two rows or more. */
function sumsLast(figure: number, lines: readonly Line[]): boolean {
  let [sum, terms] = [0, 0];
  return lines.toReversed().some(({ value }) => {
    sum += value!;
    return value && ++terms > 1 && equals(sum, figure);
  });
}

/** The row that gives a figure, once the rows after it are taken off. */
function minuendOf(figure: number, lines: readonly Line[]): Line | undefined {
  let taken = 0;
  return lines.findLast(({ value }) => {
    const fits = taken > 0 && equals(value! - taken, figure);
    taken += value!;
    return fits;
  });
}
