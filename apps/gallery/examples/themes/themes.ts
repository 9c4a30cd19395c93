/**
 * Themes
 *
 * One chart under the default look and under each bundled theme. A theme is plain data, and can be
 * switched on a drawn chart.
 *
 * @credit Gapminder Foundation (CC BY 4.0), via vega-datasets.
 * @order 1
 */
import { create, themes, TreeMap } from "@ramify/charts";

const { dark, patterns, highContrast } = themes;

export default function (element: HTMLElement) {
  element.className = "panels";
  element.style.cssText =
    "display: grid; grid-template: 1fr 1fr / 1fr 1fr; gap: 12px";

  return Object.entries({
    default: {},
    dark,
    patterns,
    highContrast,
  }).map(([name, theme]) => {
    const chart = create(
      element.appendChild(document.createElement("div")),
      TreeMap,
    );
    chart.themes = [theme];
    chart.padding(6);
    chart.titles.create().text = name;
    chart.dataSource.url = "data/gapminder-health-income.csv";
    chart.dataFields.levels = ["region", "country"];
    chart.dataFields.value = "population";
    return chart;
  });
}
