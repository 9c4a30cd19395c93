import { isObject } from "./faults/wording";

/** A row's cell. A key such as `"constructor"` finds only what the row itself holds. */
export function cellOf(row: unknown, key: string): unknown {
  if (!isObject(row)) return undefined;
  return key in Object.prototype && !Object.hasOwn(row, key) ? undefined : row[key];
}
