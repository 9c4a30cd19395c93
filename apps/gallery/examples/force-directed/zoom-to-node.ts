/**
 * Zoom to a clicked node
 *
 * The classes of a software library. Click one to centre it at triple size, or use the wheel or two
 * fingers. Text keeps its size, so more labels appear as the bubbles grow.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 8
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  themes,
} from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, ForceDirectedTree);
  chart.themes = [themes.editorial, themes.animated];
  chart.zoomable = true;
  const series = chart.series.push(new ForceDirectedSeries());
  series.dataFields = { id: "id", parent: "parent", value: "size" };
  series.data = await response.json();
  series.fontSize = 10;
  series.nodes.template.togglable = false;
  series.nodes.template.events.on("hit", ({ target }) => {
    chart.zoomToDataItem(target.dataItem, 3, true);
  });
  return chart;
}
