import type { Paint } from "../../scene/sprites/paint";
import { varies } from "../../scene/sprites/variation";

import type { TreeItem } from "../../data/tree/tree-item";
import type { HierarchySeries } from "./hierarchy-series";
import { LabelSieve } from "./label-sieve";
import type { NodeElement } from "./node-element";

/** What all nodes of one level have in common. It is good until a setting changes. */
export class LevelStyle {
  /** Whether nodes with the same fill and the same look are painted alike. */
  readonly isUniform: boolean;
  private sieve?: LabelSieve;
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

  get labelSieve(): LabelSieve {
    return (this.sieve ??= new LabelSieve(this.probe));
  }

  /** What templates and data give a node as its fill, if anything. */
  assignedFill(item: TreeItem): Paint | undefined {
    if (this.isUniform) return item.dataColor ?? this.fill;
    this.probe.item = item;
    return this.probe.assigned("fill") as Paint | undefined;
  }
}
