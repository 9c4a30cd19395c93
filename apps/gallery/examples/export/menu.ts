/**
 * An export menu
 *
 * The button in the corner saves the current view as PNG or SVG, in the page's font, or the data
 * as CSV or JSON. It works with the keyboard too, and stays out of the picture.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 */
import { create, ExportMenu, themes, TreeMap } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");

  const chart = create(element, TreeMap);
  chart.data = await response.json();
  chart.dataFields.value = "size";
  chart.titles.create().text = "The code of Flare";

  const menu = chart.createChild(ExportMenu);
  menu.fileName = "flare";

  chart.themes = [themes.editorial];
  return chart;
}
