import type { Row } from "@ramify/core";
import { isObject, isRecord, quote } from "@ramify/core/internal";
import { damaged } from "../reading";

/** Whether a value is an array of objects, perhaps of none. */
export function isRowList(value: unknown): value is Row[] {
  return Array.isArray(value) && value.every(isRecord);
}

export const listIn = (value: unknown): Row[] => (isRowList(value) ? value : []);

export function isScalar(value: unknown): boolean {
  return !isObject(value);
}

/** Whether a key reads like one that a programmer gave a field, rather than like a name in the data. */
export function isFieldName(key: string): boolean {
  return /^[a-z]\w*$/.test(key);
}

/** A size that a program wrote into a `kind` of file. */
export function amountIn(value: unknown, kind: string): number {
  if (typeof value === "number" && value >= 0 && value < Infinity) return value;
  throw damaged(kind, `${quote(value)} is no size`);
}
