import { countHas, type Diagnostics } from "../rows/diagnostics";
import type { FieldMap, Fields, Reader } from "../rows/fields";
import { idKey, type Row } from "../rows/row";
import { namesTotal } from "../table/total-words";
import { orderPeriods, type Period } from "./order-periods";

/** Any data as one list of rows, and the way back from some of those to data of the same form. */
export interface Listing {
  /** Finds roles in all the rows. */
  fields: Fields;
  /** The rows that belong to periods. */
  rows: readonly Row[];
  /** The index of each row's parent, or -1, where the rows are nested. */
  parents?: readonly number[];
  /** Whether a row with no period may be the parent of others, and so belongs to every period. */
  sharesUndated?: boolean;
  /** The columns that `fillDown` fills. */
  levels: readonly Reader[];
  /** The data that has the rows at some indices. With none, it has all. */
  dataOf(rows: readonly Row[], indices?: readonly number[]): { data: unknown; roles?: FieldMap };
}

/** Some amounts divided into periods, or into panels: by the columns that hold them, or by their rows. */
export interface Split {
  /** In order. */
  names: readonly Period[];
  /** Of a wide table. */
  columns?: readonly Reader[];
  /** Of a long table: the indices of each part's rows, and the column that names the parts. */
  indices?: readonly (readonly number[])[];
  key?: string;
}

export function splitByColumn(columns: readonly Reader[]): Split {
  return { names: columns.map(({ key }, i) => key ?? i + 1), columns };
}

/** Splits a long table. `passes` says which rows a filter keeps, and `unnamed` hears of those that belong to no part. */
export function splitByRow(
  { rows, parents, sharesUndated }: Listing,
  nameOf: Reader,
  passes: readonly boolean[] | undefined,
  unnamed: (index: number) => void,
): Split {
  type Part = { name: Period; indices: number[]; passes?: boolean };
  const [byCell, byKey] = [new Map<unknown, Part>(), new Map<string, Part>()];
  const partOf = (cell: unknown): Part | undefined => {
    const key = idKey(cell);
    if (!key) return undefined;
    const name = typeof cell === "number" || cell instanceof Date ? cell : key;
    if (!byKey.has(key)) byKey.set(key, { name, indices: [] });
    if (typeof cell !== "object") byCell.set(cell, byKey.get(key)!);
    return byKey.get(key);
  };
  const [partsOfRows, common]: [(Part | undefined)[], number[]] = [[], []];
  rows.forEach((row, index) => {
    const cell = nameOf(row);
    const part = byCell.get(cell) ?? partOf(cell) ?? (parents && partsOfRows[parents[index]!]);
    if (parents) partsOfRows.push(part);
    if (part) {
      part.indices.push(index);
      part.passes ||= passes?.[index];
    } else {
      if (sharesUndated) common.push(index);
      if (passes?.[index] !== false) unnamed(index);
    }
  });

  let parts = [...byKey.values()];
  const keys = [...byKey.keys()];
  // A filter may pick parts. And a sum of parts is not one of them.
  const isPart = ({ name }: Part): boolean => !namesTotal(`${name}`, ...keys.slice(0, 1000));
  for (const keeps of [(part: Part) => part.passes, isPart])
    if (parts.some(keeps)) parts = parts.filter(keeps);
  const names = orderPeriods(parts.map(({ name }) => name));
  const indices = names.map((name) =>
    byKey
      .get(idKey(name))!
      .indices.concat(common)
      .sort((a, b) => a - b),
  );
  return { names, indices, key: nameOf.key };
}

export function warnOfUnnamed(
  role: string,
  row: Row,
  index: number,
  diagnostics: Diagnostics,
): void {
  diagnostics.add(
    `no-${role}`,
    row,
    (count) =>
      `${countHas(count)} no ${role} and went uncounted (first: row ${index + 1}). ` +
      `Give each row its ${role}, or set fillDown to true.`,
  );
}
