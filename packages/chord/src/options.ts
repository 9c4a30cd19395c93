import type { GroupSmall, Length } from "@ramify/core";
import { groupSmallKind, kinds, type FlowOptions, type SettingTable } from "@ramify/core/internal";

/** The options of a chord diagram. Its class says what each does. */
export interface ChordSettings extends FlowOptions {
  radius: Length | undefined;
  innerRadius: Length;
  startAngle: number;
  endAngle: number;
  nodePadding: number;
  directed: boolean;
  nonRibbon: boolean;
  groupSmall: GroupSmall | undefined;
  labelOrientation: "auto" | "arc";
  trace: "adjacent" | "none";
}

export const CHORD_OPTIONS = {
  radius: [kinds.length, undefined, "layout"],
  innerRadius: [kinds.length, -12, "layout"],
  startAngle: [kinds.number, -90, "layout"],
  endAngle: [kinds.number, 270, "layout"],
  nodePadding: [kinds.between(0, 360), 2, "layout"],
  directed: [kinds.flag, false, "layout"],
  nonRibbon: [kinds.flag, false, "layout"],
  groupSmall: [groupSmallKind, undefined, "data"],
  labelOrientation: [kinds.oneOf("auto", "arc"), "auto", "layout"],
  trace: [kinds.oneOf("adjacent", "none"), "adjacent", "paint"],
} as const satisfies SettingTable;

/** What the parts of a diagram are like until they are told otherwise. */
export const RIBBON_OPACITY = 0.6;
export const NAME = { text: "{name}", wrap: true, truncate: true };
