import { LabelBullet } from "../elements/bullet";
import { StandIn } from "../chart/stand-in";
import type { Label } from "../elements/label";
import type { TreeItem } from "../../model/tree/tree-item";
import type { HierarchySeries } from "./hierarchy-series";

/** The template of the text that a level's nodes show: that of a `LabelBullet`, or else the built-in one. */
export function labelTemplateOf({ bullets, labels }: HierarchySeries): Label {
  return bullets.allEntries.find((each) => each instanceof LabelBullet)?.label ?? labels.template;
}

/** A copy of a node's label that stands apart from its shape, to be measured or drawn elsewhere. */
export function looseLabel(series: HierarchySeries, item: TreeItem): Label {
  return Object.assign(labelTemplateOf(series).instantiate(), { owner: series, item });
}

/** Lets a function use a node's label, which it must not keep. */
export type WithLabel = <T>(item: TreeItem, use: (label: Label) => T) => T;

/** Lends such copies, with some settings preset. One label stands for all the nodes of a level, where it can. */
export function looseLabels(
  seriesOf: (item: TreeItem) => HierarchySeries,
  settings: Record<string, unknown> = {},
): WithLabel {
  const standIns = new Map<HierarchySeries, StandIn<TreeItem, Label>>();
  return (item, use) => {
    const series = seriesOf(item);
    const make = (each: TreeItem): Label => looseLabel(series, each).preset(settings);
    if (!standIns.has(series))
      standIns.set(
        series,
        new StandIn({
          peek: () => undefined,
          of: make,
          make,
          partsOf: (label) => [label],
          heatedKeys: () => [],
          styledAt: () => series.styledAt,
        }),
      );
    return standIns.get(series)!.read(item, use);
  };
}
