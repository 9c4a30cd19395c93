/**
 * A Voronoi treemap
 *
 * The classes of a software library, each with an area that follows its code. Click a package to
 * zoom in.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 1
 */
import { create, themes, VoronoiTreemap } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, VoronoiTreemap);
  chart.themes = [themes.editorial, themes.animated];
  chart.dataFields = { id: "id", parent: "parent", value: "size" };
  chart.dataSource.url = "data/flare.json";
  return chart;
}
