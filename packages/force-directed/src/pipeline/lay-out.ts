import type { DataItem, Size, TreeItem } from "@ramify/core";
import { clamp, toPixels, type MarkKeys } from "@ramify/core/internal";
import { RING_REACH } from "../draw/bubble";
import type { PlacedGraph } from "../draw/placed-graph";
import { PlacedLink } from "../draw/placed-link";
import { PlacedNode } from "../draw/placed-node";
import type { Member, Request } from "../layout/arrangement";
import { DEFAULTS } from "../layout/forces";
import type { GraphLink } from "../layout/graph";
import { radiusScale } from "../layout/radii";
import type { GraphModel } from "../model/graph-model";
import type { ForceDirectedLinkItem } from "../model/link-item";
import { visibleNodes } from "../model/visible-nodes";
import { MIN_RADIUS, valueFor, type GraphOptions } from "./options";

/** The share of the plot that bubbles of equal values cover together, unless their radius is set. */
const EQUAL_COVER = 0.05;

/** Pixels along the edges that hold the outlines and the names of clusters. */
const CLUSTER_MARGIN = 28;

/** Sizes what shows of a graph, and says what that asks of its arrangement. */
export function layOut(
  model: GraphModel,
  isCollapsed: (item: TreeItem) => boolean,
  options: GraphOptions,
  size: Size,
  keys: MarkKeys<DataItem>,
): [PlacedGraph, Request] {
  const items = visibleNodes(model, isCollapsed);
  const bubbleOf = options.sizing?.(size) ?? sizingOf(model, options, size);
  const nodes = new Map<TreeItem, PlacedNode>();
  const members = items.map((item): Member => {
    const key = keys.of(item);
    const { radius, padding } = bubbleOf(item);
    nodes.set(item, new PlacedNode(item, key, radius, isCollapsed(item)));
    return {
      key,
      radius: radius + padding,
      fixed: model.flags(item, "fixed"),
      x: valueFor(options.x, item),
      y: valueFor(options.y, item),
      cluster: model.clusters?.get(item),
    };
  });

  const indices = new Map(items.map((item, index) => [item, index]));
  const links = new Map<ForceDirectedLinkItem, PlacedLink>();
  const springs: GraphLink[] = [];
  let isRoomy: boolean | undefined;
  model.links.forEach((link) => {
    const { source, target, isBranch } = link;
    const from = nodes.get(source);
    const to = nodes.get(target);
    if (!from || !to || link.hidden) return;
    links.set(link, new PlacedLink(link, from, to));
    if (from === to) return;
    from.neighbours.add(to);
    to.neighbours.add(from);
    const distance = valueFor(options.distance, link);
    const strength = valueFor(options.strength, link) ?? DEFAULTS.strength;
    const isCrossLink = !isBranch && link.linkValue === undefined;
    isRoomy ??= distance === undefined;
    springs.push({
      source: indices.get(source)!,
      target: indices.get(target)!,
      branch: isBranch,
      distance: distance ?? DEFAULTS.distance,
      strength: isCrossLink ? (options.linkWithStrength ?? strength) : strength,
    });
  });

  const margin = model.clusters?.size ? CLUSTER_MARGIN : RING_REACH + 1;
  const request: Request = {
    members,
    links: springs,
    size,
    margin: Math.min(margin, size.width / 20, size.height / 20),
    centerStrength: options.centerStrength,
    manyBodyStrength: options.manyBodyStrength,
    isNetwork: model.isNetwork,
    isRoomy: isRoomy ?? true,
    *findGroups() {
      const groups = yield* model.communities();
      return items.map((item) => groups.get(item)!);
    },
  };
  return [{ model, size, nodes, tops: items.filter((item) => !item.parent), links }, request];
}

function sizingOf(
  { tree }: GraphModel,
  { minRadius, maxRadius, radiusScale: scale }: GraphOptions,
  { width, height }: Size,
): ReturnType<NonNullable<GraphOptions["sizing"]>> {
  const [least, most] = [minRadius ?? MIN_RADIUS, maxRadius].map((limit) =>
    clamp(toPixels(limit, Math.min(width, height)), 0, Math.max(width, height)),
  ) as [number, number];
  const sizes = tree.items.flatMap((item) => (item.value === undefined ? [] : item.size));
  // One radius stands for one amount in every period and panel.
  sizes.push(...(tree.root.usual?.sizeRange?.filter(Number.isFinite) ?? []));
  const areEqual = minRadius === undefined && sizes.every((size) => size === sizes[0]);
  const even = Math.sqrt((EQUAL_COVER * width * height) / (Math.PI * tree.items.length));
  const floor = areEqual ? Math.max(least, Math.min(most, even)) : least;
  const radiusOf = radiusScale(sizes, floor, Math.max(floor, most), scale);
  return (item) => ({ radius: radiusOf(item.sizeShown), padding: 0 });
}
