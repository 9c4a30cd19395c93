import * as am4charts from "@ramify/compat/charts";
import * as am4core from "@ramify/compat/core";
import { ForceDirectedSeries, ForceDirectedTree } from "@ramify/compat/plugins/forceDirected";
import { Sunburst } from "@ramify/compat/plugins/sunburst";
import { stage } from "./stage";

export { am4charts, am4core };

export const crops = () => [
  {
    name: "Grain",
    children: [
      { name: "Oats", value: 45 },
      { name: "Rye", value: 15 },
    ],
  },
  {
    name: "Fruit",
    children: [
      { name: "Plum", value: 10 },
      { name: "Pear", value: 30 },
    ],
  },
];
/** Leaves from their names and values. */
export const leaves = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
export const money = () => [
  { from: "Wages", to: "Budget", value: 30 },
  { from: "Gifts", to: "Budget", value: 10 },
  { from: "Budget", to: "Rent", value: 25 },
  { from: "Budget", to: "Food", value: 15 },
];

const TREE = { name: "name", value: "value", children: "children", color: "color" };
const FLOW = { fromName: "from", toName: "to", value: "value", color: "color" };

/** Gives a function that draws rows on one kind of chart, after `program` has had the chart, or its series. */
const drawer =
  (type, dataFields, rows, holderOf = (chart) => chart) =>
  async (program = (_holder, _chart) => {}, data = rows(), environment = {}) => {
    const drawn = stage(type, {}, { width: 800, height: 500, ...environment });
    const holder = Object.assign(holderOf(drawn.chart), { data, dataFields });
    program(holder, drawn.chart);
    await drawn.ready();
    const shapeOf = (id) => {
      const sprite = drawn.sprite(id);
      return drawn.attrs(sprite.circle ?? sprite);
    };
    return { ...drawn, holder, shapeOf, fillOf: (id) => shapeOf(id).fill };
  };

export const treemap = drawer(am4charts.TreeMap, TREE, crops);
export const sunburst = drawer(Sunburst, TREE, crops);
export const sankey = drawer(am4charts.SankeyDiagram, FLOW, money);
export const chord = drawer(am4charts.ChordDiagram, FLOW, money);
export const force = drawer(ForceDirectedTree, TREE, crops, (chart) =>
  chart.series.push(new ForceDirectedSeries()),
);
