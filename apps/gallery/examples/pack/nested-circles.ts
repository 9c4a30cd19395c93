/**
 * Nested circles
 *
 * The classes of a software library, each with an area that follows its code. Click a package to
 * zoom in, and its rim to zoom out.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 1
 */
import { create, NavigationBar, Pack, themes } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, Pack);
  chart.dataFields = { id: "id", parent: "parent", value: "size" };
  chart.data = await response.json();
  chart.navigationBar = new NavigationBar();
  chart.themes = [themes.editorial, themes.animated];
  return chart;
}
