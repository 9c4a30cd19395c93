import { Fields, rowsOf } from "../rows/fields";
import { treeRowsIn } from "../rows/rows-in";
import type { Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import type { Listing } from "../time/split";
import { flatten } from "./read-nested";
import { shapeOf } from "./tree-shape";

/** Lists the rows of any tree input, so that they can be split by period. */
export function listTree(data: unknown, options: ReadOptions): Listing {
  const { dataFields, diagnostics, pathSeparator = "/" } = options;
  const top = rowsOf(treeRowsIn(data, options), diagnostics);
  const fields = new Fields(dataFields, top, diagnostics);
  const shape = shapeOf(fields.quietly(), pathSeparator);
  if (shape !== "nested") {
    return {
      fields,
      rows: top,
      sharesUndated: shape === "parent" || shape === "outline",
      levels:
        shape === "list"
          ? [fields.quietly().reader("name") ?? []].flat()
          : fields.readers("levels"),
      dataOf: (rows, indices) => ({ data: indices?.map((i) => rows[i]) ?? rows }),
    };
  }

  const { rows, parents = [] } = flatten(top, fields.reader("children")!, options);
  const dataOf: Listing["dataOf"] = (_, indices) => {
    if (!indices) return { data: top };
    const kept = new Set<number>();
    for (const index of indices)
      for (let i = index; i >= 0 && !kept.has(i); i = parents[i]!) kept.add(i);
    const families = new Map<number, Row[]>([[-1, []]]);
    for (const i of [...kept].sort((a, b) => a - b))
      if (!families.get(parents[i]!)?.push(rows[i]!)) families.set(parents[i]!, [rows[i]!]);
    const byRow = new Map([...families].map(([i, family]) => [rows[i], family]));
    return { data: families.get(-1), roles: { children: (row: Row) => byRow.get(row) } };
  };
  return { fields: new Fields(dataFields, rows, diagnostics), rows, parents, levels: [], dataOf };
}
