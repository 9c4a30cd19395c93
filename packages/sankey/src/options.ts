import { kinds, type FlowOptions, type SettingTable } from "@ramify/core/internal";
import type { NodeAlign } from "./layout/assign-columns";
import { USUAL_CURVATURE } from "./shapes/ribbon";

/** Where one node's name stands. */
export type NameSide = "after" | "before" | "above" | "below";
export type LabelSide = NameSide | "outside";
export type Trace = "flow" | "adjacent" | "none";

/** The options of a Sankey diagram. Its class says what each does. */
export interface SankeySettings extends FlowOptions {
  orientation: "horizontal" | "vertical";
  nodeAlign: NodeAlign;
  columnAlign: "auto" | "start" | "middle" | "end";
  nodePadding: number;
  labelSide: LabelSide;
  labelRoom: number;
  columnTitles: boolean | readonly string[];
  trace: Trace;
}

export const nameSideKind = kinds.oneOf("after", "before", "above", "below");

export const SANKEY_OPTIONS = {
  orientation: [kinds.oneOf("horizontal", "vertical"), "horizontal", "layout"],
  nodeAlign: [kinds.oneOf("left", "right", "center", "justify"), "left", "layout"],
  columnAlign: [kinds.oneOf("auto", "start", "middle", "end"), "auto", "layout"],
  nodePadding: [kinds.size, 14, "layout"],
  labelSide: [kinds.oneOf("after", "before", "above", "below", "outside"), "after", "layout"],
  labelRoom: [kinds.size, 0, "layout"],
  columnTitles: [kinds.either(kinds.flag, kinds.arrayOf(kinds.text)), false, "layout"],
  trace: [kinds.oneOf("flow", "adjacent", "none"), "flow", "paint"],
} as const satisfies SettingTable;

/** What the parts of a diagram are like until they are told otherwise. */
export const BAR_THICKNESS = 10;
export const BAND = { fillOpacity: 0.4, ...USUAL_CURVATURE };
export const NAME = { text: "{name}", truncate: true, strokeWidth: 2.5, strokeOpacity: 0.4 };
export const TITLE = { truncate: true, hideOversized: true, fontWeight: 600, fillOpacity: 0.7 };
