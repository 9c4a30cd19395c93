import type { Field, Length, Size, TreeItem } from "@ramify/core";
import { kinds, type Channel, type ChartOptions, type SettingTable } from "@ramify/core/internal";
import type { Arrow } from "../draw/link-course";
import { DEFAULTS } from "../layout/forces";
import type { RadiusScale } from "../layout/radii";
import type { ForceDirectedLinkItem } from "../model/link-item";

/** The options of one graph. */
export interface GraphOptions extends ChartOptions {
  pathSeparator: string;
  maxLevels: number;
  /** If it is unset, bubbles of equal values get a size that suits their number. */
  minRadius: Length | undefined;
  maxRadius: Length;
  radiusScale: RadiusScale;
  centerStrength: number;
  manyBodyStrength: number;
  linkWithStrength: number | undefined;
  outsideLabels: boolean;
  colorGroups: boolean;
  clusterBy: Field | undefined;
  clusterOutlines: boolean;
  clusterNames: boolean;
  velocityDecay: number;
  settleFirst: boolean;
  /** If it is unset, a node that is pointed at lights nothing. */
  dimmedOpacity: number | undefined;
  maxElements: number;

  /** Where a node starts, or a fixed one stays. */
  x: Channel<TreeItem, Length> | undefined;
  y: Channel<TreeItem, Length> | undefined;
  /** If it is unset, a small network spreads over the plot. */
  distance: Channel<ForceDirectedLinkItem, number> | undefined;
  strength: Channel<ForceDirectedLinkItem, number>;
  /** With anything but `"none"`, each direction between two nodes has its own line. */
  arrow: Channel<ForceDirectedLinkItem, Arrow>;
  /** Sizes the bubbles in place of the radius options. `padding` is room that others keep out of. */
  sizing?(size: Size): (item: TreeItem) => { radius: number; padding: number };
}

const STRENGTH = kinds.between(-50, 50);

export const MIN_RADIUS = kinds.length.parse("1%")!;

export const GRAPH_OPTIONS = {
  pathSeparator: [kinds.text, "/", "data"],
  maxLevels: [kinds.between(1), Infinity, "layout"],
  minRadius: [kinds.length, undefined, "layout"],
  maxRadius: [kinds.length, kinds.length.parse("8%"), "layout"],
  radiusScale: [kinds.oneOf("area", "linear"), "area", "layout"],
  centerStrength: [STRENGTH, DEFAULTS.centerStrength, "layout"],
  manyBodyStrength: [STRENGTH, DEFAULTS.manyBodyStrength, "layout"],
  linkWithStrength: [kinds.size, undefined, "layout"],
  outsideLabels: [kinds.flag, true, "paint"],
  colorGroups: [kinds.flag, false, "data"],
  clusterBy: [kinds.either(kinds.text, kinds.callback), undefined, "data"],
  clusterOutlines: [kinds.flag, true, "paint"],
  clusterNames: [kinds.flag, true, "paint"],
  velocityDecay: [kinds.fraction, DEFAULTS.velocityDecay, "paint"],
  settleFirst: [kinds.flag, false, "paint"],
  dimmedOpacity: [kinds.fraction, 0.25, "paint"],
  maxElements: [kinds.between(1), 1000, "paint"],
} as const satisfies SettingTable;

/** The options that may differ by node or by link. */
export const ITEM_OPTIONS = {
  x: [kinds.length, undefined, "layout"],
  y: [kinds.length, undefined, "layout"],
  distance: [kinds.between(0, 1000), undefined, "layout"],
  strength: [kinds.size, DEFAULTS.strength, "layout"],
  arrow: [kinds.oneOf("none", "start", "end", "both"), "none", "data"],
} as const satisfies SettingTable;

export function valueFor<Item, Value>(
  channel: Channel<Item, Value> | undefined,
  item: Item,
): Value | undefined {
  if (typeof channel !== "function") return channel;
  return (channel as (item: Item) => Value | null | undefined)(item) ?? undefined;
}

export const SAVES_LAYOUT = [kinds.flag, false, "paint"] as const;
