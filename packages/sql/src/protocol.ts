import type { Journeys } from "@ramify/core";

type SqlCell = string | number | boolean | Date | null;

/**
 * Picks cells of one column by their value, in its own type: one name, any of a list, or all but some. `null` and `""`
 * pick NULL and empty text, and so does `"(blank)"` outside a list.
 */
export type SqlKey = SqlCell | readonly SqlCell[] | { except: readonly SqlCell[] };

/** Bounds on a column, compared in its own type. Give a date as ISO text or a `Date`. */
export type SqlRange = Partial<Record<"gt" | "gte" | "lt" | "lte", string | number | Date>>;

/** Picks rows. All the columns of an object must match, all of an array, and any one of `$or`. */
export type SqlFilter =
  | { readonly [column: string]: SqlKey | SqlRange | undefined }
  | { readonly $or: readonly SqlFilter[] }
  | readonly SqlFilter[];

/** What becomes of a leaf or a link whose rows have a negative net, as in a chart. */
export type NegativeValues = "absolute" | "omit";

/** The numbers of a group of rows. */
export interface Measured {
  /** The net of their values. */
  value: number;
  /** The room that they take, where leaves or links of both signs make that more than the net's own. */
  magnitude?: number;
  /** How many rows add nothing, if any: their value is not finite, or `"omit"` left out their leaf or link. */
  omitted?: number;
  /** Set if `"omit"` left out all of them. A chart has no item for it. */
  isOmitted?: true;
  /** The source's `aggregates`. */
  [aggregate: string]: unknown;
}

export interface Named {
  name: string;
  /** What picks its rows, where its name does not: for any "Other", and for a name stored untidily. */
  key?: readonly string[] | { except: readonly string[] };
}

/** One child of a node. The path to its own children ends in `key ?? name`. */
export interface SqlChild extends Named, Measured {
  hasChildren: boolean;
}

export interface SqlNode extends Named {
  id: string;
  /** Its stage, from 0. Shared nodes have none. */
  column?: number;
}

export interface SqlLink extends Measured {
  /** The `id` of a node. */
  from: string;
  to: string;
}

/** A flow, in the form that a chart takes as `data`. */
export interface SqlLinks {
  nodes: SqlNode[];
  links: SqlLink[];
}

/** What a handler answers. */
export type Reply =
  Journeys | ({ levels: readonly string[] } & ({ children: SqlChild[] } | SqlLinks));

export const BLANK = "(blank)";
export const OTHER = "Other";

export function isOther(row: Named): boolean {
  return !!row.key && "except" in row.key;
}

export function isBlank({ name, key }: Named): boolean {
  return name === BLANK && !(Array.isArray(key) && key[0].trim());
}

/** What tells a node from its siblings in an id. A name is escaped, so none starts with `#`. */
export function idStep(row: Named): string {
  if (isOther(row)) return "#other";
  return isBlank(row) ? "#blank" : row.name.normalize().replace(/[\\/#→]/g, "\\$&");
}
