import { expect, test as base } from "../../support";

/** The rows that the programs find as globals, and helpers that set a chart up as they all would. */
function prelude() {
  const crops = () => [
    {
      name: "Grain",
      code: "g",
      children: [
        { name: "Oats", value: 45, code: "o" },
        { name: "Rye", value: 15, code: "r" },
      ],
    },
    {
      name: "Fruit",
      code: "f",
      children: [
        { name: "Plum", value: 10, code: "p" },
        { name: "Pear", value: 30, code: "e" },
      ],
    },
  ];
  const money = () => [
    { from: "Wages", to: "Budget", value: 30, note: "monthly" },
    { from: "Gifts", to: "Budget", value: 10 },
    { from: "Budget", to: "Rent", value: 25 },
    { from: "Budget", to: "Food", value: 15 },
  ];
  const make = (type, data, dataFields, holder = (made) => made) => {
    const part = holder((globalThis.chart = am4core.create("chart", type)));
    part.data = data;
    Object.assign(part.dataFields, dataFields);
    return part;
  };
  const TREE = { name: "name", value: "value", children: "children" };
  const FLOW = { fromName: "from", toName: "to", value: "value" };
  const { ForceDirectedTree, ForceDirectedSeries } = am4plugins_forceDirected;
  Object.assign(globalThis, {
    crops,
    money,
    heard: [],
    treemap: (data = crops()) => make(am4charts.TreeMap, data, TREE),
    sunburst: (data = crops()) => make(am4plugins_sunburst.Sunburst, data, TREE),
    sankey: (data = money()) => make(am4charts.SankeyDiagram, data, FLOW),
    chord: (data = money()) => make(am4charts.ChordDiagram, data, FLOW),
    force(data = crops()) {
      const series = make(ForceDirectedTree, data, TREE, (made) =>
        made.series.push(new ForceDirectedSeries()),
      );
      series.nodes.template.label.text = "{name}";
      return series;
    },
    /** The attributes of the shape that stands for a node or a link. */
    drawn(id) {
      const { sprite } = chart.find(id);
      const mark = sprite.lastMark ?? sprite.drawAt({ x: 0, y: 0 }, sprite.bounds);
      const shapes = [mark, ...(mark?.children ?? [])].filter((each) =>
        /path|circle/.test(each?.tag),
      );
      return shapes.at(-1)?.attrs;
    },
  });
}

/** `run` gives a program to a page that has the one script, and waits for its chart. */
export const test = base.extend<{ run: (program) => Promise<unknown> }>({
  run: async ({ page, stage }, use) => {
    await stage.open([]);
    await page.addScriptTag({ url: "/packages/compat/dist/amcharts4.umd.js" });
    await page.evaluate(prelude);
    await use(async (program) => {
      const result = await page.evaluate(program);
      if (await page.evaluate(() => !!chart.whenReady)) await stage.ready();
      return result;
    });
  },
});

export { expect };
