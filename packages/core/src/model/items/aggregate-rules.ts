import type { DataItem } from "../rows/data-item";
import type { Row } from "../rows/row";

export const AGGREGATE_NAMES = [
  "sum",
  "mean",
  "weightedMean",
  "min",
  "max",
  "count",
  "distinct",
] as const;

export type AggregateName = (typeof AGGREGATE_NAMES)[number];

/** How the rows behind a node give it one value: by the name of a rule, or by a function of them. */
export type Aggregate<R extends Row = Row> =
  AggregateName | { of(rows: R[], dataItem: DataItem<R>): unknown }["of"];

/** The aggregate of each field. A function or `"count"` may also go by a new name. */
export type Aggregates<R extends Row = Row> = {
  [Key in keyof R]?: Aggregate<R>;
} & Record<string, Aggregate<R> | undefined>;
