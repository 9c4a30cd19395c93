import * as am4charts from "@amcharts/amcharts4/charts";
import * as am4core from "@amcharts/amcharts4/core";
import am4lang_sv_SE from "@amcharts/amcharts4/lang/sv_SE";
import * as am4plugins_forceDirected from "@amcharts/amcharts4/plugins/forceDirected";
import * as am4plugins_sunburst from "@amcharts/amcharts4/plugins/sunburst";
import am4themes_animated from "@amcharts/amcharts4/themes/animated";

am4core.useTheme(am4themes_animated);
const crops = [
  {
    name: "Grain",
    children: [
      { name: "Oats", value: 1234.5 },
      { name: "Rye", value: 900 },
    ],
  },
];
const money = [
  { from: "Wages", to: "Budget", value: 5 },
  { from: "Budget", to: "Rent", value: 5 },
];

const tiles: am4charts.TreeMap = am4core.create("tiles", am4charts.TreeMap);
tiles.hiddenState.properties.opacity = 0;
tiles.language.locale = am4lang_sv_SE;
tiles.data = crops;
tiles.dataFields.value = "value";
const level = tiles.seriesTemplates.create("1");
level.bullets.push(new am4charts.LabelBullet()).label.text = "{name} {value}";
level.columns.template.states
  .create("hover")
  .adapter.add("fill", (fill) => (fill instanceof am4core.Color ? fill.brighten(-0.2) : fill));
level.columns.template.events.on(
  "hit",
  (event) => (document.title = event.target.dataItem.dataContext.name),
);

const rings = am4core.create("rings", am4plugins_sunburst.Sunburst);
rings.data = crops;
rings.innerRadius = am4core.percent(10);
rings.seriesTemplates.setKey("0", new am4plugins_sunburst.SunburstSeries());

const flow = am4core.create("flow", am4charts.SankeyDiagram);
flow.data = money;
flow.nodes.template.cursorOverStyle = am4core.MouseCursorStyle.pointer;
am4core.create("ring", am4charts.ChordDiagram).data = money;

const graph = am4core.create("graph", am4plugins_forceDirected.ForceDirectedTree);
const series = graph.series.push(new am4plugins_forceDirected.ForceDirectedSeries());
series.data = crops;
series.nodes.template.label.text = "{name}";
series.nodes.template.events.on("over", ({ target }) =>
  target.dataItem.childLinks.each((link) => (link.isHover = true)),
);
