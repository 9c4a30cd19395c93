// Places that hold other places of the same list.

import { sampleOf } from "../guess/columns";
import { knownPlaces } from "../places";
import { nameOf, textAt, type LabelColumns, type Line } from "./lines";
import { largestIn } from "./whole-members";

/** A column with so many countries is a list of them. */
const FEWEST_COUNTRIES = 10;
/** One of these shows that Europe, or a bloc, overlaps even a short list. */
const EUROPEAN = /^(germany|france|italy|spain|netherlands|poland)$/;
const FEWEST_PARTS = 5;
const BLOC = /^(eu[ -]?(\d\d)?\b.{0,16}|euro ?(area|zone).{0,16}|oecd.{0,16}|g(7|20))$/i;
const REGION = /^(africa|asia|europe|european union|americas)$/i;
/** What statistics call their groups of countries. */
const GROUP =
  /\b(income|countries|regions|developed|developing|oecd|euro area|excl(uding)?)\b|\((un|who|wb|fao)\)/i;
/** What is left over holds none of the countries that are listed. */
const REST = /\b(others?|rest|international|emea|apac|latam)\b/i;

/** Whether some rows have a continent or a bloc in a column, which is quick to tell. */
export const namesRegion = (sample: readonly Line[], key: string): boolean =>
  sample.some(({ row }) => REGION.test(textAt(row, key)) || BLOC.test(textAt(row, key)));

/** The rows of regions that stand among countries, if they are large enough to hold some of those. */
export function regionsAmongCountries(lines: readonly Line[], { levels }: LabelColumns): Line[] {
  const sample = sampleOf(lines);
  return levels.flatMap((key) => {
    if (!namesRegion(sample, key)) return [];
    const seen = [...new Set(sample.map(({ row }) => textAt(row, key).toLowerCase()))];
    const { countries, regions } = knownPlaces();
    const isLong = seen.filter((name) => countries.has(name)).length >= FEWEST_COUNTRIES;
    const isRegion = (name: string): boolean =>
      regions.has(name.toLowerCase()) || BLOC.test(name) || (GROUP.test(name) && !REST.test(name));
    const { name } = largestIn(lines, key);
    const holdsOne = /^eu|^oecd|^g\d/i.test(name) && seen.some((each) => EUROPEAN.test(each));
    return isRegion(name) && (isLong || holdsOne)
      ? lines.filter(({ row }) => isRegion(textAt(row, key)))
      : [];
  });
}

/** The row of a country that outweighs all the others, if next to none of those is a country or a region. */
export function countryAmongItsParts(lines: readonly Line[], { levels }: LabelColumns): Line[] {
  if (lines.length <= FEWEST_PARTS) return [];
  const largest = lines.reduce((a, b) => (b.value! > a.value! ? b : a));
  if (largest.value! * 2 < lines.reduce((sum, { value }) => sum + value!, 0) * 0.95) return [];
  if (lines.some((line) => REST.test(nameOf(line, levels)))) return [];
  const { countries, regions } = knownPlaces();
  const isIn = (places: Set<string>, line: Line): boolean =>
    places.has(nameOf(line, levels).toLowerCase());
  // Georgia is a state too.
  const places = lines.filter((line) => isIn(countries, line) || isIn(regions, line));
  return isIn(countries, largest) && places.length <= 1 + lines.length / 20 ? [largest] : [];
}
