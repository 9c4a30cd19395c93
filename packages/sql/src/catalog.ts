import type { ColumnType } from "./column-type";
import type { SqlOptions } from "./options";

/** How long a column's type is trusted, in milliseconds. A table may be altered under a running server. */
const LIFETIME = 60_000;

interface Entry {
  types: Map<string, ColumnType>;
  expires: number;
}

/** By `run`, since a server that gives each user a `where` makes a source for each request. */
const catalogs = new WeakMap<object, Map<string, Entry>>();

/** The types of a table's columns that are known so far. What is set in the map is kept. */
export function knownTypes({ run, table }: SqlOptions): Map<string, ColumnType> {
  const tables = catalogs.get(run) ?? new Map<string, Entry>();
  catalogs.set(run, tables);
  const [key, now] = [JSON.stringify(table), Date.now()];
  for (const [each, { expires }] of tables) if (expires <= now) tables.delete(each);
  if (!tables.has(key)) tables.set(key, { types: new Map(), expires: now + LIFETIME });
  return tables.get(key)!.types;
}
