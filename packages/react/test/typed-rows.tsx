// Compiled, and never run. Each line under a `@ts-expect-error` has to fail.
import * as Ramify from "@ramify/charts";
import { RamifyChart } from "@ramify/react";

interface Sale {
  region: string;
  city: string;
  revenue: number;
}
declare const sales: Sale[];
const is = <T,>(_value: T): void => {};

const tiles = Ramify.create("c", Ramify.TreeMap<Sale>);
tiles.data = sales;
tiles.dataFields = { levels: ["region", (sale) => sale.city], value: "revenue" };
tiles.filter = (sale) => sale.revenue > 0;
tiles.filter = { region: ["North"] };
tiles.colorBy = "name";
tiles.aggregates = { revenue: "mean", best: (rows) => rows[0]?.city };
tiles.events.on("itemhit", ({ dataItem, event }) => {
  is<Sale[]>(dataItem.rows);
  is<number>(dataItem.level);
  is<boolean | undefined>(event?.shiftKey);
});
tiles.tooltip.render = ({ rows }) => rows[0]!.city;
is<Sale[]>(tiles.search((item) => item.rows[0]!.revenue > 1)[0]!.rows);
// @ts-expect-error -- misspelt
tiles.dataFields.value = "revenu";
// @ts-expect-error -- misspelt
tiles.dataFields.levels = ["regoin"];
// @ts-expect-error -- misspelt
tiles.filter = { regoin: "North" };
// @ts-expect-error -- misspelt
tiles.filter = (sale) => sale.revenu;
// @ts-expect-error -- misspelt
tiles.colorBy = "regoin";
// @ts-expect-error -- misspelt
tiles.events.on("itemhit", ({ dataItem }) => dataItem.rows[0]!.revenu);
const level = tiles.seriesTemplates.template;
// @ts-expect-error -- misspelt
level.columns.template.adapter.add("opacity", (_, tile) => tile.dataItem.dataContext!.revenu);
// @ts-expect-error -- misspelt
level.labels.template.adapter.add("text", (_, label) => label.dataItem!.rows[0]!.cty);

const flows = Ramify.create("c", Ramify.SankeyDiagram<Sale>);
const graph = Ramify.create("c", Ramify.ForceDirectedTree<Sale>);
// @ts-expect-error -- misspelt
flows.dataFields.fromName = "regoin";
// @ts-expect-error -- misspelt
flows.links.template.events.on("hit", ({ target }) => target.dataItem.rows[0]!.revenu);
// @ts-expect-error -- misspelt
graph.series.create().dataFields.value = "revenu";
// @ts-expect-error -- misspelt
Ramify.createFromConfig({ dataFields: { value: "revenu" } }, "c", Ramify.Sunburst<Sale>);
// @ts-expect-error -- misspelt
Ramify.create("c", Ramify.Pack<Sale>).dataFields.value = "revenu";
// @ts-expect-error -- misspelt
Ramify.create("c", Ramify.Partition<Sale>).dataFields.value = "revenu";
// @ts-expect-error -- misspelt
Ramify.create("c", Ramify.Tree<Sale>).dataFields.collapsed = "shut";

// A chart of known rows is still a chart, and one with no type argument takes any column.
Ramify.linkCharts([tiles, flows, graph]);
Ramify.toCSV(tiles);
is<Ramify.TreeMap>(tiles);
is<Ramify.SankeyDiagram>(flows);
is<Ramify.ForceDirectedTree>(graph);
Ramify.create("c", Ramify.TreeMap).dataFields.value = "anything";

is<Ramify.Config<Ramify.TreeMap>>({ tooltip: { render: (item) => item.level.toFixed() } });
flows.tooltip.render = (item) => (item instanceof Ramify.FlowLink ? item.to?.name : item.name);
tiles.tooltip.render = (item: Ramify.TreeItem<Sale>) => item.name;
// @ts-expect-error -- misspelt
tiles.tooltip.render = ({ rows }) => rows[0]!.cty;
// @ts-expect-error -- a treemap has no links
tiles.tooltip.render = (item: Ramify.FlowLink) => item.to?.name;

const widened = { dataFields: { levels: ["region", "city"], value: "revenue" } };
const declared: Ramify.Config<Ramify.TreeMap> = widened;
const nested = [{ name: "A", children: [{ name: "a", size: 1 }] }];

export const components = [
  <RamifyChart
    type={Ramify.TreeMap}
    data={sales}
    config={{ dataFields: { value: "revenue" }, colorBy: (sale) => sale.region, maxLevels: 1 }}
    tooltip={(item) => <b>{item.rows[0]!.city + item.level}</b>}
    onItemHit={({ dataItem }) => is<Sale[]>(dataItem.rows)}
    chartRef={(chart: Ramify.TreeMap<Sale> | null) => void chart}
  />,
  // @ts-expect-error -- misspelt
  <RamifyChart type={Ramify.TreeMap} data={sales} config={{ dataFields: { value: "revenu" } }} />,
  // @ts-expect-error -- misspelt
  <RamifyChart type={Ramify.SankeyDiagram} data={sales} config={{ colorBy: "regoin" }} />,
  // @ts-expect-error -- misspelt
  <RamifyChart type={Ramify.Sunburst} data={sales} tooltip={(item) => item.rows[0]!.cty} />,
  <RamifyChart type={Ramify.TreeMap} data={JSON.parse("[]")} config={{ colorBy: "anything" }} />,
  <RamifyChart type={Ramify.TreeMap} data={sales} config={widened} />,
  <RamifyChart type={Ramify.TreeMap} data={sales} config={declared} />,
  <RamifyChart type={Ramify.TreeMap} data={nested} config={{ dataFields: { value: "size" } }} />,
  <RamifyChart
    type={Ramify.TreeMap}
    data={sales}
    config={{ dataFields: { value: (sale) => sale.revenue } }}
  />,
  <RamifyChart
    type={Ramify.TreeMap}
    data={sales}
    // @ts-expect-error -- misspelt
    config={{ dataFields: { value: (sale) => sale.revenu } }}
  />,
  <RamifyChart type={Ramify.TreeMap} data={[]} config={{ colorBy: "anything" }} />,
];

const view = Ramify.drawTreemap("c", {
  data: sales,
  dataFields: { levels: ["region", (sale) => sale.city], value: "revenue" },
  fill: (item) => (item.value > 100 ? "teal" : "grey"),
  onClick: (item) => is<Sale[]>(item.rows),
  paddingInner: 2,
});
is<Sale[] | undefined>(view.find("North")?.rows);
// @ts-expect-error -- misspelt
view.update({ dataFields: { value: "revenu" } });
// @ts-expect-error -- misspelt
Ramify.drawSunburst("c", { data: sales, label: (item) => item.rows[0]!.cty });
// @ts-expect-error -- an option of another chart
Ramify.drawPack("c", { data: sales, innerRadius: 3 });

export const drawn = [
  <RamifyChart type={Ramify.drawTreemap} data={sales} config={{ fill: (item) => item.name }} />,
  <RamifyChart
    type={Ramify.drawTreemap<Sale>}
    data={sales}
    config={{ dataFields: { value: "revenue" } }}
    tooltip={(item) => <b>{item.rows[0]!.city + item.level}</b>}
    chartRef={(view) => view?.drillTo("North")}
  />,
  // @ts-expect-error -- misspelt
  <RamifyChart type={Ramify.drawTreemap<Sale>} data={sales} config={{ colorBy: "regoin" }} />,
];
