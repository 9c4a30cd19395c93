/**
 * Stages from a plain table
 *
 * 10,000 reports of wildlife striking an aircraft, one to a row. Each row flows through the four
 * columns named in `levels`. Point at a node or a link to see exactly where its rows come from and
 * where they go.
 *
 * @credit US Federal Aviation Administration, Wildlife Strike Database, via vega-datasets.
 * @order 3
 */
import { createFromConfig, themes } from "@ramify/charts";
import { csvParse } from "d3-dsv";

export default async function (element: HTMLElement) {
  const response = await fetch("data/birdstrikes.csv");

  return createFromConfig(
    {
      type: "SankeyDiagram",
      themes: [themes.editorial],
      data: csvParse(await response.text()),
      dataFields: {
        levels: [
          "Time of day",
          "Phase of flight",
          "Wildlife Size",
          "Effect Amount of damage",
        ],
      },
      sortBy: "value",
      trace: "flow",
    },
    element,
  );
}
