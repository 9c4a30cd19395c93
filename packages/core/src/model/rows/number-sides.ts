// Accounts write the side of an amount behind it, in place of a sign.

const [DEBIT, CREDIT] = [/^(dr|debit)\.?$/i, /^(cr|credit)\.?$/i];
/** Soll and Haben. Either letter by itself is another unit. */
const [SOLL, HABEN] = ["S", "H"];
/** Among plain numbers, "Cr" is as likely to be crores, and "cr" a statistician's flag. */
const UNUSUAL_SIDE = /^[CD]R$/;

/**
 * Those of a column's `units` that make a number negative, if all of them name a side. Credits do so
 * beside debits, as in a trial balance. Beside plain numbers, a statement marks only the unusual side.
 */
export function negativeSides(units: string[], hasPlain: boolean): string[] | undefined {
  const isGerman = units.includes(SOLL) && units.includes(HABEN);
  const debits = units.filter((unit) => DEBIT.test(unit) || (isGerman && unit === SOLL));
  const credits = units.filter((unit) => CREDIT.test(unit) || (isGerman && unit === HABEN));
  if (!units.length || debits.length + credits.length < units.length) return undefined;
  if (debits.length && credits.length) return credits;
  if (!hasPlain) return [];
  return units.every((unit) => UNUSUAL_SIDE.test(unit)) ? units : undefined;
}
