import { need } from "../optional";
import { cellOf } from "./row";
import type { ReadOptions } from "./values";

type Options = Pick<ReadOptions, "dataFields" | "diagnostics" | "optional">;

const hasList = (data: unknown, key: string): boolean => Array.isArray(cellOf(data, key));

/** Rows that are arrays have no names yet, and a reply may be a pair of facts and rows. */
const isPlainList = (data: unknown): boolean =>
  data == null || (Array.isArray(data) && !data.slice(0, 2).some(Array.isArray));

function isPlainTree(data: unknown, { dataFields: { children = "children" } }: Options): boolean {
  return isPlainList(data) || (typeof children === "string" && hasList(data, children));
}

/** What `findTreeRows` gives. Rows and nested trees need no search. */
export function treeRowsIn(data: unknown, options: Options): unknown {
  if (isPlainTree(data, options)) return data;
  return need(options).findTreeRows(data, options.dataFields, options.diagnostics);
}

/** What `findRows` gives. Nor does `{ nodes, links }` need one. */
export function flowRowsIn(data: unknown, options: Options): unknown {
  const isPlain = hasList(data, "links")
    ? hasList(data, "nodes")
    : !hasList(data, "edges") && isPlainTree(data, options);
  if (isPlain) return data;
  return need(options).findRows(data, options.dataFields, options.diagnostics);
}
