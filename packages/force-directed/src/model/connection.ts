import type { FlowLink, Row, TreeItem } from "@ramify/core";
import { clamp, netOf } from "@ramify/core/internal";

/**
 * One link as the data states it: a link row, or an entry of `linkWith`. Several may share a line,
 * and one with an open end, or from a node to itself, has none.
 */
export interface Connection {
  source: TreeItem | undefined;
  target: TreeItem | undefined;
  /** What was read from the link's own row, if it has one. */
  link?: FlowLink;
}

/** What link rows, or `{ nodes, links }`, say beside their nodes. */
export interface Network {
  connections: Connection[];
  /** The nodes that have no value of their own, and so the sum of their links'. */
  summed: ReadonlySet<TreeItem>;
  /** The net of all links. */
  total: number;
}

/** The net of some links' values, if any has one. */
export function netOfLinks(links: Iterable<FlowLink>): number | undefined {
  let value: number | undefined;
  let size = 0;
  for (const link of links) {
    if (link.value !== undefined) value = finite((value ?? 0) + link.value);
    size = finite(size + link.size);
  }
  return value && netOf(value, size);
}

export function finite(sum: number): number {
  return clamp(sum, -Number.MAX_VALUE, Number.MAX_VALUE);
}

/** The rows of some links, with their values. One that passes through a node counts on both sides. */
export function mergedRows(links: readonly FlowLink[]): { rows: Row[]; values: number[] } {
  const rows: Row[] = [];
  const values: number[] = [];
  links.forEach((link) =>
    link.sources.forEach((source) => {
      rows.push(source[0]);
      values.push(source[1]);
    }),
  );
  return { rows, values };
}
