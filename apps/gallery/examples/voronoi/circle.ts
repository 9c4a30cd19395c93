/**
 * The world in a circle
 *
 * Each country's area follows its population, and its colour how long its people live.
 *
 * @credit Gapminder Foundation (CC BY 4.0), via vega-datasets.
 * @order 2
 */
import {
  create,
  HeatLegend,
  themes,
  VoronoiTreemap,
} from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, VoronoiTreemap);
  chart.themes = [themes.editorial];
  chart.frame = "circle";
  chart.headers = chart.breadcrumbs = false;
  chart.dataFields = {
    levels: ["region", "country"],
    value: "population",
  };
  chart.dataSource.url = "data/gapminder-health-income.csv";
  chart.numberFormatter.numberFormat = "#.#a";
  chart.heatRules.push({
    dataField: "health",
    min: "#f3e3b5",
    max: "#1f6f94",
  });
  chart.chartContainer.createChild(HeatLegend);
  return chart;
}
