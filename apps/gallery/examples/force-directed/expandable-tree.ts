/**
 * An expandable tree with a legend
 *
 * Only the top two levels of a software library show at first. Click a ringed node to open it, and
 * a legend item to take its branch out.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 2
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  Legend,
  percent,
  themes,
} from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, ForceDirectedTree);
  chart.legend = new Legend();
  const series = chart.series.push(new ForceDirectedSeries());
  series.dataFields = { id: "id", parent: "parent", value: "size" };
  series.data = await response.json();
  series.maxLevels = 2;
  series.minRadius = percent(5);
  series.maxRadius = percent(14);
  chart.themes = [themes.editorial];
  return chart;
}
