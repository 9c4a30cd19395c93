import { draw } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { crops } from "../test/trees";
import { Pack, Partition, Sunburst, Tree, TreeMap, VoronoiTreemap } from "./index";

const CHARTS: [string, any, string][] = [
  ["TreeMap", TreeMap, "rectangles"],
  ["Sunburst", Sunburst, "slices"],
  ["Partition", Partition, "rectangles"],
  ["Pack", Pack, "circles"],
  ["VoronoiTreemap", VoronoiTreemap, "cells"],
  ["Tree", Tree, "circles"],
];

const many = () =>
  Array.from({ length: 20 }, (_, i) => ({
    name: `g${i}`,
    children: Array.from({ length: 250 }, (_, j) => ({ name: `n${j}`, value: 1 + (j % 7) })),
  }));

describe.each(CHARTS)("%s", (_, type, list) => {
  test("has the treemap's colours", async () => {
    const fills = async (each) => {
      const { attrs } = await draw(each, { data: crops() });
      return ["Grain", "Grain/Rye", "Fruit/Plum", "Beans"].map((id) => attrs(id).fill);
    };
    const own = await fills(type);
    expect(own).toEqual(await fills(TreeMap));
    expect([own[0] === own[1], new Set(own).size]).toEqual([true, 3]);
  });

  test(`takes arrays, states, adapters and templateField on its ${list}`, async () => {
    const data: any = crops();
    data[2].look = { fill: "#333333" };
    const { chart, attrs, hover, ready } = await draw(type, { data });
    const { template } = chart.seriesTemplates.create(0)[list];
    template.setAll({ fill: ["#111111", "#222222"], templateField: "look" });
    template.states.create("hover").properties.fill = ["#aaaaaa", "#bbbbbb"];
    const leaves = chart.seriesTemplates.create(1)[list].template;
    leaves.adapter.add("fill", (fill, { dataItem }) => (dataItem.value < 20 ? "#ff0000" : fill));
    await ready();
    const fills = ["Grain", "Fruit", "Beans", "Grain/Oats", "Grain/Rye"].map(
      (id) => attrs(id).fill,
    );
    expect(fills).toEqual(["#111111", "#222222", "#333333", "#111111", "#ff0000"]);
    await hover("Fruit");
    expect(attrs("Fruit").fill).toBe("#bbbbbb");
    expect(chart.seriesTemplates.create(0)[list].length).toBe(3);
  });

  test("colours by value, and runs no layout for a colour", async () => {
    const data = [10, 20, 30].map((value) => ({ name: `v${value}`, value }));
    const { chart, attrs, ready } = await draw(type, { data });
    const arrange = vi.spyOn(chart.pipeline.type, "layout");
    chart.heatRules.push({ property: "fill", min: "#ffffff", max: "#000000" });
    chart.seriesTemplates.create(0)[list].template.stroke = "red";
    await ready();
    expect([attrs("v10").fill, attrs("v30").fill]).toEqual(["#ffffff", "#000000"]);
    expect(arrange).not.toHaveBeenCalled();
  });

  test("lists the top level for a legend, or all levels on a sunburst, less what is kept out", async () => {
    const data: any = crops();
    const { chart } = await draw(type, { data });
    const listed = () =>
      chart.pipeline
        .legendItems()
        .map((item) => item.name)
        .join(" ");
    const all = "Grain Oats Rye Fruit Pome Apple Pear Plum Beans";
    expect(listed()).toBe(type === Sunburst ? all : "Grain Fruit Beans");
    chart.seriesTemplates.create(1).hiddenInLegend = chart.seriesTemplates.create(
      2,
    ).hiddenInLegend = true;
    data[0].hiddenInLegend = true;
    chart.update();
    expect(listed()).toBe("Fruit Beans");
  });

  test("joins small nodes into a few paths, in which each keeps its behaviour", async () => {
    const hits: string[] = [];
    const nodes = {
      states: { hover: { fill: "#00ff00" } },
      events: { hit: ({ target }) => hits.push(target.dataItem.id) },
      adapter: { fill: (fill, { dataItem }) => (dataItem.id === "g3/n6" ? "#ff0000" : fill) },
    };
    const config = { data: many(), drillable: false, seriesTemplates: { 1: { nodes } } };
    const { chart, host, marks, ready, attrs, tooltip, withClass } = await draw(type, config);
    expect(marks(({ tag }) => tag === "path").length).toBeLessThan(200);

    const [path] = withClass("ramify-nodes").filter((mark) => mark.attrs.fill === "#ff0000");
    for (const kind of ["move", "down", "up", "click"] as const)
      host.listener!.pointer({ kind, target: path.target, point: { x: 0, y: 0 } });
    await ready();
    expect(hits).toEqual(["g3/n6"]);
    expect(tooltip()).toMatch(/n6: 7$/);
    expect(attrs(chart.find("g3/n6"))).toMatchObject({ class: "ramify-node", d: path.attrs.d });
  });
});
