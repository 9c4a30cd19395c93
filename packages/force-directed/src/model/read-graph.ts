import type { Field, Row, TreeDataFields, TreeItem } from "@ramify/core";
import {
  checkLimit,
  crossLinks,
  findRows,
  flagReader,
  isFlowData,
  readTree,
  TREE_ROLES,
  type Contents,
  type Fields,
  type ReadOptions,
  type TreeModel,
} from "@ramify/core/internal";
import type { Connection } from "./connection";
import type { ForceDirectedLinkItem } from "./link-item";
import { branchLinks, linesOf } from "./links";
import { readNetwork } from "./read-network";

/** Which key of the rows plays each role. A role that is not mapped uses the key of its own name. */
export type IForceDirectedSeriesDataFields<R extends Row = Row> = TreeDataFields<R> & {
  /** An array of the ids of further nodes to link to. */
  linkWith?: Field<R>;
  /** `true` starts the node with its descendants hidden. */
  collapsed?: Field<R>;
  /** `true` keeps forces from moving the node. */
  fixed?: Field<R>;
  /** Where a link row starts. Default: `from`, or else `source`. */
  fromName?: Field<R>;
  /** Where a link row ends. Default: `to`, or else `target`. */
  toName?: Field<R>;
};

const FLAGS = ["collapsed", "fixed", "hiddenInLegend"] as const;
const ROLES = [...TREE_ROLES, "linkWith", "collapsed", "fixed", "fromName", "toName"];

/** A series' data. The nodes of a network are a tree of one level. */
export interface GraphModel {
  tree: TreeModel;
  /** The lines. */
  links: readonly ForceDirectedLinkItem[];
  /** The links that the data states beside its branches, in row order. */
  connections: readonly Connection[];
  /** Whether an item's row sets a yes-or-no field. */
  flags(item: TreeItem, role: (typeof FLAGS)[number]): boolean;
}

/** What the readers of trees and of networks give. */
interface Reading {
  model: TreeModel;
  /** Finds roles in the nodes' rows. */
  fields: Fields;
  connections?: Connection[];
}

/** Reads any tree or network input. */
export function readGraph(
  given: unknown,
  options: ReadOptions & { pathSeparator: string },
): GraphModel {
  const { limits, diagnostics } = options;
  const data = findRows(given, options.dataFields, diagnostics);
  const reading: Reading = isFlowData(data, options.dataFields)
    ? readNetwork(data, options)
    : readTree(data, { ...options, parentValues: "own" });
  const { model: tree, fields } = reading;
  checkLimit(limits, "simulatedNodes", tree.items.length, "nodes to simulate");
  fields.checkRoles(ROLES);

  const connections = reading.connections ?? [...crossLinks(tree, fields, diagnostics)];
  const lines = linesOf(connections);
  const links = [...branchLinks(tree), ...lines];
  if (lines.length) checkLimit(limits, "links", links.length, "links");
  const readers = new Map(FLAGS.map((role) => [role, flagReader(fields, role)]));
  return { tree, links, connections, flags: (item, role) => readers.get(role)!(item.dataContext) };
}

/** The nodes and the lines. */
export function contentsOf({ tree, links }: GraphModel): Contents {
  let lines: Map<string, ForceDirectedLinkItem> | undefined;
  return {
    rows: tree.rows,
    categories: tree.categories,
    everything: [...tree.everything, ...links],
    byId: (id) =>
      tree.byId(id) ?? (lines ??= new Map(links.map((link) => [link.id, link]))).get(id),
  };
}
