/**
 * From top to bottom
 *
 * A made-up household budget that flows downwards, with the names set on wide bars.
 *
 * @credit Made-up figures, for this example.
 * @order 4
 */
import { create, SankeyDiagram } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, SankeyDiagram);
  chart.orientation = "vertical";
  chart.nodePadding = 20;
  chart.nodes.template.height = 28;
  chart.nodes.template.nameLabel.locationY = 0.22;
  chart.links.template.colorMode = "toNode";
  chart.data = [
    { from: "Salaries", to: "Income", value: 4200 },
    { from: "Freelance work", to: "Income", value: 900 },
    { from: "Benefits", to: "Income", value: 450 },
    { from: "Income", to: "Tax", value: 1250 },
    { from: "Income", to: "Spending", value: 3500 },
    { from: "Income", to: "Savings", value: 800 },
    { from: "Spending", to: "Rent", value: 1450 },
    { from: "Spending", to: "Food", value: 850 },
    { from: "Spending", to: "Travel", value: 550 },
    { from: "Spending", to: "Leisure", value: 650 },
    { from: "Savings", to: "Pension", value: 800 },
  ];
  return chart;
}
