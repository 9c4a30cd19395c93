import { takeConsole } from "ramify-testing";
import {
  am4charts,
  am4core,
  chord,
  force,
  leaves,
  sankey,
  sunburst,
  treemap,
} from "ramify-testing/compat";
import { describe, expect, test } from "vitest";

const names = (items) => [...items].map(({ name }) => name);

describe("a chart", () => {
  test.each(["invalidateData", "validateData"])(
    "reads edited rows again after %s",
    async (name) => {
      const { chart } = await treemap(undefined, leaves({ A: 1, B: 2 }));
      chart.data[1].value = 5;
      chart[name]();
      expect(chart.total).toBe(6);
    },
  );

  test("has a container whose origin is the middle of the plot", async () => {
    let dot;
    await treemap((chart) => (dot = chart.seriesContainer.createChild(am4core.Rectangle)));
    expect(dot.bounds).toMatchObject({ x: 400, y: 250 });
  });

  test("lets its logo and its loading display be switched off", async () => {
    const { chart, ready, texts } = await treemap((chart) => (chart.loading = true), []);
    expect(texts()).toHaveLength(1);
    chart.logo.disabled = chart.preloader.disabled = true;
    await ready();
    expect(texts()).toEqual([]);
  });

  test("follows a responsive rule while it has that size", async () => {
    const program = (chart) => {
      chart.responsive.enabled = true;
      chart.responsive.rules.push({
        relevant: am4core.ResponsiveBreakpoints.widthL,
        state: (target) =>
          target instanceof am4charts.Chart ? { properties: { opacity: 0.5 } } : null,
      });
    };
    expect((await treemap(program)).chart.opacity).toBe(1);
    expect((await treemap(program, undefined, { width: 500 })).chart.opacity).toBe(0.5);
  });

  test("exports with a background, from a menu of the program's own items", async () => {
    const { chart, click, texts } = await treemap(({ exporting }) => {
      exporting.backgroundColor = "#123456";
      const menu = (exporting.menu = new am4core.ExportMenu());
      menu.items[0].menu = [{ type: "png", label: "Picture" }];
    });
    expect(chart.toSVG()).toContain('<rect width="100%" height="100%" fill="#123456"/>');
    await click(chart.children.last.button);
    expect(texts()).toEqual(["Picture"]);
  });

  test.each([
    ["ticks", (chart) => (chart.seriesTemplates.create("0").ticks.template.stroke = "red")],
    ["focusFilter", (chart) => (chart.focusFilter.stroke = "red")],
    ["activeLink", () => (new am4charts.NavigationBar().activeLink.fill = "red")],
    ["valueAxis.renderer", () => (new am4charts.HeatLegend().valueAxis.renderer.minWidth = 5)],
    ["markerContainer", () => (new am4charts.HeatLegend().markerContainer.height = 5)],
  ])("warns once of a change to %s, which is not drawn", async (name, program) => {
    await sunburst(program);
    expect(takeConsole()).toEqual([expect.stringContaining(name)]);
  });

  test.each([
    ["legend", "Legend"],
    ["navigationBar", "NavigationBar"],
  ])("shows the rows of its %s again on request", async (key, type) => {
    const { chart, ready, texts } = await treemap((chart) => {
      chart[key] = Object.assign(new am4charts[type](), { data: [{ name: "Old" }] });
    });
    for (const name of ["invalidateData", "invalidateRawData", "validateData"]) {
      chart[key].data = [{ name: "Old" }];
      await ready();
      chart[key].data[0].name = name;
      chart[key][name]();
      await ready();
      expect(texts()).toContain(name);
    }
  });
});

