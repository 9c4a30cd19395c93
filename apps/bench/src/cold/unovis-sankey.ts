import { Sankey, SingleContainer, Tooltip } from "@unovis/ts";
import { HEIGHT } from "../page/contender.ts";
import type { Program } from "./program.ts";

export const draw: Program = (element, { flow }) =>
  new Promise((onRenderComplete) => {
    const component = new Sankey({ label: (node) => node.id });
    const tip = ({ value }: { value: number }): string => `${value}`;
    const tooltip = new Tooltip({ triggers: { [Sankey.selectors.link]: tip } });
    const config = { component, tooltip, duration: 0, height: HEIGHT, onRenderComplete };
    const nodes = flow.nodes.map(({ name }) => ({ id: name }));
    new SingleContainer(element, config, { nodes, links: flow.links });
  });
