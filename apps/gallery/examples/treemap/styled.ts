/**
 * States and adapters
 *
 * Countries sized by population and coloured by life expectancy: red under 65 years, amber under
 * 75, teal above. One template styles every tile, an adapter picks each colour, and a hover state
 * draws the outline.
 *
 * @credit Gapminder Foundation (CC BY 4.0), via vega-datasets.
 * @order 4
 */
import { create, LabelBullet, TreeMap } from "@ramify/charts";
import { csvParse } from "d3-dsv";

const regionNames: Record<string, string> = {
  america: "Americas",
  east_asia_pacific: "East Asia and Pacific",
  europe_central_asia: "Europe and Central Asia",
  middle_east_north_africa: "Middle East, North Africa",
  south_asia: "South Asia",
  sub_saharan_africa: "Sub-Saharan Africa",
};

export default async function (element: HTMLElement) {
  const response = await fetch("data/gapminder-health-income.csv");

  const chart = create(element, TreeMap);
  chart.data = csvParse(await response.text(), (row) => ({
    country: row.country,
    region: regionNames[row.region ?? ""],
    population: row.population,
    years: Math.floor(Number(row.health)),
  }));
  chart.dataFields.levels = ["region", "country"];
  chart.dataFields.value = "population";
  chart.paddingInner = 2;

  const regions = chart.seriesTemplates.create("0");
  regions.columns.template.fillOpacity = 0;
  regions.labels.template.fontWeight = 600;

  const countries = chart.seriesTemplates.create("1");
  const tile = countries.columns.template;
  tile.column.cornerRadius(4, 4, 4, 4);
  tile.tooltipText = "[bold]{name}[/]\n{value} people\n{years} years";
  tile.adapter.add("fill", (_, { dataItem }) => {
    const years = Number(dataItem?.dataContext?.years);
    if (years < 65) return "#b8432f";
    return years < 75 ? "#eebc5d" : "#2a7f79";
  });

  const hover = tile.states.create("hover");
  hover.properties.stroke = "#1b2430";
  hover.properties.strokeWidth = 2;

  const { label } = countries.bullets.push(new LabelBullet());
  label.text = "[bold]{name}[/]\n{years} y";
  return chart;
}
