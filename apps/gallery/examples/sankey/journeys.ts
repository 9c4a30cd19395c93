/**
 * Journeys from a log of events
 *
 * Each day's weather in Seattle is an event, and each week a case. `journeys` puts the events in
 * order and counts the ways: here, what followed the first sunny day of a week.
 *
 * @credit NOAA, via vega-datasets.
 * @order 8
 */
import { createFromConfig, journeys, themes } from "@ramify/charts";
import { csvParse } from "d3-dsv";

export default async function (element: HTMLElement) {
  const days = csvParse(
    await (await fetch("data/seattle-weather.csv")).text(),
  );
  const ways = journeys(days, {
    case: ({ date }) =>
      Math.floor(Date.parse(date!) / (7 * 86_400_000)),
    time: "date",
    step: "weather",
    from: "sun",
    maxSteps: 5,
  });
  const look = {
    themes: [themes.editorial],
    sortBy: "value",
    trace: "flow",
  } as const;
  return createFromConfig(
    { type: "SankeyDiagram", ...ways, ...look },
    element,
  );
}
