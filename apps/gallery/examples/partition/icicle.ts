/**
 * An icicle
 *
 * The classes of a software library, one column for each level. Click a package to stretch it over
 * the whole height.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 1
 */
import {
  create,
  NavigationBar,
  Partition,
  themes,
} from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, Partition);
  chart.dataFields = { id: "id", parent: "parent", value: "size" };
  chart.data = await response.json();
  chart.orientation = "horizontal";
  chart.navigationBar = new NavigationBar();
  chart.themes = [themes.editorial, themes.animated];
  return chart;
}
