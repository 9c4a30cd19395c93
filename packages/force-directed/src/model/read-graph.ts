import type { Field, TreeDataFields, TreeItem } from "@ramify/core";
import {
  checkLimit,
  flagReader,
  isFlowData,
  readTree,
  TREE_ROLES,
  type Fields,
  type ReadOptions,
  type TreeModel,
} from "@ramify/core/internal";
import type { ForceDirectedLinkItem } from "./link-item";
import { branchLinks, crossLinks, distinct } from "./links";
import { readNetwork } from "./read-network";

/** Which key of the rows plays each role. A role that is not mapped uses the key of its own name. */
export type IForceDirectedSeriesDataFields = TreeDataFields & {
  /** An array of the ids of further nodes to link to. */
  linkWith?: Field;
  /** `true` starts the node with its descendants hidden. */
  collapsed?: Field;
  /** `true` keeps forces from moving the node. */
  fixed?: Field;
  /** Where a link row starts. Default: `from`, or else `source`. */
  fromName?: Field;
  /** Where a link row ends. Default: `to`, or else `target`. */
  toName?: Field;
};

const FLAGS = ["collapsed", "fixed", "hiddenInLegend"] as const;
const ROLES = [...TREE_ROLES, "linkWith", "collapsed", "fixed", "fromName", "toName"];

/** A series' data. The nodes of a network are a tree of one level. */
export interface GraphModel {
  tree: TreeModel;
  links: readonly ForceDirectedLinkItem[];
  /** Whether an item's row sets a yes-or-no field. */
  flags(item: TreeItem, role: (typeof FLAGS)[number]): boolean;
}

/** What the readers of trees and of networks give. */
interface Reading {
  model: TreeModel;
  /** Finds roles in the nodes' rows. */
  fields: Fields;
  links?: Iterable<ForceDirectedLinkItem>;
}

/** Reads any tree or network input. */
export function readGraph(
  data: unknown,
  options: ReadOptions & { pathSeparator: string },
): GraphModel {
  const { limits, diagnostics } = options;
  const reading: Reading = isFlowData(data, options.dataFields)
    ? readNetwork(data, options)
    : readTree(data, { ...options, parentValues: "own" });
  const { model: tree, fields } = reading;
  checkLimit(limits, "simulatedNodes", tree.items.length, "nodes to simulate");
  fields.checkRoles(ROLES);

  const links = branchLinks(tree);
  for (const link of distinct(reading.links ?? crossLinks(tree, fields, diagnostics)))
    checkLimit(limits, "links", links.push(link), "links");
  const readers = new Map(FLAGS.map((role) => [role, flagReader(fields, role)]));
  return { tree, links, flags: (item, role) => readers.get(role)!(item.dataContext) };
}
