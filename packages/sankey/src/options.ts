import {
  kinds,
  type FlowOptions,
  type SettingTable,
  type ZoomOptions,
} from "@ramify/core/internal";
import type { NodeAlign } from "./layout/assign-columns";

export type LabelSide = "after" | "before" | "outside";
export type Trace = "flow" | "adjacent" | "none";

/** The options of a Sankey diagram. Its class says what each does. */
export interface SankeySettings extends FlowOptions, ZoomOptions {
  orientation: "horizontal" | "vertical";
  nodeAlign: NodeAlign;
  columnAlign: "auto" | "start" | "middle" | "end";
  nodePadding: number;
  labelSide: LabelSide;
  labelRoom: number;
  columnTitles: boolean | readonly string[];
  trace: Trace;
}

export const SANKEY_OPTIONS = {
  orientation: [kinds.oneOf("horizontal", "vertical"), "horizontal", "layout"],
  nodeAlign: [kinds.oneOf("left", "right", "center", "justify"), "left", "layout"],
  columnAlign: [kinds.oneOf("auto", "start", "middle", "end"), "auto", "layout"],
  nodePadding: [kinds.size, 14, "layout"],
  labelSide: [kinds.oneOf("after", "before", "outside"), "after", "layout"],
  labelRoom: [kinds.size, 0, "layout"],
  columnTitles: [kinds.either(kinds.flag, kinds.arrayOf(kinds.text)), false, "layout"],
  trace: [kinds.oneOf("flow", "adjacent", "none"), "flow", "paint"],
} as const satisfies SettingTable;

/** What the parts of a diagram are like until they are told otherwise. */
export const BAR_THICKNESS = 10;
export const BAND = { fillOpacity: 0.4, tension: 0.8, controlPointDistance: 0.2 };
export const NAME = { text: "{name}", truncate: true, strokeWidth: 2.5, strokeOpacity: 0.4 };
export const TITLE = { truncate: true, hideOversized: true, fontWeight: 600, fillOpacity: 0.7 };
