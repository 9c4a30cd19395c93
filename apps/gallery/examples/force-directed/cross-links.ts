/**
 * Rows that name each other
 *
 * Each South American country lists the ones that it borders. A pair is linked once, whichever of
 * the two names the other.
 *
 * @credit Written for this example.
 * @order 4
 */
import { createFromConfig, ForceDirectedTree } from "@ramify/charts";

const BORDERS = {
  Brazil:
    "Argentina Bolivia Colombia Guyana Paraguay Peru Suriname Uruguay Venezuela",
  Argentina: "Bolivia Brazil Chile Paraguay Uruguay",
  Bolivia: "Argentina Brazil Chile Paraguay Peru",
  Peru: "Bolivia Brazil Chile Colombia Ecuador",
  Colombia: "Brazil Ecuador Peru Venezuela",
  Chile: "Argentina Bolivia Peru",
  Paraguay: "Argentina Bolivia Brazil",
  Venezuela: "Brazil Colombia Guyana",
  Guyana: "Brazil Suriname Venezuela",
  Ecuador: "Colombia Peru",
  Suriname: "Brazil Guyana",
  Uruguay: "Argentina Brazil",
};

export default function (element: HTMLElement) {
  const data = Object.entries(BORDERS).map(([id, names]) => {
    const linkWith = names.split(" ");
    return { id, linkWith, value: linkWith.length };
  });
  const series = {
    data,
    minRadius: "6.5%",
    maxRadius: "11%",
    colors: { list: ["#2b6a8f"], reuse: true },
    nodes: { tooltipText: "[bold]{name}[/] borders {linkWith}" },
    links: { strokeWidth: 2 },
  };
  return createFromConfig(
    { series: [series] },
    element,
    ForceDirectedTree,
  );
}
