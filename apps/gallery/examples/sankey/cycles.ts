/**
 * A flow with cycles
 *
 * Glass goes round: bottles are refilled, broken glass is melted again, and the furnace takes back
 * its own offcuts. Each link that runs backwards is a loop of its true thickness.
 *
 * @credit Made-up figures, for this example.
 * @order 2
 */
import { create, SankeyDiagram, themes } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, SankeyDiagram);
  chart.data = [
    { from: "Sand", to: "Furnace", value: 30 },
    { from: "Soda ash", to: "Furnace", value: 9 },
    { from: "Limestone", to: "Furnace", value: 7 },
    { from: "Furnace", to: "Furnace", value: 6 },
    { from: "Furnace", to: "Bottling", value: 74 },
    { from: "Bottling", to: "Households", value: 62 },
    { from: "Bottling", to: "Restaurants", value: 26 },
    { from: "Households", to: "Landfill", value: 24 },
    { from: "Households", to: "Collection", value: 38 },
    { from: "Restaurants", to: "Collection", value: 12 },
    { from: "Restaurants", to: "Bottling", value: 14 },
    { from: "Collection", to: "Road fill", value: 13 },
    { from: "Collection", to: "Glass wool", value: 9 },
    { from: "Collection", to: "Furnace", value: 28 },
  ];
  chart.themes = [themes.editorial];
  return chart;
}
