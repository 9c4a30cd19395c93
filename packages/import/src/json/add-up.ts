import type { Row } from "@ramify/core";
import { textOf } from "@ramify/core/internal";

/** Turns each parent's own value into its total. Says whether any parent had one. */
export function addUp(rows: Row[]): boolean {
  if (!rows.some(({ value }) => value != null)) return false;
  const byId = new Map(rows.toReversed().map((row) => [textOf(row.id), row]));
  const parentOf = ({ parent }: Row): Row | undefined =>
    textOf(parent) ? byId.get(textOf(parent)) : undefined;
  const waiting = new Map<Row | undefined, number>();
  for (const row of rows) waiting.set(parentOf(row), (waiting.get(parentOf(row)) ?? 0) + 1);
  const hadValues = rows.some((row) => waiting.has(row) && amountOf(row));

  const complete = rows.filter((row) => !waiting.has(row));
  for (const row of complete) {
    const parent = parentOf(row);
    if (!parent) continue;
    parent.value = amountOf(parent) + amountOf(row);
    waiting.set(parent, waiting.get(parent)! - 1);
    if (!waiting.get(parent)) complete.push(parent);
  }
  return hadValues;
}

/** Plotly draws nothing for a negative value. */
const amountOf = ({ value }: Row): number => Math.max(0, Number(textOf(value)) || 0);
