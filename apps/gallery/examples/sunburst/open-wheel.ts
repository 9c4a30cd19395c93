/**
 * An open wheel that fades outwards
 *
 * 344 penguins by species, island and sex. Each ring has settings of its own, and the angles leave
 * the bottom of the circle open.
 *
 * @credit Palmer Station LTER, by Kristen Gorman (CC0), via vega-datasets.
 * @order 2
 */
import { create, percent, Sunburst, themes } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/penguins.json");

  const chart = create(element, Sunburst);
  chart.dataFields.levels = [
    "Species",
    "Island",
    (row) =>
      row.Sex === "MALE"
        ? "Male"
        : row.Sex === "FEMALE"
          ? "Female"
          : "Unknown",
  ];
  chart.data = await response.json();
  chart.innerRadius = percent(25);
  chart.startAngle = 135;
  chart.endAngle = 405;
  chart.seriesTemplates.create(0).labels.template.text =
    "[bold]{name}[/]\n{value}";
  chart.seriesTemplates.create(1).slices.template.fillOpacity = 0.7;
  chart.seriesTemplates.create(2).slices.template.fillOpacity = 0.4;
  chart.themes = [themes.editorial];
  return chart;
}
