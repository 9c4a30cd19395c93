import { textOf } from "../rows/row";

/** A period as the rows have it: a cell of a long table, or the name of a column of a wide one. */
export type Period = string | number | Date;

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH = new RegExp(`\\b(${MONTHS.join("|")})`, "i");
const YEAR = /(?<!\d)\d{4}(?!\d)/;
const DAY_AND_MONTH = /^(\d\d?)([./-])(\d\d?)\2\d{4}/;
/** Such as `Week 9` and `v1.10.2`, but not `31.01.24`. */
const NUMBERED = /^(?!\d\d\.\d\d\.\d\d$)\D*\d+([.:]\d+)*\D*$/;

/** Puts periods in the order of time. Where their names do not show it, they stay as they are. */
export function orderPeriods<T extends Period>(periods: readonly T[]): T[] {
  const keys = keysOf(periods);
  if (!keys) return [...periods];
  const earlierFirst = (a: number, b: number): number =>
    keys[a]!.reduce((order, key, i) => order || key - (keys[b]![i] ?? -1), 0) ||
    keys[a]!.length - keys[b]!.length;
  return [...periods.keys()].sort(earlierFirst).map((i) => periods[i]!);
}

/** The numbers to sort each period by, the most significant first. */
function keysOf(periods: readonly Period[]): number[][] | undefined {
  if (periods.every((period) => Number.isFinite(+period))) return periods.map((each) => [+each]);
  const names = periods.map((period) => textOf(period).trim());
  if (names.every((name) => YEAR.test(name))) return dateKeys(names);

  const months = names.map(monthIn);
  if (months.every(Boolean) && !/\d/.test(names.join())) {
    // A financial year may run from July to June.
    const runs = months.every((month, i) => !i || month === (months[i - 1]! % 12) + 1);
    return runs ? undefined : months.map((month) => [month]);
  }
  const patterns = new Set(names.map((name) => name.replace(/\d+([.:]\d+)*/, "").toLowerCase()));
  const areNumbered = patterns.size === 1 && names.every((name) => NUMBERED.test(name));
  return areNumbered ? names.map(numbersIn) : undefined;
}

function dateKeys(names: readonly string[]): number[][] {
  const dates = names.map((name) => DAY_AND_MONTH.exec(name));
  const isDayFirst = dates.some((date) => date && (+date[1]! > 12 || date[2] === "."));
  const isOpen =
    !isDayFirst &&
    !dates.some((date) => date && +date[3]! > 12) &&
    [1, 3].every((part) => new Set(dates.map((date) => date && +date[part]!)).size > 1);
  // Where only some months have a name that is known, the rest cannot be placed among them.
  const months = names.map(monthIn);
  const knowsOnlyYears = isOpen || (months.some(Boolean) && !months.every(Boolean));
  return names.map((name, i) => {
    const [year, rest] = [+YEAR.exec(name)![0], numbersIn(name.replace(YEAR, " "))];
    if (isDayFirst && dates[i]) rest.splice(0, 2, rest[1]!, rest[0]!);
    return knowsOnlyYears ? [year] : [year, months[i]!, ...rest];
  });
}

/** From 1, or 0 for none. */
function monthIn(name: string): number {
  return MONTHS.indexOf(MONTH.exec(name)?.[1]!.toLowerCase() ?? "") + 1;
}

function numbersIn(name: string): number[] {
  return (name.match(/\d+/g) ?? []).map(Number);
}
