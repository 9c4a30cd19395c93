import { SingleContainer, Tooltip, Treemap, type TreemapNode } from "@unovis/ts";
import { HEADER, HEIGHT } from "../page/contender.ts";
import type { Leaf, Program } from "./program.ts";

export const draw: Program = (element, { leaves }) =>
  new Promise((onRenderComplete) => {
    const component = new Treemap<Leaf>({
      value: (leaf) => leaf.value,
      layers: [(leaf) => leaf.group, (leaf) => leaf.team, (leaf) => leaf.name],
      labelInternalNodes: true,
      tilePaddingTop: HEADER,
    });
    const tip = (node: TreemapNode<Leaf>): string => `${node.data.key}: ${node.value}`;
    const tooltip = new Tooltip({ triggers: { [Treemap.selectors.tile]: tip } });
    const config = { component, tooltip, duration: 0, height: HEIGHT, onRenderComplete };
    new SingleContainer(element, config, leaves);
  });
