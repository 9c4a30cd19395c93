/**
 * A network
 *
 * Characters of Les Misérables, linked where they share a chapter. The data is a list of nodes and
 * a list of links, and a node is as large as its links together. Point at one to light its
 * neighbours.
 *
 * @credit Donald Knuth, The Stanford GraphBase, via vega-datasets.
 * @order 3
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  themes,
} from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/miserables.json");

  const chart = create(element, ForceDirectedTree);
  chart.zoomable = true;
  const series = chart.series.push(new ForceDirectedSeries());
  series.dataFields.color = (row) =>
    series.colors.getIndex(row.group ?? 0);
  series.data = await response.json();
  series.fontSize = 10;
  series.links.template.adapter.add("strokeWidth", (_, link) =>
    Math.sqrt(link.dataItem.linkValue ?? 1),
  );
  chart.themes = [themes.editorial];
  return chart;
}
