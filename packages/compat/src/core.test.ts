import { hsl } from "d3-color";
import { takeConsole } from "ramify-testing";
import { am4charts, am4core, force, sankey, treemap } from "ramify-testing/compat";
import { expect, onTestFinished, test } from "vitest";

test("the default palette steps from light blue through violet to pink", () => {
  const colors = new am4core.ColorSet();
  const steps = Array.from({ length: 60 }, () => colors.next().hex);
  const hues = [0, 4, 7].map((n) => Math.round(hsl(steps[n]).h / 10) * 10);
  expect([hues, hsl(steps[0]).l > 0.6, new Set(steps).size]).toEqual([[200, 270, 330], true, 60]);
});

test.each(["theme", "chart"])(
  "colours that a %s pushes to an emptied list are used",
  async (way) => {
    const fill = (colors) => {
      colors.list = [];
      for (const hex of ["#112233", "#445566"]) colors.list.push(am4core.color(hex));
    };
    if (way === "theme") am4core.useTheme((each) => each instanceof am4core.ColorSet && fill(each));
    onTestFinished(am4core.unuseAllThemes);
    const { fillOf } = await treemap((chart) => way === "chart" && fill(chart.colors));
    expect([fillOf("Grain"), fillOf("Fruit")]).toEqual(["#112233", "#445566"]);
  },
);

test("a class that is lacking logs an error, and leaves the chart drawn", async () => {
  const { withClass } = await force((series, chart) => {
    chart.scrollbarX = new am4charts.XYChartScrollbar();
    chart.scrollbarX.series.push(series);
    chart.scrollbarX.parent = chart.chartContainer;
    chart.cursor = new am4charts.XYCursor();
    chart.series.push(new am4charts.LineSeries()).dataFields.valueY = "value";
    chart.createChild(am4charts.PieChart).legend.position = "left";
  });
  expect(withClass("ramify-node")).toHaveLength(6);
  expect(takeConsole().map((line) => /(\w+) is not in Ramify/.exec(line)[1])).toEqual([
    "XYChartScrollbar",
    "XYCursor",
    "LineSeries",
    "PieChart",
  ]);
});

test("globalAdapter reaches every object of a class", async () => {
  am4core.globalAdapter.addAll(am4charts.SankeyNode, "fill", () => "#123456");
  onTestFinished(() => am4core.globalAdapter.removeAll(am4charts.SankeyNode, "fill"));
  expect((await sankey()).fillOf("Rent")).toBe("#123456");
});

test("a program's own object can have an Adapter", () => {
  const adapter = new am4core.Adapter({ step: 2 });
  adapter.add("count", (count, { step }) => count + step);
  expect(adapter.apply("count", 1)).toBe(3);
});

test("utils converts lengths and points, and warns of a helper that it lacks", async () => {
  const { utils, percent } = am4core;
  let box;
  await sankey((chart) => {
    box = Object.assign(chart.createChild(am4core.Container), {
      x: 30,
      y: 40,
      width: 9,
      height: 9,
    });
  });
  expect([
    utils.relativeToValue(percent(25), 80),
    utils.spritePointToSvg({ x: 1, y: 2 }, box),
    utils.svgPointToSprite({ x: 31, y: 42 }, box),
    utils.copyProperties({ a: 1, b: 2 }, {}, ["a"]),
  ]).toEqual([20, { x: 31, y: 42 }, { x: 1, y: 2 }, { a: 1 }]);
  utils.getWeek();
  utils.getWeek();
  expect(takeConsole()).toEqual([expect.stringContaining("utils.getWeek is not in")]);
});

test("a lacking class in a config leaves the chart drawn too", async () => {
  const { withClass } = await force((_, chart) => {
    chart.config = { scrollbarX: { type: "Scrollbar" }, children: [{ type: "PieChart" }] };
  });
  expect(withClass("ramify-node")).toHaveLength(6);
  expect(takeConsole().join()).toMatch(/PieChart/);
});
