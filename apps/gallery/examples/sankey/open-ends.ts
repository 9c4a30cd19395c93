/**
 * Open ends
 *
 * A row with no source is an inflow from outside, and a row with no target leaves the diagram.
 * Both fade out at their free end. Here rain comes in, and leaks and evaporation go out of a
 * made-up water supply. A row with only a name and a colour paints an end node.
 *
 * @credit Made-up figures, for this example.
 * @order 5
 */
import { create, SankeyDiagram, themes } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, SankeyDiagram);
  chart.nodePadding = 28;
  chart.data = [
    { to: "Reservoir", value: 82 },
    { from: "Reservoir", value: 12, color: "#3a6ea8" },
    { from: "Reservoir", to: "Waterworks", value: 70 },
    { to: "Wells", value: 24 },
    { from: "Wells", to: "Waterworks", value: 24, color: "#24796c" },
    { from: "Waterworks", to: "Homes", value: 52, color: "#5aa9c9" },
    { from: "Waterworks", to: "Farms", value: 27 },
    { from: "Waterworks", value: 15 },
    { from: "Homes", color: "#6b54a3" },
    { from: "Farms", color: "#8fae3e" },
  ];
  chart.themes = [themes.editorial];
  return chart;
}
