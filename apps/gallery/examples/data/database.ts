/**
 * Three million rows in a database
 *
 * Flights by origin, destination, month and day, coloured by mean delay. Each drill is one query in
 * DuckDB, and filters the Sankey of how those flights arrived. The browser holds only what is open.
 *
 * @credit U.S. Bureau of Transportation Statistics, via vega-datasets.
 * @order 3
 */
import * as Ramify from "@ramify/charts";
import { connectChart } from "@ramify/sql";

export default async function (element: HTMLElement) {
  element.className = "pair";
  const box = () => element.appendChild(document.createElement("div"));
  const tiles = Ramify.create(box(), Ramify.TreeMap);
  const flows = Ramify.create(box(), Ramify.SankeyDiagram);

  const tree = connectChart(tiles, "api/flights/tree");
  const flow = connectChart(flows, "api/flights/flow");
  tiles.events.on("drilled", () =>
    flow.setFilter(tree.filterOf(tiles.currentItem)),
  );

  tiles.themes = [Ramify.themes.animated];
  tiles.maxLevels = 1;
  tiles.navigationBar = new Ramify.NavigationBar();
  tiles.homeText = "All airports";
  tiles.heatRules.push({
    dataField: "delay",
    min: "#fbeec9",
    max: "#c0502f",
    minValue: 2,
    maxValue: 13,
  });
  tiles.seriesTemplates.template.columns.template.tooltipText =
    "[bold]{name}[/]\n{value} flights\nMean delay: {delay.formatNumber('#.0')} min";

  // A static copy of the gallery has no database behind it.
  const charts: Ramify.Chart[] = [tiles, flows];
  for (const chart of charts) chart.events.on("error", () => {});
  try {
    await Promise.all(charts.map((chart) => chart.whenReady()));
    return charts;
  } catch {
    for (const chart of charts) chart.dispose();
    element.textContent =
      "This example needs its server. Clone the Ramify repository, run npm start, and open this page there.";
    return [];
  }
}
