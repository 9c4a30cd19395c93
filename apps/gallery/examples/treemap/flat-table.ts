/**
 * A flat table, grouped
 *
 * 42,049 United States postal codes, one to a row, grouped by state, county and town. With no
 * value column, each row counts as one. The whole chart is one JSON config.
 *
 * @credit GeoNames postal codes (CC BY 4.0), via vega-datasets.
 * @order 2
 */
import { createFromConfig, themes } from "@ramify/charts";
import { csvParse } from "d3-dsv";

export default async function (element: HTMLElement) {
  const response = await fetch("data/zipcodes.csv");

  return createFromConfig(
    {
      type: "TreeMap",
      themes: [themes.editorial],
      data: csvParse(await response.text()),
      dataFields: {
        levels: ["state", "county", "city"],
      },
      colors: { reuse: true },
      navigationBar: {},
      homeText: "United States",
    },
    element,
  );
}
