import { sampleOf } from "../guess/columns";
import { sumsBy, textAt, type LabelColumns, type Line } from "./lines";

type Band = [from: number, to: number];

/** A column with more different names than this is no list of bands. */
const MOST_BANDS = 150;

/** The numbers that a name such as "16-24", "Under 5" or "65 years and over" covers. */
function bandOf(name: string): Band | undefined {
  const text = name
    .toLowerCase()
    .replace(/\b(age[ds]?|years?|yrs|old)\b|,/g, "")
    .trim();
  const [, from, to] = /^(\d{1,3}) *(?:[-–]|to) *(\d{1,3})$/.exec(text) ?? [];
  if (from) return +from < +to! ? [+from, +to!] : undefined;
  const least = /^(\d{1,3}) *(\+|(and|or|&) (over|older|above))$/.exec(text)?.[1];
  if (least) return [+least, Infinity];
  const most = /^(?:under|<) *(\d{1,3})$/.exec(text)?.[1];
  return most ? [0, +most - 1] : undefined;
}

/** The rows of each band that holds another and has no less in it, as "16-64" holds "16-24". */
export function widerBands(lines: readonly Line[], { placing }: LabelColumns): Line[] {
  return placing.flatMap((key) => {
    const names = [...new Set(sampleOf(lines).map(({ row }) => textAt(row, key)))];
    const bands = (names.length > MOST_BANDS ? [] : names).flatMap((name) => {
      const band = bandOf(name);
      return band ? { name, from: band[0], to: band[1] } : [];
    });
    if (bands.length < names.length * 0.6) return [];
    const sums = sumsBy(lines, key);
    const holds = (band: (typeof bands)[0], other: typeof band): boolean =>
      band.from <= other.from &&
      other.to <= band.to &&
      (band.from < other.from || other.to < band.to) &&
      sums.get(band.name)! >= sums.get(other.name)!;
    const wider = bands.filter((band) => bands.some((other) => holds(band, other)));
    const isWider = new Set(wider.map(({ name }) => name));
    return wider.length ? lines.filter(({ row }) => isWider.has(textAt(row, key))) : [];
  });
}
