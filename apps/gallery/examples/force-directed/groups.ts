/**
 * Groups, outlined and named
 *
 * The classes of the Flare toolkit, and which uses which. `clusterBy` gathers those of each package.
 *
 * @credit Flare toolkit, by Jeffrey Heer and the UC Berkeley Visualization Lab, via vega-datasets.
 * @order 11
 */
import { drawForce } from "@ramify/charts";

export default async function (element: HTMLElement) {
  const load = async (url: string) => (await fetch(url)).json();
  const all: { name: string; parent: number; size?: number }[] =
    await load("data/flare.json");
  const links = await load("data/flare-dependencies.json");
  const packageOf = (row: (typeof all)[0]): string =>
    row.parent > 1 ? packageOf(all[row.parent - 1]!) : row.name;
  const nodes = all
    .filter((row) => row.size)
    .map((row) => ({
      ...row,
      value: row.size,
      package: packageOf(row),
    }));
  return drawForce(element, {
    data: { nodes, links },
    clusterBy: "package",
    maxRadius: "4%",
    outsideLabels: false,
    dark: "auto",
  });
}
