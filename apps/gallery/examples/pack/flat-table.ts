/**
 * Bubbles from a flat table
 *
 * The countries of the world by region, with areas that follow their population.
 *
 * @credit Gapminder Foundation (CC BY 4.0), via vega-datasets.
 * @order 2
 */
import { createFromConfig, themes } from "@ramify/charts";
import { csvParse } from "d3-dsv";

const REGIONS: Record<string, string> = {
  america: "Americas",
  east_asia_pacific: "East Asia",
  europe_central_asia: "Eurasia",
  middle_east_north_africa: "Mideast",
  south_asia: "South Asia",
  sub_saharan_africa: "Africa",
};

export default async function (element: HTMLElement) {
  const response = await fetch("data/gapminder-health-income.csv");

  return createFromConfig(
    {
      type: "Pack",
      themes: [themes.editorial],
      fontSize: 11,
      data: csvParse(await response.text(), (row) => ({
        ...row,
        region: REGIONS[String(row.region)],
      })),
      dataFields: {
        levels: ["region", "country"],
        value: "population",
      },
    },
    element,
  );
}
