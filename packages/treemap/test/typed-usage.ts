// A user's program. It is compiled and never run: each expected error marks a mistake to catch.
import {
  Adapter,
  Circle,
  color,
  create,
  createFromConfig,
  DropShadowFilter,
  globalAdapter,
  LabelBullet,
  NavigationBar,
  percent,
  randomColors,
  themes,
  useTheme,
  type Color,
  type Config,
  type HierarchyDataFields,
} from "@ramify/core";
import { drawForce } from "@ramify/force-directed";
import { treemapResquarify } from "d3-hierarchy";
import { TreeMap, TreeMapSeries } from "../src/index";

useTheme(themes.animated);
const chart = create("chart", TreeMap);
const fields: HierarchyDataFields = { name: "crop", value: (row) => row.tonnes, levels: ["a"] };
chart.dataFields = fields;
chart.dataFields.color = "tint";
chart.data = [{ name: "Oats", value: 60 }];
interface Crop {
  name: string;
}
chart.data = [] as Crop[];
chart.layoutAlgorithm = chart.dice;
chart.layoutAlgorithm = "sliceDice";
chart.layoutAlgorithm = treemapResquarify;
chart.navigationBar = new NavigationBar();
chart.groupSmall = { below: "1%" };
chart.width = percent(50);
chart.colors.list = ["#2f4b7c", color("teal"), 0xa05195];
chart.get("colors").set("colors", ["red"]);
chart.set("width", "50%").setAll({ maxLevels: 3, sorting: "none" });
chart.titles.create().text = "Harvest";
chart.drillTo(["Grain"]);
chart.events.on("drilled", ({ dataItem, target }) => target.find(dataItem?.path ?? []));
chart.events.on("warning", ({ message, rows }) => message.repeat(rows.length));
chart.config = { maxLevels: 1, height: null };

const top = chart.seriesTemplates.create("0");
top.bullets.push(new LabelBullet()).label.text = "{name} ({value} t)";
const tile = top.columns.template;
tile.strokeWidth = 3;
tile.fill = ["#2f4b7c", "#a05195"];
tile.stroke = randomColors(9);
tile.column.cornerRadius(4, 4, 0, 0);
tile.propertyFields.fill = "tint";
tile.filters.push(new DropShadowFilter()).blur = 2;
tile.createChild(Circle).radius = 3;
tile.states.create("hover").properties.fill = ["#4a6aa3", "#c277b8"];
tile.events.on("hit", ({ target }) => (target.fill = target.dataItem.parent ? "red" : "blue"));
tile.animate({ property: "opacity", to: 0.5 }, 300);
tile.adapter.add("fill", (_, el) => (el.dataItem.value < 50 ? "#c0392b" : "#1e8449"));
tile.adapter.add("tooltipText", (text) => "(" + text + ")", 10);
tile.adapters.add("fillOpacity", (opacity, t) => (t.dataItem.value < 5 ? 0.4 : opacity));
chart.series.template.adapter.add("stroke", () => color("#22303c"));
globalAdapter.addAll(TreeMapSeries, "stroke", () => color("#22303c"));
new Adapter({}).add("custom", (n: number) => n + 2);
export const first: Color | undefined = chart.dataItems[0]?.color;

const config: Config<TreeMap> = {
  width: "50%",
  layoutAlgorithm: "dice",
  dataFields: { value: "km", name: "trail" },
  colors: { list: ["red"], step: 2 },
  navigationBar: {},
  titles: [{ text: "Trails" }],
  seriesTemplates: {
    "0": {
      columns: {
        stroke: ["teal", "#a05195"],
        column: { cornerRadiusTopLeft: 4 },
        states: { hover: { fillOpacity: 0.7 } },
        propertyFields: { fill: "tint" },
        adapter: { strokeWidth: (width, target) => width + target.dataItem.level },
        events: { hit: ({ target }) => target.dataItem.hide() },
        callback: (template) => template.column.cornerRadius(1, 1, 1, 1),
      },
      bullets: [{ type: "LabelBullet", label: { text: "{name}" } }],
    },
  },
  data: [{ trail: "Ridge", km: 14 }],
};
createFromConfig(config, "chart", TreeMap).drillUp();
createFromConfig({ type: TreeMap, maxLevels: 1 }, "chart").drillUp();
await createFromConfig({ type: "TreeMap", maxLevels: 1 }, "chart").whenReady();

// @ts-expect-error -- no such setting
chart.set("maxLevel", 1);
// @ts-expect-error -- no such setting
chart.setAll({ maxLevel: 1 });
// @ts-expect-error -- no such setting
chart.get("maxLevel");
// @ts-expect-error -- no such order
chart.sorting = "up";
// @ts-expect-error -- no such tiling
chart.layoutAlgorithm = "spiral";
// @ts-expect-error -- no such role
chart.dataFields.valeu = "km";
// @ts-expect-error -- no such event
chart.events.on("click", () => {});
// @ts-expect-error -- a number is expected
tile.set("strokeWidth", "thick");
// @ts-expect-error -- the key decides the result's type
tile.adapter.add("strokeWidth", () => "thick");
// @ts-expect-error -- the key decides the result's type
globalAdapter.addAll(TreeMapSeries, "strokeWidth", () => "thick");
// @ts-expect-error -- no such setting
tile.states.create("hover").properties.fil = "red";
// @ts-expect-error -- no such setting
tile.animate({ property: "opasity", to: 0 }, 1);
// @ts-expect-error -- not a bullet
top.bullets.push(new Circle());
// @ts-expect-error -- no such setting
chart.config = { maxLevel: 1 };
// @ts-expect-error -- no such setting
createFromConfig({ maxLevel: 1 }, "chart", TreeMap);
// @ts-expect-error -- no such setting, deep inside
createFromConfig({ seriesTemplates: { 0: { columns: { fil: "red" } } } }, "chart", TreeMap);
// @ts-expect-error -- no such role
createFromConfig({ dataFields: { valeu: "km" } }, "chart", TreeMap);

const ties = [{ from: "Ada", to: "Ben", calls: 3, team: "Sales" }];
const network = drawForce("chart", {
  data: ties,
  dataFields: { value: "calls" },
  clusterBy: "team",
  distance: (link) => link.dataContext?.calls,
});
network.find("Ada")?.dataContext?.team.trim();
// @ts-expect-error The rows have no such field.
drawForce("chart", { data: ties, clusterBy: "taem" });
drawForce("chart", { data: { nodes: [{ id: "Ada", rank: 1 }], links: ties }, clusterBy: "rank" });
