import type { Row } from "@ramify/core";
import { setCell } from "@ramify/core/internal";
import type { Reading } from "../reading";

/** An attribute that a graph file declares for its nodes or its edges. */
export interface Declared {
  name: string;
  type?: string;
  /** The text that stands for a value that is not given. */
  fallback?: string;
}

/** These say what a row is, so an attribute of the same name must not replace them. */
const STRUCTURE = ["id", "source", "target"];

/** Gives a row an attribute's value, as a number or a flag if it is declared as one. */
export function setAttribute(row: Row, { name, type = "" }: Declared, source: string): void {
  const text = source.trim();
  if (!text) return;
  const isNumber = /^(int|integer|long|short|float|double)$/.test(type) && Number.isFinite(+text);
  const value = isNumber ? +text : type === "boolean" ? /^(true|1)$/i.test(text) : text;
  setCell(row, STRUCTURE.includes(name) && name in row ? `${name} attribute` : name, value);
}

/** Gives each row the declared defaults that it has no value for. */
export function fillDefaults(rows: Row[], declared: Iterable<Declared>, reading: Reading): void {
  for (const attribute of declared) {
    if (attribute.fallback === undefined) continue;
    reading.countCells(rows.length);
    for (const row of rows)
      if (!Object.hasOwn(row, attribute.name)) setAttribute(row, attribute, attribute.fallback);
  }
}
