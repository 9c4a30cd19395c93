import { isObject } from "../../../base/faults/wording";
import type { FieldMap } from "../../../model/rows/fields";
import { findRows } from "../../../model/rows/find-rows";

/** Old rows and then new ones. Of `{ nodes, links }`, both lists grow, and `keepCount` limits the links. */
export function appendRows(
  old: unknown,
  added: unknown,
  dataFields: FieldMap,
  keepCount: boolean,
): unknown {
  return append(findRows(old, dataFields), findRows(added, dataFields), keepCount);
}

function append(old: unknown, added: unknown, keepCount: boolean): unknown {
  if (isObject(old) && Array.isArray(old.links)) {
    const more = isObject(added) && !Array.isArray(added) ? added : { links: added };
    return {
      ...old,
      nodes: append(old.nodes, more.nodes, false),
      links: append(old.links, more.links, keepCount),
    };
  }
  const [before, after] = [old ?? [], added ?? []].map((rows) => [rows].flat()) as [
    unknown[],
    unknown[],
  ];
  return before.concat(after).slice(keepCount && before.length ? after.length : 0);
}
