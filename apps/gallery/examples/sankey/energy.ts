/**
 * An energy flow
 *
 * A year of energy on an imaginary island, in gigawatt-hours, with one row for each link. The
 * diagram orders the nodes so that little flow crosses, and leads long links between them. Point
 * at anything to trace its flow, click a node to turn it off, or drag it along its column.
 *
 * @credit Made-up figures, for this example.
 * @order 1
 */
import { create, SankeyDiagram, themes } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, SankeyDiagram);
  chart.sortBy = "auto";
  chart.nodeAlign = "justify";
  chart.links.template.tooltipText =
    "{fromName} → {toName}: [bold]{value} GWh[/]";
  chart.data = [
    { from: "Wind", to: "Grid", value: 310 },
    { from: "Solar", to: "Grid", value: 95 },
    { from: "Solar", to: "Homes", value: 30 },
    { from: "Hydro", to: "Grid", value: 140 },
    { from: "Natural gas", to: "Power station", value: 380 },
    { from: "Natural gas", to: "Homes", value: 170 },
    { from: "Natural gas", to: "Industry", value: 120 },
    { from: "Wood", to: "Power station", value: 90 },
    { from: "Wood", to: "Homes", value: 40 },
    { from: "Oil", to: "Industry", value: 60 },
    { from: "Oil", to: "Transport", value: 340 },
    { from: "Power station", to: "Grid", value: 215 },
    { from: "Power station", to: "District heating", value: 110 },
    { from: "Power station", to: "Lost as heat", value: 145 },
    { from: "Grid", to: "Homes", value: 235 },
    { from: "Grid", to: "Shops and offices", value: 180 },
    { from: "Grid", to: "Industry", value: 220 },
    { from: "Grid", to: "Transport", value: 70 },
    { from: "Grid", to: "Lost as heat", value: 55 },
    { from: "District heating", to: "Homes", value: 65 },
    { from: "District heating", to: "Shops and offices", value: 30 },
    { from: "District heating", to: "Lost as heat", value: 15 },
  ];
  chart.themes = [themes.editorial];
  return chart;
}
