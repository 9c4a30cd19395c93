/**
 * Drill-down and breadcrumbs
 *
 * The classes of a software library, sized by their code. Each row names its parent. Click a
 * package to go inside it, and a breadcrumb to come back.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 1
 */
import { create, NavigationBar, themes, TreeMap } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, TreeMap);
  chart.dataFields.id = "id";
  chart.dataFields.parent = "parent";
  chart.dataFields.value = "size";
  chart.data = await response.json();
  chart.navigationBar = new NavigationBar();
  chart.themes = [themes.editorial, themes.animated];
  return chart;
}
