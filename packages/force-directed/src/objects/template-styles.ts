import type { TreeItem } from "@ramify/core";
import { BaseFills, plainLookOf, type Styles } from "@ramify/core/internal";
import { haloOn, type GraphStyles } from "../draw/styles";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { GraphSite } from "./graph-site";
import type { ForceDirectedLink } from "./link";
import { LinkStyle } from "./link-style";
import type { ForceDirectedNode } from "./node";
import { NodeStyle } from "./node-style";
import type { Pool } from "./pool";
import type { SeriesSettings } from "./series-settings";

export interface TemplateStyles extends GraphStyles {
  readonly nodes: NodeStyle;
  readonly links: LinkStyle;
}

/** What a series' templates come to. Each is resolved on first use, when there is an item to make a sample for. */
export function templateStyles(
  base: Styles,
  series: SeriesSettings & GraphSite,
  nodePool: Pool<TreeItem, ForceDirectedNode>,
  linkPool: Pool<ForceDirectedLinkItem, ForceDirectedLink>,
): TemplateStyles {
  const { pipeline } = series as GraphSite;
  let [sample, nodes, links]: [ForceDirectedNode?, NodeStyle?, LinkStyle?] = [];
  const sampleNode = (): ForceDirectedNode => {
    const { items, root } = pipeline.reading.model.tree;
    return (sample ??= nodePool.make(items[0] ?? root));
  };
  const fills = new BaseFills(base.palette, base.surface, (item) =>
    (nodePool.elements.get(item) ?? sampleNode()).assignedFill(item),
  );
  return {
    ...base,
    fills,
    get clusterLabel() {
      return plainLookOf(series.clusterLabel.preset(haloOn(base.backdrop))) ?? undefined;
    },
    get nodes() {
      return (nodes ??= new NodeStyle(sampleNode(), nodePool, base, fills, series.heatedKeys));
    },
    get links() {
      const { heatRules } = series.links.template;
      const [first] = pipeline.reading.model.links;
      return (links ??= new LinkStyle(
        linkPool.make(first!),
        linkPool,
        heatRules.scales.heatedKeys,
      ));
    },
  };
}
