// A wide table has a column for each year, under names that differ in nothing else.

import type { Column } from "./columns";

const YEAR_IN_NAME = /(?<!\d)((19|20)\d\d|(?<=\bfy ?)\d\d)([ /–]?(20)?\d\d)?(?!\d)/g;

/** Of the columns whose names differ only in a year, the latest that is not mostly empty. */
export function latestOfEach(columns: readonly Column[]): Column[] {
  const series = new Map<string, Column[]>();
  for (const column of columns) {
    const stem = stemOf(column);
    if (!series.get(stem)?.push(column)) series.set(stem, [column]);
  }
  return [...series.values()].map((years) => {
    const fullest = years.reduce((most, { filled }) => Math.max(most, filled), 0);
    return years
      .filter(({ filled }) => filled > fullest / 2)
      .reduce((latest, each) => (isLater(each, latest) ? each : latest));
  });
}

/** A column's name without its year. */
export function stemOf({ words }: Pick<Column, "words">): string {
  return words.replace(YEAR_IN_NAME, "#");
}

export function isLater(column: Column, other: Column): boolean {
  return column.words > other.words;
}
