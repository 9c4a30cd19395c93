import type { Extent, Field, HierarchyDataFields, Point, Row, TreeItem } from "@ramify/core";
import {
  kinds,
  levelsKind,
  PRINT_OPTIONS,
  ZOOM_OPTIONS,
  type HierarchyOptions,
  type SettingTable,
  type ZoomOptions,
} from "@ramify/core/internal";
import type { Orientation } from "./frame";

/** Which key of the rows plays each role in a tree. */
export type KnotDataFields<R extends Row = Row> = HierarchyDataFields<R> & {
  /** `true` on a row that starts collapsed. */
  collapsed?: Field<R>;
  /** The address of a picture for the node's card. */
  image?: Field<R>;
  /** The ids of further parents, to which dashed lines lead. */
  linkWith?: Field<R>;
  /** The length of the branch that leads to the node. It is read only where it is set. */
  length?: Field<R>;
};

/** A field of the child's row, markup with placeholders, or a function of the child that gives plain text. */
export type LinkLabel<R extends Row = Row> = string | { of(item: TreeItem<R>): unknown }["of"];

export interface KnotOptions extends HierarchyOptions, Omit<ZoomOptions, "zoomable"> {
  zoomable: boolean | undefined;
  orientation: Orientation;
  clustered: boolean;
  nodeRadius: number;
  nodeShape: "circle" | "card";
  compact: boolean;
  linkShape: "curve" | "elbow" | "straight" | undefined;
  linkLabel: LinkLabel | undefined;
  printExtent: Extent;
  nodeSpacing: number | undefined;
  levelSpacing: number | undefined;
  collapsedCounts: boolean | undefined;
}

const spacing = kinds.between(1, 10_000);

export const KNOT_OPTIONS = {
  ...ZOOM_OPTIONS,
  ...PRINT_OPTIONS,
  zoomable: [kinds.flag, undefined, "paint"],
  maxLevels: [levelsKind, undefined, "layout"],
  orientation: [kinds.oneOf("horizontal", "vertical", "radial"), "horizontal", "layout"],
  clustered: [kinds.flag, false, "layout"],
  nodeRadius: [kinds.size, 4, "layout"],
  nodeShape: [kinds.oneOf("circle", "card"), "circle", "layout"],
  linkShape: [kinds.oneOf("curve", "elbow", "straight"), undefined, "layout"],
  linkLabel: [kinds.either(kinds.callback, kinds.text), undefined, "layout"],
  compact: [kinds.flag, false, "layout"],
  nodeSpacing: [spacing, undefined, "layout"],
  levelSpacing: [spacing, undefined, "layout"],
  collapsedCounts: [kinds.flag, undefined, "layout"],
} as const satisfies SettingTable;

/** What a tree reads from the rows beside its nodes. */
export interface KnotExtras {
  hasAmounts: boolean;
  startsCollapsed(row: Row | undefined): boolean;
  imageOf: ((row: Row) => unknown) | undefined;
  /** The lines that `linkWith` asks for. */
  crossed: { source: TreeItem; target: TreeItem }[];
  lengths: ReadonlyMap<TreeItem, number> | undefined;
}

/** The node that was last clicked, which stays in its place as the tree grows or shrinks around it. */
export interface Pinned {
  item: TreeItem;
  place: Point;
}

export function hasCards({ nodeShape, orientation }: KnotOptions): boolean {
  return nodeShape === "card" && orientation !== "radial";
}

/** Whether the tree is spread over the plot whatever it holds, and so has no size of its own. */
export function fillsPlot(options: KnotOptions): boolean {
  const { orientation, nodeSpacing, levelSpacing } = options;
  return orientation === "radial" || !(hasCards(options) || nodeSpacing || levelSpacing);
}
