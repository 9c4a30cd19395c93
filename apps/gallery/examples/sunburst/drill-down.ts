/**
 * Zooming rings
 *
 * The classes of a software library, sized by their code. Click a package to spread it around the
 * whole circle, and the centre to come back.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 1
 */
import { create, Sunburst, themes } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, Sunburst);
  chart.dataFields = { id: "id", parent: "parent", value: "size" };
  chart.data = await response.json();
  chart.maxLevels = 2;
  chart.themes = [themes.editorial, themes.animated];
  return chart;
}
