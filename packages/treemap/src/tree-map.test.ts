import { create, HeadlessHost, NavigationBar, themes, unuseTheme, useTheme } from "@ramify/core";
import { stage, takeConsole } from "ramify-testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CROPS, DEEP, tree, treemap } from "../test/tiles";
import { TreeMap } from "./index";

describe("drawing", () => {
  test("needs only data and fields, in either order", async () => {
    const data = [
      { crop: "Grain", kinds: [{ crop: "Oats", t: 6 }] },
      { crop: "Beans", t: 4 },
    ];
    const dataFields = { name: "crop", value: "t", children: "kinds" };
    const chart = create(new HeadlessHost({ width: 400, height: 300 }), TreeMap);
    onTestFinished(() => chart.dispose());
    chart.data = data;
    expect(chart.dataItems).toHaveLength(2);
    Object.assign(chart.dataFields, dataFields);
    await chart.whenReady();
    const other = await treemap({ dataFields, data });
    expect(other.areas("Grain", "Beans")).toEqual([72000, 48000]);
    expect(chart.toSVG()).toBe(other.chart.toSVG());
  });

  test("draws rows with only a value as nameless tiles", async () => {
    const { tiles, texts } = await treemap({ data: [{ value: 1 }, { value: 2 }] });
    expect([tiles(), texts()]).toEqual([["", ""], []]);
  });

  test("paints children above parents, and labels above both, out of the pointer's way", async () => {
    const { marks, tiles, texts } = await treemap();
    expect(tiles()).toEqual(["Grain", "Beans", "Oats", "Rye"]);
    expect(texts()).toEqual(tiles());
    const painted = marks(({ tag }) => tag === "text" || tag === "path");
    expect(painted.map(({ attrs }) => attrs["pointer-events"] ?? attrs.class)).toEqual([
      ...Array(4).fill("ramify-node"),
      ...Array(4).fill("none"),
    ]);
  });

  test("puts titles above the plot, and sits inside another chart", async () => {
    const { chart, box, texts, ready } = await treemap({ titles: [{ text: "Harvest" }] });
    const inner = chart.createChild(TreeMap).setAll({ data: tree({ Inner: 1 }), height: 100 });
    await ready();
    expect(texts()).toEqual(expect.arrayContaining(["Harvest", "Oats", "Inner"]));
    expect(inner.find("Inner").sprite.bounds).toMatchObject({ y: 200, height: 100 });
    expect(inner.find("Inner").sprite.baseSprite).toBe(inner);
    expect(box("Grain")[1]).toBeGreaterThan(16);
    chart.titles.getIndex(0).dispose();
    await ready();
    expect(box("Grain")[1]).toBe(0);
  });

  test("exports the current view without the tooltip, and before the first frame too", async () => {
    const { chart, hover, tooltip } = await treemap();
    const early = stage(TreeMap, { data: CROPS }).chart.toSVG();
    await hover("Beans");
    expect(tooltip()).toBe("Beans: 40");
    expect(chart.toSVG()).toBe(early);
    chart.drillTo("Grain");
    expect(chart.toSVG()).toMatch(/^<svg xmlns=(?!.*Beans).*>Oats<.*<\/svg>$/);
  });
});

describe("life cycle", () => {
  test("draws once for many changes, and asks for no frame at rest", async () => {
    const { chart, host, ready, frames } = await treemap();
    const [render, request] = [vi.spyOn(host, "render"), vi.spyOn(host, "requestFrame")];
    chart.setAll({ data: DEEP, sorting: "none", fontSize: 9 }).colors.step = 2;
    await ready();
    await frames(3);
    expect([render.mock.calls.length, request.mock.calls.length]).toEqual([1, 1]);
  });

  test("fires inited, datavalidated and ready, also for handlers in the config", async () => {
    const heard = [];
    const note = ({ type }) => heard.push(type);
    const { change } = await treemap({
      events: { ready: note, inited: note, datavalidated: note },
    });
    expect([heard.toSorted(), heard.at(-1)]).toEqual([
      ["datavalidated", "inited", "ready"],
      "ready",
    ]);
    await change({ data: DEEP });
    expect(heard.slice(3)).toEqual(["datavalidated"]);
  });

  test("waits while it has no size, and then follows its size", async () => {
    const { chart, host, ready, frames, sprite } = stage(
      TreeMap,
      { data: tree({ a: 1 }) },
      { width: 0 },
    );
    const done = vi.fn();
    void chart.whenReady().then(done);
    await frames(3);
    expect([done.mock.calls, host.picture]).toEqual([[], undefined]);
    for (const width of [200, 500]) {
      host.change({ width });
      await ready();
      expect(sprite("a").bounds.width).toBe(width);
    }
    expect(done).toHaveBeenCalledOnce();
  });

  test("asks for nothing more once disposed, even in mid-transition", async () => {
    const { chart, host, frames } = await treemap({ transitionDuration: 900 }, { animates: true });
    chart.drillTo("Grain");
    await frames(2);
    const [waiting, count] = [chart.whenReady(), host.frames];
    chart.dispose();
    chart.dispose();
    chart.data = DEEP;
    await Promise.all([waiting, frames(3)]);
    expect([host.frames, host.listener]).toEqual([count, undefined]);
  });

  test("can be disposed by its own handler", async () => {
    const { chart, click } = await treemap();
    chart.seriesTemplates.template.columns.template.events.on("hit", () => chart.dispose());
    await click("Grain/Oats");
    expect(chart.isDisposed()).toBe(true);
  });

  test("replaces the chart that a container holds, with a warning", async () => {
    const { chart, host } = await treemap();
    create(host, TreeMap).dispose();
    expect(chart.isDisposed()).toBe(true);
    expect(takeConsole()).toEqual([expect.stringContaining("already held a chart")]);
  });
});

