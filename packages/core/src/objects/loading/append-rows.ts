import { isObject } from "../../base/faults/wording";

/** Old rows and then new ones. Of `{ nodes, links }`, both lists grow, and `keepCount` limits the links. */
export function appendRows(old: unknown, added: unknown, keepCount: boolean): unknown {
  if (isObject(old) && Array.isArray(old.links)) {
    const more = isObject(added) && !Array.isArray(added) ? added : { links: added };
    return {
      ...old,
      nodes: appendRows(old.nodes, more.nodes, false),
      links: appendRows(old.links, more.links, keepCount),
    };
  }
  const [before, after] = [old ?? [], added ?? []].map((rows) => [rows].flat()) as [
    unknown[],
    unknown[],
  ];
  return before.concat(after).slice(keepCount && before.length ? after.length : 0);
}
