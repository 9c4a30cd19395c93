/**
 * A radial dendrogram
 *
 * The classes of one package of a software library. `clustered` puts every leaf on the rim.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 2
 */
import { create, Tree } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const response = await fetch("data/flare.json");
  const rows: { id: number; parent?: number; name: string }[] =
    await response.json();
  const vis = rows.find((row) => row.name === "vis")!;

  const chart = create(element, Tree);
  chart.dataFields = { id: "id", parent: "parent", value: "size" };
  chart.data = [
    { id: vis.id, name: vis.name },
    ...rows.filter((row) => row.id > vis.id),
  ];
  chart.orientation = "radial";
  chart.clustered = true;
  chart.fontSize = 10;
  return chart;
}
