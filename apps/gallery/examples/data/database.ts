/**
 * Three million rows in a database
 *
 * Flights by origin, destination, month and day, coloured by mean delay. Each drill is one GROUP BY
 * in DuckDB, so the browser holds only what has been opened. It needs the server of `npm start`.
 *
 * @credit U.S. Bureau of Transportation Statistics, via vega-datasets.
 * @order 3
 */
import { create, NavigationBar, themes, TreeMap } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, TreeMap);
  chart.dataSource.url = "api/flights";
  chart.loadChildren = async (item, signal) => {
    const query = new URLSearchParams(
      item.path.map((name) => ["path", name]),
    );
    const response = await fetch(`api/flights?${query}`, { signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.json();
  };

  chart.themes = [themes.animated];
  chart.maxLevels = 1;
  chart.navigationBar = new NavigationBar();
  chart.homeText = "All airports";
  chart.heatRules.push({
    dataField: "delay",
    min: "#fbeec9",
    max: "#c0502f",
    minValue: 2,
    maxValue: 13,
  });
  chart.seriesTemplates.template.columns.template.tooltipText =
    "[bold]{name}[/]\n{value} flights\nMean delay: {delay} min";
  return chart;
}
