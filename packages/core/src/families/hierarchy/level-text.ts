import { LabelBullet } from "../../scene/elements/bullet";
import type { Label } from "../../scene/elements/label";
import type { TreeItem } from "../../data/tree/tree-item";
import type { HierarchySeries } from "./hierarchy-series";

/** The template of the text that a level's nodes show: that of a `LabelBullet`, or else the built-in one. */
export function labelTemplateOf({ bullets, labels }: HierarchySeries): Label {
  return bullets.allEntries.find((each) => each instanceof LabelBullet)?.label ?? labels.template;
}

/** A copy of a node's label that stands apart from its shape, to be measured or drawn elsewhere. */
export function looseLabel(series: HierarchySeries, item: TreeItem): Label {
  return Object.assign(labelTemplateOf(series).instantiate(), { owner: series, item });
}