describe("a hierarchy chart", () => {
  test("zooms to an item, but not on a click once it is not zoomable", async () => {
    const { chart, click, ready } = await treemap((chart) => (chart.zoomable = false));
    await click(["Grain", "Oats"]);
    expect(chart.currentLevel).toBe(0);
    chart.zoomToChartDataItem(chart.dataItems.getIndex(0));
    await ready();
    expect(chart.currentLevel).toBe(1);
  });

  test("has levels by key, which tell their items and share its colours", async () => {
    const { chart, fillOf } = await treemap((chart) => {
      const level = chart.seriesTemplates.create("0");
      level.colors.list = [am4core.color("#123456")];
      level.dataFields.value = "value";
    });
    const levels = chart.seriesTemplates;
    const keys = [];
    levels.each((key) => keys.push(key));
    expect([keys[0], levels.hasKey("0"), levels.hasKey("9")]).toEqual(["0", true, false]);
    expect(names(levels.getKey("0").dataItems)).toEqual(["Grain", "Fruit"]);
    expect(fillOf(["Grain", "Oats"])).toBe("#123456");
  });

  test.each([(level) => level, (level) => level.columns.template])(
    "takes a heat rule on %s",
    async (holderOf) => {
      const { fillOf } = await treemap(
        (chart) => {
          const level = chart.seriesTemplates.create("0");
          const rule = {
            target: level.columns.template,
            property: "fill",
            min: "#000000",
            max: "#ff0000",
          };
          holderOf(level).heatRules.push(rule);
        },
        leaves({ A: 1, B: 2 }),
      );
      expect(fillOf("B")).toBe("#ff0000");
    },
  );

  test("puts a sunburst's labels beside the wheel where inside is off", async () => {
    const { chart } = await sunburst((chart) => {
      chart.seriesTemplates.create("1").labels.template.inside = false;
    });
    expect(chart.outsideLabels).toBe(true);
  });
});

describe("a flow's node", () => {
  test("has a name, a colour, links and a chart", async () => {
    const { chart, sprite, ready, fillOf } = await sankey();
    const node = sprite("Budget");
    node.color = "#123456";
    await ready();
    expect([node.name, node.totalIncoming, node.chart === chart]).toEqual(["Budget", 40, true]);
    expect(node.outgoingDataItems.map(({ toName }) => toName)).toEqual(["Rent", "Food"]);
    expect(fillOf("Budget")).toBe("#123456");
  });

  test("is no smaller than minNodeSize, and stands at the top on request", async () => {
    const rows = [
      { from: "A", to: "C", value: 1 },
      { from: "B", to: "C", value: 999 },
    ];
    const { sprite } = await sankey(
      (chart) => Object.assign(chart, { minNodeSize: 0.1, nodeAlign: "top" }),
      rows,
    );
    expect([sprite("A").bounds.height, sprite("C").bounds.y].map(Math.round)).toEqual([50, 0]);
  });

  test("on a chord diagram is painted through its slice", async () => {
    const { fillOf } = await chord(({ nodes }) => (nodes.template.slice.fill = "#123456"));
    expect(fillOf("Budget")).toBe("#123456");
  });
});

describe("a force node", () => {
  test("is linked and unlinked by the program", async () => {
    const { holder, sprite } = await force(
      (series) => (series.dataFields = { ...series.dataFields, id: "name" }),
      leaves({ A: 1, B: 1 }),
    );
    const isLinked = () => sprite("A").linksWith.hasKey(sprite("B").uid);
    sprite("A").linkWith(holder.getDataItemById(holder.dataItems, "B").node);
    expect(isLinked()).toBe(true);
    sprite("B").unlinkWith(sprite("A"));
    expect(isLinked()).toBe(false);
  });

  test("tells whether it is fixed, and where it is", async () => {
    const { sprite } = await force(
      (series) => {
        series.dataFields = { ...series.dataFields, fixed: "fixed" };
        Object.assign(series.nodes.template, { x: 100, y: 120 });
      },
      [{ name: "A", value: 1, fixed: true }],
    );
    expect([sprite("A").fixed, sprite("A").pixelX, sprite("A").pixelY]).toEqual([true, 100, 120]);
  });

  test("opens all below it with expandAll", async () => {
    const rows = [{ name: "A", children: [{ name: "B", children: leaves({ C: 1 }) }] }];
    const { sprite, ready } = await force((series) => {
      series.maxLevels = 1;
      series.nodes.template.expandAll = true;
    }, rows);
    sprite("B").isActive = false;
    sprite("A").isActive = true;
    await ready();
    expect(sprite("B").isActive).toBe(true);
  });
});
