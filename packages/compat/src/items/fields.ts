import { Component, DataItem, HierarchyChart, type Row } from "@ramify/core";
import { FlowChart, isObject, keeperOf, TREE_ROLES, type TimeOptions } from "@ramify/core/internal";
import { attached, override } from "../extend";

const ROLES = {
  flow: ["fromName", "toName", "value", "color", "hiddenInLegend", "levels"],
  tree: [...TREE_ROLES],
  force: [...TREE_ROLES, "linkWith", "collapsed", "fixed", "fromName", "toName"],
};
/** Left unmapped, a key of such a name would shape the data, which these programs do not expect. */
const SHAPING = ["parent", "path"];
const NOTHING = (): undefined => undefined;

/** The values that a program has given to roles of its rows, which stay as they are. */
function editsOf(component: object): Map<string, WeakMap<Row, unknown>> {
  return attached(component, "edits", () => new Map());
}

export function cellIn(row: Row, fields: Record<string, unknown>, role: string): unknown {
  const field = fields[role] ?? role;
  return typeof field === "function" ? field(row) : row[field as string];
}

/** What an item's row says for a role, with any edit. */
export function cellFor(item: DataItem, role: string): unknown {
  const row = item.dataContext;
  return row && cellIn(row, componentOf(item)!.mergedRecord("dataFields"), role);
}

export function editedCell(item: DataItem, role: string): unknown {
  return editsOf(componentOf(item)!).get(role)?.get(item.dataContext!);
}

/** Has an item's row count as if it had another cell for a role. */
export function editCell(item: DataItem, role: string, value: unknown): void {
  const [component, row] = [componentOf(item)!, item.dataContext];
  const edits = editsOf(component);
  if (row) edits.set(role, (edits.get(role) ?? new WeakMap()).set(row, value));
  component.update();
}

/** The keys of all rows, at any depth. */
function keysIn(data: unknown): Set<string> {
  const keys = new Set<string>();
  const lists = new Set<unknown[]>([Array.isArray(data) ? data : [data]]);
  const visit = (row: unknown): void => {
    if (Array.isArray(row)) lists.add(row);
    if (!isObject(row)) return;
    for (const key in row) {
      if (row[key] !== undefined) keys.add(key);
      if (Array.isArray(row[key])) lists.add(row[key]);
    }
  };
  for (const list of lists) list.forEach(visit);
  return keys;
}

/** A program may map roles of its own, and keys that no row has. Only where that leaves nothing to draw is it a fault. */
function withSoundFields(component: Component, options: TimeOptions): TimeOptions {
  const keys = keysIn(component.data);
  const family =
    component instanceof FlowChart
      ? "flow"
      : component instanceof HierarchyChart
        ? "tree"
        : "force";
  const isSound = ([role, field]: [string, unknown]): boolean =>
    ROLES[family].includes(role) &&
    !!field &&
    (typeof field !== "string" ||
      keys.has(field) ||
      (family !== "force" && /^(value|fromName)$/.test(role)));
  const given = { name: options.dataFields.category, ...options.dataFields };
  const dataFields = Object.fromEntries(Object.entries(given).filter(isSound));
  const isShaped =
    family === "flow" || ["children", "levels", ...SHAPING].some((role) => dataFields[role]);
  const hasChildren =
    keys.has("children") && !Object.values(component.dataFields).includes("children");
  if (!isShaped && !hasChildren && [...SHAPING, "children"].some((key) => keys.has(key)))
    dataFields.children = NOTHING;
  return { ...options, dataFields };
}

override(Component, (Base) => {
  abstract class Ours extends Base {
    override mergedRecord(key: string): Record<string, unknown> {
      const fields = super.mergedRecord(key);
      if (key !== "dataFields") return fields;
      // A program's `row[["name"]]` finds the key too.
      for (const [role, field] of Object.entries(fields))
        if (role !== "levels" && Array.isArray(field) && field.length === 1)
          fields[role] = field[0];
      for (const [role, cells] of editsOf(this)) {
        const field = (fields[role] ?? role) as string;
        fields[role] = (row: Row) => cells.get(row) ?? row[field];
      }
      return fields;
    }

    override readOptionsFrom(options: TimeOptions): TimeOptions {
      return withSoundFields(this, super.readOptionsFrom(options));
    }
  }
  return Ours;
});

/** The chart or the series whose data has an item. */
export function componentOf(item: DataItem): Component | undefined {
  return keeperOf(item) as Component | undefined;
}
