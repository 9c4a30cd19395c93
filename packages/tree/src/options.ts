import type { Field, HierarchyDataFields, Point, Row, TreeItem } from "@ramify/core";
import {
  kinds,
  levelsKind,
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
};

export interface KnotOptions extends HierarchyOptions, ZoomOptions {
  orientation: Orientation;
  clustered: boolean;
  nodeRadius: number;
  nodeShape: "circle" | "card";
  linkShape: "curve" | "elbow" | "straight";
  nodeSpacing: number | undefined;
  levelSpacing: number | undefined;
  collapsedCounts: boolean | undefined;
}

const spacing = kinds.between(1, 10_000);

export const KNOT_OPTIONS = {
  ...ZOOM_OPTIONS,
  maxLevels: [levelsKind, undefined, "layout"],
  orientation: [kinds.oneOf("horizontal", "vertical", "radial"), "horizontal", "layout"],
  clustered: [kinds.flag, false, "layout"],
  nodeRadius: [kinds.size, 4, "layout"],
  nodeShape: [kinds.oneOf("circle", "card"), "circle", "layout"],
  linkShape: [kinds.oneOf("curve", "elbow", "straight"), "curve", "layout"],
  nodeSpacing: [spacing, undefined, "layout"],
  levelSpacing: [spacing, undefined, "layout"],
  collapsedCounts: [kinds.flag, undefined, "layout"],
} as const satisfies SettingTable;

/** What a tree reads from the rows beside its nodes. */
export interface KnotExtras {
  startsCollapsed(row: Row | undefined): boolean;
  imageOf: ((row: Row) => unknown) | undefined;
  /** The lines that `linkWith` asks for. */
  crossed: { source: TreeItem; target: TreeItem }[];
}

/** The node that was last clicked, which stays in its place as the tree grows or shrinks around it. */
export interface Pinned {
  item: TreeItem;
  place: Point;
}

export function hasCards({ nodeShape, orientation }: KnotOptions): boolean {
  return nodeShape === "card" && orientation !== "radial";
}
