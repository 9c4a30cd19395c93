import * as kinds from "../../base/kinds";
import type { Field } from "../../model/rows/fields";
import type { Row } from "../../model/rows/row";
import { groupSmallKind, type GroupSmall } from "../../model/tree/group-small";
import type { TreeDataFields } from "../../model/tree/read-tree";
import type { ChartOptions, SettingTable } from "../options";
import type { LoadChildren } from "./child-loader";
import { sortingKind, type Sorting } from "./tree-state";

/** Which key of the rows plays each role in a hierarchy chart. */
export type HierarchyDataFields<R extends Row = Row> = TreeDataFields<R> & {
  /** `true` on a row whose children come from `loadChildren`. */
  hasChildren?: Field<R>;
};

/** The options of every hierarchy chart. Those that may be unset then leave the choice to the data or the chart. */
export interface HierarchyOptions extends ChartOptions {
  pathSeparator: string;
  parentValues: "total" | "remainder" | "ignore" | undefined;
  groupSmall: GroupSmall | undefined;
  sorting: Sorting;
  maxLevels: number | "auto" | undefined;
  maxDepth: number;
  drillable: boolean;
  loadChildren: LoadChildren | undefined;
  homeText: string | undefined;
  breadcrumbs: boolean;
  shading: number;
  trace: "none" | "ancestors";
  maxElements: number;
  /** `true` draws a lone root as a node, where it would be the home view. */
  drawsLoneRoot?: boolean;
}

export const HIERARCHY_OPTIONS = {
  pathSeparator: [kinds.text, "/", "data"],
  parentValues: [kinds.oneOf("total", "remainder", "ignore"), undefined, "data"],
  groupSmall: [groupSmallKind, undefined, "data"],
  sorting: [sortingKind, "descending", "layout"],
  maxLevels: [kinds.between(1), undefined, "layout"],
  maxDepth: [kinds.between(1), Infinity, "layout"],
  drillable: [kinds.flag, true, "paint"],
  loadChildren: [kinds.callback, undefined, "data"],
  homeText: [kinds.text, undefined, "paint"],
  breadcrumbs: [kinds.flag, false, "paint"],
  shading: [kinds.fraction, 0, "paint"],
  trace: [kinds.oneOf("none", "ancestors"), "none", "layout"],
  maxElements: [kinds.between(1), 1000, "paint"],
} as const satisfies SettingTable;

/** The `maxLevels` of a chart that can go by its room. */
export const levelsKind = kinds.either(kinds.between(1), kinds.oneOf("auto"));

/** Such a setting as a number. */
export function levelLimit(setting: unknown): number {
  return typeof setting === "number" ? setting : Infinity;
}
