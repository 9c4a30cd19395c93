import { numberColumn, type Row } from "@ramify/core";
import {
  cellOf,
  Diagnostics,
  Fields,
  isEmpty,
  isRecord,
  matchKey,
  setCell,
  textOf,
} from "@ramify/core/internal";
import { addUses, type FieldUses } from "./field-uses";
import type { Holder } from "./holder";

/** A row, and the value that it gives its node or link. */
export type Source = readonly [row: Row, value: number];

/** Makes one cell of the cells of some rows that add up. */
type Merge = (sources: readonly Source[]) => unknown;

/** An item answers these itself, even if the rows have such a column. */
const OF_ANY_ITEM = ["name", "value", "id", "color", "category"];
const OF_TREE_ITEM = ["level", "path", "parent", "parentName", "percent", "percentOfTotal"];
const THROUGH_AN_ITEM = /^(from\.|to\.|(parent\.)+dataContext\.)/;

/** The columns of the rewritten rows: those that the picture takes from the data, and new ones for the roles. */
export class Columns {
  readonly fields: Fields;
  /** The fields that placeholders read, each with the parts of its cells that they show. */
  readonly shown = new Map<string, string[][]>();
  readonly dataFields: Row = {};
  private readonly merges = new Map<string, Merge>();
  private readonly bound = new Set<string>();
  private readonly taken: string[];

  /** `roles` are those whose cells pass through as they are. */
  constructor(holder: Holder, uses: FieldUses, roles: readonly string[]) {
    const { component, contents, tree } = holder;
    const mapping = component.pipeline.input!.options.dataFields;
    const fields = (this.fields = new Fields(mapping, contents.rows, new Diagnostics()));
    const isAggregate = (key: string): boolean => !!component.pipeline.ledger.aggregateOf(key);
    const has = (key: string): boolean => fields.keys.includes(key);

    for (const key of [...uses.bound].filter(has)) {
      this.bound.add(key);
      for (const cell of new Set(contents.rows.map((row) => cellOf(row, key)))) addUses(cell, uses);
    }
    for (const role of [...roles, "url"]) {
      const key = this.keyOf(role, role === "url" ? [] : [role]);
      if (key === undefined) continue;
      this.dataFields[role] = key;
      if (role === "url") this.merges.set(key, agreed(key, []));
      else this.bound.add(key);
    }

    const builtIn = [...OF_ANY_ITEM, ...(tree ? OF_TREE_ITEM : ["fromName", "toName"])];
    for (const given of uses.placeholders) {
      const path = has(given) ? given : given.replace(THROUGH_AN_ITEM, "");
      const [key = "", ...steps] = has(path) || isAggregate(path) ? [path] : path.split(".");
      if (builtIn.includes(key) || !(has(key) || isAggregate(key))) continue;
      this.shown.set(key, [...(this.shown.get(key) ?? []), steps]);
    }
    for (const [key, paths] of this.shown)
      if (!isAggregate(key)) this.merges.set(key, agreed(key, paths));

    for (const name of uses.heat) {
      const key = name === "value" || isAggregate(name) ? undefined : matchKey(fields.keys, name);
      if (key !== undefined) this.merges.set(key, weighted(key, holder));
    }
    this.taken = [...this.merges.keys(), ...this.bound];
  }

  /** The column of the data that plays a role, if one does. */
  keyOf(role: string, defaults?: readonly string[]): string | undefined {
    return this.fields.reader(role, defaults)?.key;
  }

  /** A name that no other column has. */
  free(wanted: string): string {
    let name = wanted;
    while (matchKey(this.taken, name) !== undefined) name += "_";
    this.taken.push(name);
    return name;
  }

  /** Gives a role a column of its own, under the name that it had if that is free. */
  forRole(role: string, fallback = role, defaults?: readonly string[]): string {
    return (this.dataFields[role] = this.free(this.keyOf(role, defaults) ?? fallback));
  }

  /** Keeps the names of columns that are written as the data has them. */
  reserve(keys: readonly string[]): void {
    this.taken.push(...keys);
  }

  /** One row for some that add up. Bindings read an item's `first` row, and no other. */
  rowFor(sources: readonly Source[], first: Row | undefined): Row {
    const row: Row = {};
    for (const [key, merge] of sources.length ? this.merges : []) put(row, key, merge(sources));
    for (const key of first ? this.bound : []) put(row, key, cellOf(first, key));
    return row;
  }
}

/** Writes a cell, unless it is missing. */
export function put(row: Row, key: string | undefined, cell: unknown): void {
  if (key !== undefined && cell != null && cell !== "") setCell(row, key, cell);
}

/** A placeholder shows a cell only if all the rows have the same. */
function agreed(key: string, paths: readonly string[][]): Merge {
  const wording = (cell: unknown): string =>
    isRecord(cell) || Array.isArray(cell) ? JSON.stringify(cell) : textOf(cell).trim();
  return (sources) => {
    const cell = cellOf(sources[0]![0], key);
    const said = sources.length > 1 && wording(cell);
    if (said !== false && sources.some(([row]) => wording(cellOf(row, key)) !== said)) return;
    return partsOf(cell, paths);
  };
}

/** Of a cell that is an object, only what some paths lead to. */
export function partsOf(cell: unknown, paths: readonly string[][]): unknown {
  if (typeof cell !== "object" || !cell || cell instanceof Date) return cell;
  const kept: Row = Array.isArray(cell) ? [] : {};
  const listsAll = Array.isArray(cell) && paths.some((path) => !path.length);
  for (const [key, inner] of Object.entries(cell)) {
    const rest = paths.flatMap(([head, ...tail]) => (head === key ? [tail] : []));
    if (rest.length || listsAll) setCell(kept, key, partsOf(inner, rest));
  }
  return kept;
}

/** A heat rule takes the mean of the rows' numbers, weighted by their values. */
function weighted(key: string, { component, contents }: Holder): Merge {
  const { read } = numberColumn(
    contents.rows.map((row) => cellOf(row, key)),
    component.pipeline.input!.options.numberHints,
  );
  return (sources) => {
    const all = sources.filter(([row]) => Number.isFinite(read(cellOf(row, key))));
    const [cell] = all.map(([row]) => cellOf(row, key));
    if (isEmpty(cell) || all.every(([row]) => cellOf(row, key) === cell)) return cell;
    const total = all.reduce((sum, [, value]) => sum + Math.abs(value), 0);
    const shareOf = (value: number): number => (total ? Math.abs(value) / total : 1 / all.length);
    return all.reduce((sum, [row, value]) => sum + read(cellOf(row, key))! * shareOf(value), 0);
  };
}

/** Some rows in groups, each in the order of its first row. */
export function grouped<T>(entries: Iterable<T>, keyOf: (entry: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}

/** The net of some values. What is left of large ones that cancel is rounding, and counts as nothing. */
export function netOf(values: readonly number[]): number {
  const net = values.reduce((sum, value) => sum + value, 0);
  const gross = values.reduce((sum, value) => sum + Math.abs(value), 0);
  if (!Number.isFinite(net)) return Math.sign(net) * Number.MAX_VALUE;
  return Math.abs(net) < gross * 1e-14 ? 0 : net;
}
