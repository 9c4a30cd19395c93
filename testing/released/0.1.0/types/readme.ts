import { create } from "@ramify/core";
import { TreeMap } from "@ramify/treemap";

const chart = create("chart", TreeMap);
chart.data = [
  { name: "Grain", children: [{ name: "Oats", value: 45 }] },
  { name: "Beans", value: 40 },
];

// One template styles every tile of a level, before or after the data arrives.
const tile = chart.seriesTemplates.create("1").columns.template;
tile.tooltipText = "[bold]{name}[/]: {value} t";
tile.states.create("hover").properties.fillOpacity = 0.7;

await chart.whenReady();
const svg = chart.toSVG();
