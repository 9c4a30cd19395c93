// Accounts write the side of an amount behind it, in place of a sign.

const [DEBIT, CREDIT] = [/^(dr|debit)\.?$/i, /^(cr|credit)\.?$/i];
/** Soll and Haben. Either letter by itself is another unit. */
const [SOLL, HABEN] = ["S", "H"];
/** Among plain numbers, "Cr" is as likely to be crores, and "cr" a statistician's flag. */
const UNUSUAL_SIDE = /^[CD]R$/;

/**
 * The sign that each of a column's `units` gives its number, if all of them name a side. Credits are negative
 * beside debits, as in a trial balance. Beside plain numbers, a statement marks only the unusual side.
 */
export function signsOfSides(units: readonly string[], hasPlain: boolean): Map<string, number> {
  const isGerman = units.includes(SOLL) && units.includes(HABEN);
  const debits = units.filter((unit) => DEBIT.test(unit) || (isGerman && unit === SOLL));
  const credits = units.filter((unit) => CREDIT.test(unit) || (isGerman && unit === HABEN));
  const signs = (negative: readonly string[]): Map<string, number> =>
    new Map(units.map((unit) => [unit, negative.includes(unit) ? -1 : 1]));
  if (debits.length + credits.length < units.length) return new Map();
  if (debits.length && credits.length) return signs(credits);
  if (!hasPlain) return signs([]);
  return units.every((unit) => UNUSUAL_SIDE.test(unit)) ? signs(units) : new Map();
}