describe("drilling", () => {
  test("goes one level a click, and fires hit on the tile under the pointer", async () => {
    const { chart, click, tile, areas } = await treemap({ data: DEEP, maxLevels: 3 });
    const heard = [];
    tile(2).events.on("hit", ({ target }) => heard.push(`hit ${target.dataItem.name}`));
    chart.events.on("drilled", ({ dataItem }) => heard.push(dataItem.name));
    for (let i = 0; i < 3; i++) await click("A/A1/x");
    expect(heard).toEqual(["hit x", "A", "hit x", "A1", "hit x"]);
    expect([areas("A/A1"), chart.currentItem.level]).toEqual([[120000], 1]);
  });

  test("shows maxLevels levels from the current view", async () => {
    const { tiles, change, click } = await treemap({ data: DEEP });
    expect(tiles()).toEqual(["A", "B", "A1", "A2", "B1", "B2"]);
    await change({ maxLevels: 1 });
    expect(tiles()).toEqual(["A", "B"]);
    await click("A");
    expect(tiles()).toEqual(["A", "A1", "A2"]);
  });

  test("ends at maxDepth, whose tiles keep their sums", async () => {
    const { chart, tiles, click, hover, tooltip } = await treemap({ data: DEEP, maxDepth: 2 });
    await click("A/A1");
    await click("A/A1");
    await hover("A/A1");
    expect([chart.currentItem.name, tiles(), tooltip()]).toEqual([
      "A",
      ["A", "A1", "A2"],
      "A A1: 30",
    ]);
  });

  test("drills from code by item, id or path, also when clicks are off", async () => {
    const { chart, click } = await treemap({ data: DEEP, drillable: false });
    await click("A");
    expect(chart.currentItem).toBeUndefined();
    for (const target of [chart.find("A/A1"), "A/A1", ["A", "A1"]]) {
      chart.drillTo(target);
      expect(chart.currentItem.name).toBe("A1");
      chart.drillUp();
      expect(chart.currentItem.name).toBe("A");
    }
  });

  test("has a zoom-out button below the top view, which goes up one level", async () => {
    const { chart, click, withClass } = await treemap({ data: DEEP, currentItem: "A/A1" });
    const trail = [];
    for (let i = 0; i < 2; i++) {
      await click(withClass("ramify-zoom-out")[0].target);
      trail.push(chart.currentItem?.name);
    }
    expect([trail, withClass("ramify-zoom-out")]).toEqual([["A", undefined], []]);
  });

  test("has breadcrumbs on request, and each jumps to its view", async () => {
    const { chart, click, change } = await treemap({ data: DEEP, currentItem: "A/A1" });
    const crumbs = () => [...chart.navigationBar.links].map((link) => link.currentText);
    expect(chart.navigationBar).toBeUndefined();
    chart.navigationBar = new NavigationBar();
    await change({});
    expect(crumbs()).toEqual(["Home", "A", "A1"]);
    await click(chart.navigationBar.links.getIndex(1));
    await change({ homeText: "All" });
    expect(crumbs()).toEqual(["All", "A"]);
  });

  test("starts inside a lone root, which names the first breadcrumb", async () => {
    const { chart, tiles } = await treemap({
      data: { name: "Farm", children: CROPS },
      navigationBar: {},
    });
    expect(tiles()).toEqual(["Grain", "Beans", "Oats", "Rye"]);
    expect([chart.navigationBar.links.getIndex(0).currentText, chart.find("Beans").level]).toEqual([
      "Farm",
      1,
    ]);
  });

  test("keeps the view and the toggles as plain JSON", async () => {
    const { chart } = await treemap({ data: DEEP });
    chart.drillTo("A");
    chart.find("A/A2").hide();
    const viewState = JSON.parse(JSON.stringify(chart.viewState));
    expect((await treemap({ viewState, data: DEEP })).tiles()).toEqual(["A", "A1", "x", "y"]);
  });

  test("is immediate, and smooth under the animated theme, where a click takes over", async () => {
    const { chart, areas, frames, pointer, ready } = await treemap(
      { data: DEEP },
      { animates: true },
    );
    chart.drillTo("B");
    await frames(1);
    expect(areas("B")).toEqual([120000]);
    chart.drillUp();
    await ready();

    useTheme(themes.animated);
    onTestFinished(() => unuseTheme(themes.animated));
    chart.drillTo("A");
    await frames(15);
    const [midway] = areas("A/A1");
    expect(areas("A")[0]).toSatisfy((area) => area > 72000 && area < 120000);
    pointer("click", "A/A1");
    await frames(1);
    expect(areas("A/A1")[0]).toSatisfy((area) => area >= midway && area < midway * 1.1);
    await ready();
    expect(areas("A/A1")).toEqual([120000]);
  });
});
