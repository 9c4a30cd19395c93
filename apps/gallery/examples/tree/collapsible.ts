/**
 * A collapsible tree
 *
 * The packages of a software library. A bold ring marks a node with more inside: click it to expand
 * it. Scroll or pinch to zoom.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 1
 */
import { create, themes, Tree } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, Tree);
  chart.dataFields = { id: "id", parent: "parent", value: "size" };
  chart.data = await response.json();
  chart.maxLevels = 1;
  chart.zoomable = true;
  chart.expand(["flare", "vis"]);
  chart.expand(["flare", "vis", "operator"]);
  chart.expand(["flare", "analytics"]);
  chart.themes = [themes.editorial, themes.animated];
  return chart;
}
