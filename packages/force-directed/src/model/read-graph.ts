import type { Field, Row, TreeDataFields, TreeItem } from "@ramify/core";
import {
  cellOf,
  checkLimit,
  crossLinks,
  Diagnostics,
  flagReader,
  flowRowsIn,
  isEmpty,
  isFlowData,
  readTree,
  TREE_ROLES,
  type Fields,
  compareTrees,
  listFlow,
  listTree,
  readOverTime,
  TreeSurvey,
  type Comparison,
  type ReadOptions,
  type TimeOptions,
  type TreeModel,
} from "@ramify/core/internal";
import type { Network } from "./connection";
import { branchLinks, linesOf } from "./links";
import type { ForceDirectedLinkItem } from "./link-item";
import { readNetwork } from "./read-network";
import { clustersOf } from "./clusters";
import { communities, nameCommunities } from "./communities";
import { CROWD, GraphModel } from "./graph-model";

/** Which key of the rows plays each role. A role that is not mapped uses the key of its own name. */
export type ForceDirectedDataFields<R extends Row = Row> = TreeDataFields<R> & {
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

/** A smaller network has no groups to speak of, unless they are asked for. */
const FEWEST_GROUPED = 12;

/** What the readers of trees and of networks give. */
interface Reading {
  model: TreeModel;
  /** Finds roles in the nodes' rows. */
  fields: Fields;
  network?: Network;
}

type GraphOptions = TimeOptions & {
  pathSeparator: string;
  directed: boolean;
  colorsGroups: boolean;
  clusterBy: Field | undefined;
  /** Whether a large model may be left `unfinished`. */
  mayPause: boolean;
};

/** Reads any tree or network input. */
export function readGraph(given: unknown, options: GraphOptions): GraphModel {
  const { model, timing } = readOverTime(given, options, {
    list: listGraph,
    read: (data, settings) => ({ model: readAmounts(data, settings as GraphOptions) }),
    compare: (now, earlier, comparison) =>
      compareGraphs(now, earlier, comparison, options.directed),
    survey: () => new TreeSurvey<GraphModel>(({ tree }) => tree.root),
  });
  return Object.assign(model, { timing });
}

function listGraph(data: unknown, options: ReadOptions): ReturnType<typeof listTree> {
  const rows = flowRowsIn(data, { ...options, diagnostics: new Diagnostics() });
  return (isFlowData(rows, options.dataFields) ? listFlow : listTree)(data, options);
}

/** A line is compared by the amount of its own rows. One that has none is not compared. */
function compareGraphs(
  now: GraphModel,
  earlier: GraphModel,
  comparison: Comparison,
  directed: boolean,
): void {
  compareTrees(now.tree.root, earlier.tree.root, comparison);
  const keyOf = ({ source, target }: ForceDirectedLinkItem): string =>
    JSON.stringify(directed ? [source.id, target.id] : [source.id, target.id].sort());
  const lines = new Map(now.links.map((line) => [keyOf(line), line]));
  for (const before of earlier.links) {
    const line = lines.get(keyOf(before));
    if (line && before.linkValue !== undefined) comparison.pair(line, [before]);
    if (!before.linkSize || line?.linkSize) continue;
    for (const end of new Set([before.source, before.target]))
      comparison.lose(now.tree.match(end), before);
  }
  for (const line of now.links)
    if (line.linkValue === undefined && !comparison.counterpartsOf(line).length)
      line.comparison = undefined;
}

/** Reads rows that have one amount each. */
function readAmounts(given: unknown, options: GraphOptions): GraphModel {
  const { limits, diagnostics } = options;
  const data = flowRowsIn(given, options);
  const isFlow = isFlowData(data, options.dataFields);
  const read = (colorBy: Field | undefined): Reading =>
    isFlow
      ? readNetwork(data, { ...options, colorBy })
      : readTree(data, { ...options, colorBy, parentValues: "own" });
  const { clusterBy } = options;
  const isAutomatic = options.colorsGroups && !options.colorBy && (isFlow || !!clusterBy);
  const colorBy = isAutomatic
    ? (clusterBy ?? (hasGroups(data) ? "group" : undefined))
    : options.colorBy;
  const byCommunity = colorBy === communities();
  // A field that is missing is to be reported as that of `clusterBy`.
  const isByCluster = isAutomatic && !!clusterBy;
  const reading = read(byCommunity || isByCluster ? undefined : colorBy);
  const { model: tree, fields } = reading;
  checkLimit(limits, "simulatedNodes", tree.items.length, "nodes to simulate");
  fields.checkRoles(ROLES);

  const connections = reading.network?.connections ?? [...crossLinks(tree, fields, diagnostics)];
  const lines = linesOf(connections, options.directed);
  const links = [...branchLinks(tree), ...lines];
  if (lines.length) checkLimit(limits, "links", links.length, "links");
  const readers = new Map(FLAGS.map((role) => [role, flagReader(fields, role)]));
  const model = new GraphModel(
    tree,
    links,
    connections,
    (item, role) => readers.get(role)!(item.dataContext),
    reading.network,
  );
  const clusterReader =
    clusterBy && clusterBy !== communities() && fields.readerFor("clusterBy", clusterBy);
  if (clusterReader) model.clusters = clustersOf(tree, clusterReader);
  const other = options.translate("Other");
  const hasRowColors = isAutomatic && tree.items.some((item) => item.rowColor);
  if (hasRowColors) uncategorize(tree);
  else if (isByCluster && model.clusters) categorizeBy(tree, model.clusters, other);

  const hasManyPlain = isFlow && !tree.categories && tree.items.length >= FEWEST_GROUPED;
  const colors = !hasRowColors && (byCommunity || (isAutomatic && hasManyPlain));
  model.unfinished = (function* () {
    if (!colors && clusterBy !== communities()) return;
    const names = nameCommunities(yield* model.communities(), (item) => model.linksOf(item).length);
    if (clusterBy === communities()) model.clusters = names;
    if (colors) categorizeBy(tree, names, other);
  })();
  if (!options.mayPause || tree.items.length <= CROWD) model.finish();
  return model;
}

/** Whether the listed nodes of `{ nodes, links }` have a `group`. */
function hasGroups(data: unknown): boolean {
  const nodes = cellOf(data, "nodes");
  return Array.isArray(nodes) && nodes.some((node) => !isEmpty(cellOf(node, "group")));
}

/** Gives each node the `category` of its group. Those in none share the blank one. */
function categorizeBy(
  tree: TreeModel,
  groups: ReadonlyMap<TreeItem, string>,
  blankName: string,
): void {
  for (const item of tree.items) item.category = groups.get(item) ?? "";
  const names = new Set(groups.values());
  if (groups.size < tree.items.length) names.add("");
  tree.categories = { names: [...names], blankName };
}

function uncategorize(tree: TreeModel): void {
  tree.categories = undefined;
  for (const item of tree.items) item.category = undefined;
}
