import type { Size } from "@ramify/core";
import { clamp, toPixels } from "@ramify/core/internal";
import type { Request } from "./arrangement";
import type { PlacedLink } from "./placed-link";
import type { PlacedNode } from "./placed-node";
import { RING_REACH } from "./elements/node-parts";
import { radiusScale } from "./layout/radii";
import type { GraphModel } from "./model/graph-model";
import type { SeriesSettings } from "./series-settings";

/** The share of the plot that bubbles of equal values cover together, unless their radius is set. */
const EQUAL_COVER = 0.05;

/** What a series asks of its arrangement, for the nodes and links that show. It gives each node its radius. */
export function requestOf(
  series: SeriesSettings,
  model: GraphModel,
  nodes: readonly PlacedNode[],
  links: readonly PlacedLink[],
  { width, height }: Size,
): Request {
  const { centerStrength, manyBodyStrength, linkWithStrength } = series;
  const { isNetwork } = model;
  const radiusOf = radiiOf(series, model, { width, height });
  const items = nodes.map(({ item }) => item);
  const indices = new Map(items.map((item, index) => [item, index]));
  const members = nodes.map((node) => {
    const { item } = node;
    node.fullRadius = radiusOf(item.sizeShown);
    return {
      key: node,
      radius: node.fullRadius,
      fixed: model.flags(item, "fixed"),
      ...node.read(({ x, y }) => ({ x, y })),
    };
  });
  const springs = links.flatMap((link) => {
    const { source, target, isBranch, linkValue } = link.item;
    if (source === target) return [];
    const [distance, strength] = link.read((each) => [each.distance, each.strength] as const);
    const isCrossLink = !isBranch && linkValue === undefined;
    const ends = { source: indices.get(source)!, target: indices.get(target)! };
    return {
      ...ends,
      branch: isBranch,
      distance,
      strength: isCrossLink ? (linkWithStrength ?? strength) : strength,
    };
  });
  return {
    members,
    links: springs,
    size: { width, height },
    margin: Math.min(RING_REACH + 1, width / 20, height / 20),
    centerStrength,
    manyBodyStrength,
    isNetwork,
    *findGroups() {
      const groups = yield* model.communities();
      return items.map((item) => groups.get(item)!);
    },
    isRoomy: links[0]?.read((each) => each.askedValue("distance")) === undefined,
  };
}

function radiiOf(
  series: SeriesSettings,
  { tree }: GraphModel,
  { width, height }: Size,
): (size: number) => number {
  const [least, most] = [series.minRadius, series.maxRadius].map((limit) =>
    clamp(toPixels(limit, Math.min(width, height)), 0, Math.max(width, height)),
  ) as [number, number];
  const sizes = tree.items.flatMap((item) => (item.value === undefined ? [] : item.size));
  const areEqual =
    series.askedValue("minRadius") === undefined && sizes.every((size) => size === sizes[0]);
  const even = Math.sqrt((EQUAL_COVER * width * height) / (Math.PI * tree.items.length));
  const floor = areEqual ? Math.max(least, Math.min(most, even)) : least;
  return radiusScale(sizes, floor, Math.max(floor, most), series.radiusScale);
}
