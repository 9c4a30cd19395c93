/**
 * Fixed nodes
 *
 * No force moves a fixed node, so the three depots stay where their rows put them while the stops
 * gather around. Drag a depot and it stays where it is dropped.
 *
 * @credit Written for this example.
 * @order 7
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  percent,
} from "@ramify/charts";

const depot = (
  name: string,
  x: string,
  y: string,
  next: string,
  loads: number[],
) => ({
  name,
  x,
  y,
  fixed: true,
  linkWith: [next],
  children: loads.map((value, i) => ({
    name: `${name[0]}${i + 1}`,
    value,
  })),
});

export default function (element: HTMLElement) {
  const chart = create(element, ForceDirectedTree);
  const series = chart.series.push(new ForceDirectedSeries());
  series.data = [
    depot("West", "20%", "68%", "North", [9, 4, 6, 12, 3, 7]),
    depot("North", "50%", "28%", "East", [5, 8, 3, 6, 10]),
    depot("East", "80%", "68%", "West", [11, 4, 7, 5, 9, 3, 6]),
  ];
  series.minRadius = percent(3);
  series.nodes.template.propertyFields = { x: "x", y: "y" };
  series.links.template.strokeWidth = 2;
  return chart;
}
