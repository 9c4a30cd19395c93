/**
 * Tilings
 *
 * The same tree under each layoutAlgorithm: the population of the largest countries, by region.
 * Squarify makes areas easiest to compare, and the strips make order easiest to read.
 *
 * @credit Gapminder Foundation (CC BY 4.0), via vega-datasets.
 * @order 3
 */
import { create, TreeMap } from "@ramify/charts";
import { csvParse } from "d3-dsv";

const tilings = [
  "squarify",
  "binaryTree",
  "sliceDice",
  "slice",
  "dice",
] as const;

export default async function (element: HTMLElement) {
  const response = await fetch("data/gapminder-health-income.csv");
  const countries = csvParse(await response.text()).filter(
    (row) => Number(row.population) > 8e7,
  );

  element.className = "panels";
  element.style.cssText = "display: flex; flex-wrap: wrap; gap: 12px";

  return tilings.map((tiling) => {
    const cell = document.createElement("div");
    cell.style.cssText =
      "flex: 30%; min-width: 0; height: calc(50% - 6px)";
    element.append(cell);

    const chart = create(cell, TreeMap);
    chart.titles.create().text = tiling;
    chart.layoutAlgorithm = tiling;
    chart.headers = false;
    chart.dataFields.levels = ["region", "country"];
    chart.dataFields.value = "population";
    chart.data = countries;
    return chart;
  });
}
