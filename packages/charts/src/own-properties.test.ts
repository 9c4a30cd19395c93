import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";

/** Names that a program may well give to properties of its own. */
const NAMES = (
  "place series host outline extent draw read write record select parts shared inner touch surface palette " +
  "entry list look view subject figure resolver assembly overrides assigned highlighted isShown handleKey placement"
).split(" ");
const data = [
  { region: "North", city: "Leeds", value: 5 },
  { region: "South", city: "Bath", value: 3 },
];

test.each(["TreeMap", "Sunburst", "Tree", "SankeyDiagram", "ChordDiagram", "ForceDirectedTree"])(
  "a program's own properties on a %s and its elements change nothing, and pass in silence",
  async (name) => {
    const config = {
      data,
      dataFields: { levels: ["region", "city"] },
      legend: new Ramify.Legend(),
    };
    const { chart, sprite, ready } = await draw(Ramify[name], config);
    const holders = [chart, sprite("North"), chart.legend, ...chart.legend.itemContainers];
    chart.invalidate("layout");
    await ready();
    const before = chart.toSVG();
    for (const holder of holders)
      for (const key of NAMES) if (!holder.properties[key]) holder[key] = "mine";
    chart.invalidate("layout");
    await ready();
    expect(chart.toSVG()).toBe(before);
  },
);
