/**
 * Flights between airports
 *
 * A year of domestic flights in the United States. The busiest airports keep
 * their own arcs, and the rest are folded into "Other". Point at one to light its flights.
 *
 * @credit US Bureau of Transportation Statistics, via vega-datasets.
 * @order 2
 */
import { ChordDiagram, create, themes } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, ChordDiagram);
  chart.themes = [themes.editorial];
  chart.dataFields = {
    fromName: "origin",
    toName: "destination",
    value: "count",
  };
  chart.dataSource.url = "data/flights-airport.csv";
  chart.groupSmall = { keep: 16 };
  chart.sortBy = "value";
  return chart;
}
