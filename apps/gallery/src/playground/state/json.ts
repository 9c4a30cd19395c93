import type { Row } from "@ramify/charts";
import { cellOf, isRecord } from "@ramify/core/internal";

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The value under some keys, which are joined by points. */
export function valueAt(root: unknown, path: string): unknown {
  return path.split(".").reduce((at, key) => (isRecord(at) ? cellOf(at, key) : undefined), root);
}

/** A copy with another value under some keys. `undefined` removes it, and each object that this empties. */
export function withValue<T extends object>(root: T, path: string, value: unknown): T {
  const [key = "", ...rest] = path.split(".");
  const below = cellOf(root as Row, key);
  const inner = rest.length && withValue(isRecord(below) ? below : {}, rest.join("."), value);
  const next = !inner ? value : Object.keys(inner).length ? inner : undefined;
  return next === undefined ? without(root, [key]) : { ...root, [key]: next };
}

export function without<T extends object>(object: T, keys: readonly string[]): T {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T;
}

/** Lays one object over another. Objects merge, and anything else replaces. */
export function overlaid(below: Row, above: Row): Row {
  const merged = new Map(Object.entries(below));
  for (const [key, value] of Object.entries(above)) {
    const under = merged.get(key);
    merged.set(key, isRecord(under) && isRecord(value) ? overlaid(under, value) : value);
  }
  return Object.fromEntries(merged);
}

export function withoutNulls(object: Row): Row {
  const entries = Object.entries(object).filter(([, value]) => value != null);
  return Object.fromEntries(entries.map(([k, v]) => [k, isRecord(v) ? withoutNulls(v) : v]));
}

/** What to lay over one object to get another, with `null` for each key that went. */
export function difference(before: Row, after: Row): Row {
  const changes = Object.keys({ ...before, ...after }).flatMap((key) => {
    const [old, next] = [cellOf(before, key), cellOf(after, key)];
    if (!isRecord(old) || !isRecord(next)) return isSame(old, next) ? [] : [[key, next ?? null]];
    const inner = difference(old, next);
    return Object.keys(inner).length ? [[key, inner]] : [];
  });
  return Object.fromEntries(changes);
}
