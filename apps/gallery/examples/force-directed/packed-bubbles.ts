/**
 * Packed bubbles
 *
 * Flat rows have no links, and with no repulsion they close up. Countries in 2005, sized by
 * population and coloured by life expectancy.
 *
 * @credit Gapminder Foundation (CC BY 4.0), via vega-datasets.
 * @order 5
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  percent,
  themes,
} from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/gapminder.json");
  const rows: { year: number }[] = await response.json();

  const chart = create(element, ForceDirectedTree);
  const series = chart.series.push(new ForceDirectedSeries());
  series.dataFields = { name: "country", value: "pop" };
  series.data = rows.filter(({ year }) => year === 2005);
  series.manyBodyStrength = 0;
  series.minRadius = percent(1.5);
  series.maxRadius = percent(22);
  series.fontSize = 11;
  series.heatRules.push({
    dataField: "life_expect",
    min: "#e3f1e0",
    max: "#0f5c8c",
  });
  series.nodes.template.tooltipText =
    "[bold]{name}[/]\n{value} people, {life_expect} years";
  chart.themes = [themes.editorial];
  return chart;
}
