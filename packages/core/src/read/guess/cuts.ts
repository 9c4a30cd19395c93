import { cellOf, textOf } from "../../model/rows/row";
import { FLOAT_NOISE } from "../../model/table/sum";
import { numbersOf, type Column, type Table } from "./columns";

/** A column that tells apart several ways to cut up one whole, such as by ward and by district. */
export interface Cuts {
  column: Column;
  /** Its cells, from the one with the most rows. */
  kinds: string[];
}

/** So many rows, in so many columns, are added up. */
const [MOST_ROWS, MOST_FIGURES] = [50_000, 4];
const [MOST_CUTS, FEWEST_PARTS] = [6, 4];
/** The finest cut has so many times the rows of the coarsest. Groups of one size may be meant to be equal. */
const FINER = 1.5;
/** Three cuts or more may differ by this share, where small counts were rounded. */
const ROUNDING = 1e-4;

/** The first column whose cells each add up to the same, though they have unlike numbers of rows. */
export function findCuts({ columns, rows }: Table): Cuts | undefined {
  const figures = columns.filter(({ kind }) => kind === "number").slice(0, MOST_FIGURES);
  for (const column of rows.length > MOST_ROWS ? [] : columns) {
    const { key, kind, filled, distinct } = column;
    if (kind !== "name" || filled < 1 || distinct.size < 2 || distinct.size > MOST_CUTS) continue;
    const places = new Map<string, number[]>();
    rows.forEach((row, i) => {
      const cell = textOf(cellOf(row, key)).trim();
      if (!places.get(cell)?.push(i)) places.set(cell, [i]);
    });
    const cuts = [...places].sort(([, a], [, b]) => b.length - a.length);
    const [most, fewest] = [cuts[0]![1].length, cuts.at(-1)![1].length];
    if (most < Math.max(FEWEST_PARTS, fewest * FINER)) continue;
    const sumsOf = (figure: Column): number[] => {
      const numbers = numbersOf(rows, figure.key);
      return cuts.map(([, some]) => some.reduce((sum, i) => sum + (numbers[i] || 0), 0));
    };
    if (figures.some((figure) => areOneWhole(sumsOf(figure))))
      return { column, kinds: cuts.map(([cell]) => cell) };
  }
  return undefined;
}

/** Round sums agree by design, as shares of 100 and equal budgets do. */
function areOneWhole([whole = 0, ...others]: readonly number[]): boolean {
  const room = others.length > 1 ? ROUNDING : FLOAT_NOISE;
  const isRound = +whole.toPrecision(3) === +whole.toPrecision(10);
  return !isRound && others.every((sum) => Math.abs(sum / whole - 1) <= room);
}
