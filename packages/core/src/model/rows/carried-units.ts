import type { Unit } from "../../base/unit";
import type { Row } from "./row";

/** The rows stay plain numbers for the user, so what their cells once said is kept beside them. */
const carried = new WeakMap<Row, Record<string, Unit | undefined>>();

/** Notes the units that the columns of a file's rows had before their text became numbers. */
export function carryUnits(rows: readonly Row[], units: Record<string, Unit | undefined>): void {
  if (Object.values(units).some(Boolean)) for (const row of rows) carried.set(row, units);
}

/** Passes the units of some rows on to copies of them. */
export function keepUnits(rows: readonly Row[], copies: readonly Row[]): void {
  carryUnits(copies, carried.get(rows[0]!) ?? {});
}

export function carriedUnit(rows: readonly Row[], key: string): Unit | undefined {
  const row = rows.find((each) => carried.has(each));
  return row && carried.get(row)![key];
}
