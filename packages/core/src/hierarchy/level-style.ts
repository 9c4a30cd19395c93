import { adaptedKeys } from "../adapters/registration";
import type { Entity } from "../entity/entity";
import { LabelBullet } from "../elements/bullet";
import type { Paint } from "../sprites/paint";
import { LINE_HEIGHT } from "../text/text-layout";
import type { TreeItem } from "../tree/tree-item";
import type { HierarchySeries } from "./hierarchy-series";
import type { NodeElement } from "./node-element";

/** Settings that leave a node's shape and paint alone, however they differ from node to node. */
const UNSEEN = /^(tooltipText|readerTitle|cursor|dummyData|clickable|togglable)$/;
/** The smallest font that is worth trying where each node may have its own. */
const SMALLEST_FONT = 4;

/** Whether elements made from a template may differ in a setting for which `matters` is true. */
function varies(probe: Entity, matters: (key: string) => boolean): boolean {
  if ([...adaptedKeys].some((key) => matters(key) && probe.registrations(key).length)) return true;
  for (let each = probe.basis; each; each = each.basis) {
    for (const [key, value] of each.values ?? []) {
      if (
        key === "propertyFields"
          ? Object.keys(value as object).some(matters)
          : key === "templateField"
            ? value
            : Array.isArray(value) && matters(key)
      )
        return true;
    }
  }
  return false;
}

/** What all nodes of one level have in common. It is good until a setting changes. */
export class LevelStyle {
  /** Whether nodes with the same fill and the same look are painted alike. */
  readonly isUniform: boolean;
  /** No node with fewer square pixels can show a label or a bullet. */
  readonly leastLabelArea: number;
  private readonly fill: Paint | undefined;

  constructor(
    readonly series: HierarchySeries,
    /** An element that stands in for any node of the level. */
    private readonly probe: NodeElement,
    hasHeatRules: boolean,
  ) {
    const seen = (key: string): boolean => !UNSEEN.test(key);
    const seriesVaries = ["fill", "stroke"].some((key) => Array.isArray(series.specified(key)));
    this.isUniform =
      !hasHeatRules && !seriesVaries && ![probe, probe.painter].some((each) => varies(each, seen));
    this.fill = (probe.basis?.offered("fill") ?? series.configured("fill")) as Paint | undefined;

    const bullets = probe.nodeBullets;
    const labels = bullets.length
      ? bullets.map((bullet) => (bullet instanceof LabelBullet ? bullet.label : undefined))
      : [probe.nodeLabel];
    const areas = labels.map((label) => {
      if (!label) return 0;
      const unsure = [label, probe].some((each) =>
        varies(each, (key) => /^(fontSize|hideOversized)$/.test(key)),
      );
      const size =
        unsure || /font-size/.test(label.unadapted("text") as string)
          ? SMALLEST_FONT
          : label.fontSize;
      return size * LINE_HEIGHT * size;
    });
    this.leastLabelArea = Math.min(...areas);
  }

  /** What templates and data give a node as its fill, if anything. */
  assignedFill(item: TreeItem): Paint | undefined {
    if (this.isUniform) return item.dataColor ?? this.fill;
    this.probe.item = item;
    return this.probe.assigned("fill") as Paint | undefined;
  }
}
