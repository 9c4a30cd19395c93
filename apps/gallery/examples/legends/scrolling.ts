/**
 * A long legend, with values
 *
 * Every country by population. The legend scrolls, and builds only the items that are in view.
 *
 * @credit Gapminder (CC BY 4.0), via vega-datasets.
 * @order 2
 */
import { create, Legend, themes, TreeMap } from "@ramify/charts";
import { csvParse } from "d3-dsv";

export default async function (element: HTMLElement) {
  const response = await fetch("data/gapminder-health-income.csv");
  const rows = csvParse(await response.text());

  const chart = create(element, TreeMap);
  chart.data = rows.sort(
    (a, b) => Number(b.population) - Number(a.population),
  );
  chart.dataFields = { name: "country", value: "population" };
  chart.colors.reuse = true;
  chart.numberFormatter.numberFormat = "#.0a";

  chart.legend = new Legend();
  chart.legend.position = "right";
  chart.legend.scrollable = true;
  chart.legend.valueLabels.template.text = "{value}";
  chart.themes = [themes.editorial];
  return chart;
}
