/**
 * A colour for each item
 *
 * An array gives each sibling its own fill, and a second array its own fill under the pointer. A
 * short array repeats.
 *
 * @credit Made-up figures.
 * @order 2
 */
import { color, create, Legend, TreeMap } from "@ramify/charts";

const fills = [
  "#2f4b7c",
  "#665191",
  "#a05195",
  "#d45087",
  "#f9846a",
  "#ffb440",
];

export default function (element: HTMLElement) {
  const chart = create(element, TreeMap);
  chart.data = [
    { name: "Housing", value: 32 },
    { name: "Food", value: 21 },
    { name: "Transport", value: 16 },
    { name: "Leisure", value: 13 },
    { name: "Health", value: 10 },
    { name: "Savings", value: 8 },
  ];

  const tile = chart.seriesTemplates.create(0).columns.template;
  tile.fill = fills;
  tile.states.create("hover").properties.fill = fills.map((fill) =>
    color(fill).lighten(0.25),
  );

  chart.legend = new Legend();
  chart.legend.valueLabels.template.text = "[bold]{percent}%[/]";
  return chart;
}
