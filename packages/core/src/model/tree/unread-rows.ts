import { isObject, quote } from "../../base/faults/wording";
import type { Diagnostics } from "../rows/diagnostics";
import { matchKey, type Fields } from "../rows/fields";
import { warnOfUnreadAmounts } from "../rows/unread-amounts";
import type { ReadOptions } from "../rows/values";
import type { TreeShape } from "./tree-shape";

/** Warns where rows that are being counted seem to hold more than was read. */
export function warnOfUnreadRows(
  fields: Fields,
  shape: TreeShape,
  options: ReadOptions & { omitsEmpty?: boolean },
): void {
  if (shape === "list") warnOfInnerRows(fields, options.diagnostics);
  // A chart that gives every node the same room has no use for amounts.
  if (options.omitsEmpty !== false) warnOfUnreadAmounts(fields, options);
}

/**
 * Rows with no value may hold their data further in: as a list of rows, in a tree whose `children` role
 * was not mapped, or as one object, as in GraphQL's edges and Cytoscape's elements.
 */
function warnOfInnerRows(fields: Fields, diagnostics: Diagnostics): void {
  const [row = {}] = fields.rows;
  const isNamed = fields.quietly().reader("name");
  const cells = Object.entries(row);
  const list = cells.find(([, cell]) => Array.isArray(cell) && isObject(cell[0]));
  const wrapped = isNamed ? undefined : cells.find(([, cell]) => isLikeRow(cell));
  if (list) {
    diagnostics.add(
      "unread-rows",
      row,
      () => `The rows under ${quote(list[0])} were not read. Name that key in dataFields.children.`,
    );
  } else if (wrapped) {
    diagnostics.add(
      "unread-rows",
      row,
      () => `The fields under ${quote(wrapped[0])} were not read. Give those objects as the rows.`,
    );
  }
}

function isLikeRow(cell: unknown): boolean {
  return (
    isObject(cell) && ["name", "value", "id"].some((role) => matchKey(Object.keys(cell), role))
  );
}
