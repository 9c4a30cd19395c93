import { LabelBullet } from "../elements/bullet";
import type { Paint } from "../sprites/paint";
import { varies } from "../sprites/variation";
import { LINE_HEIGHT } from "../text/text-layout";
import type { TreeItem } from "../tree/tree-item";
import type { HierarchySeries } from "./hierarchy-series";
import type { NodeElement } from "./node-element";

/** The smallest font that is worth trying where each node may have its own. */
const SMALLEST_FONT = 4;

function leastLabelArea(probe: NodeElement): number {
  const bullets = probe.nodeBullets;
  const labels = bullets.length
    ? bullets.map((bullet) => (bullet instanceof LabelBullet ? bullet.label : undefined))
    : [probe.series.labels.make(probe)];
  const areas = labels.map((label) => {
    if (!label) return 0;
    const unsure =
      /font-size/.test(label.unadapted("text") as string) ||
      [label, probe].some((each) => varies(each, (key) => /^(fontSize|hideOversized)$/.test(key)));
    return (unsure ? SMALLEST_FONT : label.fontSize) ** 2 * LINE_HEIGHT;
  });
  return Math.min(...areas);
}

/** What all nodes of one level have in common. It is good until a setting changes. */
export class LevelStyle {
  /** Whether nodes with the same fill and the same look are painted alike. */
  readonly isUniform: boolean;
  private labelArea?: number;
  private readonly fill: Paint | undefined;

  constructor(
    readonly series: HierarchySeries,
    /** An element that stands in for any node of the level. */
    private readonly probe: NodeElement,
    hasHeatRules: boolean,
  ) {
    const seriesVaries = ["fill", "stroke"].some((key) => Array.isArray(series.specified(key)));
    this.isUniform =
      !hasHeatRules && !seriesVaries && ![probe, probe.painter].some((each) => varies(each));
    this.fill = (probe.basis?.offered("fill") ?? series.configured("fill")) as Paint | undefined;
  }

  /** No node with fewer square pixels can show a label or a bullet. */
  get leastLabelArea(): number {
    return (this.labelArea ??= leastLabelArea(this.probe));
  }

  /** What templates and data give a node as its fill, if anything. */
  assignedFill(item: TreeItem): Paint | undefined {
    if (this.isUniform) return item.dataColor ?? this.fill;
    this.probe.item = item;
    return this.probe.assigned("fill") as Paint | undefined;
  }
}
