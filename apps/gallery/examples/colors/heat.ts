/**
 * Colour by a second measure
 *
 * Area is population, and colour is life expectancy on a scale that diverges at 70 years. The
 * legend points at the value of the tile under the pointer.
 *
 * @credit Gapminder (CC BY 4.0), via vega-datasets.
 * @order 1
 */
import { create, HeatLegend, TreeMap } from "@ramify/charts";
import { csvParse } from "d3-dsv";

const words = (key = "") =>
  key
    .replaceAll("_", " ")
    .replace(/\b./g, (first) => first.toUpperCase());

export default async function (element: HTMLElement) {
  const response = await fetch("data/gapminder-health-income.csv");

  const chart = create(element, TreeMap);
  chart.data = csvParse(await response.text(), (row) => ({
    ...row,
    region: words(row.region),
  }));
  chart.dataFields = {
    levels: ["region", "country"],
    value: "population",
  };
  chart.heatRules.push({
    dataField: "health",
    min: "#b04a42",
    mid: "#f3ecdc",
    max: "#1f6f94",
    minValue: 50,
    midValue: 70,
    maxValue: 85,
  });

  const scale = chart.chartContainer.createChild(HeatLegend);
  scale.numberFormatter.numberFormat = "#' years'";
  scale.paddingTop = 12;
  return chart;
}
