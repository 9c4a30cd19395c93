import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { crops, isDrawn } from "../test/trees";
import { Pack, Partition, Sunburst, themes, Tree, TreeMap, VoronoiTreemap } from "./index";

const DRILLING: [string, any][] = [TreeMap, Sunburst, Partition, Pack, VoronoiTreemap].map(
  (type) => [type.typeName, type],
);
const CHARTS: [string, any][] = [...DRILLING, ["Tree", Tree]];
const ANIMATED = [{ themes: [themes.animated] }, { animates: true }] as const;

describe.each(CHARTS)("%s", (_, type) => {
  test("follows currentItem with its breadcrumbs, its button and its picture", async () => {
    const drilled: unknown[] = [];
    const events = { drilled: ({ dataItem }) => drilled.push(dataItem?.name) };
    const { chart, ready, click, withClass } = await draw(type, {
      data: crops(),
      navigationBar: {},
      events,
    });
    expect(withClass("ramify-zoom-out")).toEqual([]);
    chart.currentItem = ["Fruit", "Pome"];
    await ready();
    expect([...chart.navigationBar.links].map((link) => link.currentText)).toEqual([
      "Home",
      "Fruit",
      "Pome",
    ]);
    expect(["Fruit/Pome/Pear", "Grain"].map((id) => isDrawn(chart.find(id)))).toEqual([
      true,
      false,
    ]);
    await click(chart.zoomOutButton);
    await click(chart.navigationBar.links.getIndex(0));
    expect(drilled).toEqual(["Pome", "Fruit", undefined]);
    expect(withClass("ramify-zoom-out")).toEqual([]);
  });

  test("takes over the view state of another class, as JSON", async () => {
    const { chart: treemap } = await draw(TreeMap, { data: crops() });
    treemap.drillTo("Fruit");
    treemap.find("Fruit/Plum").hide();
    const viewState = JSON.parse(JSON.stringify(treemap.viewState));
    const { chart } = await draw(type, { viewState, data: crops() });
    expect(chart.viewState).toMatchObject({ current: "Fruit", hidden: ["Fruit/Plum"] });
    expect(isDrawn(chart.find("Fruit/Plum"))).toBe(false);
  });

  test("marks the node under the pointer and gives it a tooltip", async () => {
    const { hover, tooltip, withClass, attrs } = await draw(type, { data: crops() });
    await hover("Beans");
    expect(tooltip()).toBe("Beans: 10");
    expect(withClass("ramify-hover")[0].attrs.d).toBe(attrs("Beans").d);
    await hover();
    expect(withClass("ramify-hover")).toEqual([]);
  });

  test("names every node that has room, as each level's labels say", async () => {
    const seriesTemplates = {
      1: { labels: { text: "{name}={value}" } },
      2: { labels: { disabled: true } },
    };
    const { texts } = await draw(
      type,
      { data: crops(), seriesTemplates, maxLevels: 3 },
      { width: 1200, height: 1000 },
    );
    expect(texts().sort()).toEqual([
      "Beans",
      "Fruit",
      "Grain",
      "Oats=45",
      "Plum=10",
      // Only the outermost parents of a Voronoi treemap are named.
      ...(type === VoronoiTreemap ? [] : ["Pome=20"]),
      "Rye=15",
    ]);
  });

  test("is walked by keys along its own direction", async () => {
    const { chart, press } = await draw(type, { data: crops() });
    const [inward, outward, next] =
      type === Tree
        ? ["ArrowRight", "ArrowLeft", "ArrowDown"]
        : ["ArrowDown", "ArrowUp", "ArrowRight"];
    await press(["Home", next, inward, next]);
    expect(chart.pipeline.highlighted.name).toBe("Plum");
    await press(outward);
    expect(chart.pipeline.highlighted.name).toBe("Fruit");
  });

  test("puts the breadcrumbs and the button on the other side in a right-to-left page", async () => {
    const config = { data: crops(), navigationBar: {}, currentItem: "Fruit" };
    const { chart } = await draw(type, config, { rtl: true });
    const [home, fruit] = [...chart.navigationBar.links].map((link) => link.bounds.x);
    expect(home).toBeGreaterThan(Math.max(fruit, 300));
    if (type !== Tree) expect(chart.zoomOutButton.bounds.x).toBeLessThan(20);
  });

  test("moves to new data, and ends where a new chart starts", async () => {
    const data = [{ name: "Beans", value: 300 }, ...crops().slice(0, 2)];
    const { chart, ready, frames, attrs } = await draw(
      type,
      { data: crops(), ...ANIMATED[0] },
      ANIMATED[1],
    );
    const start = attrs("Beans").d;
    if (type === VoronoiTreemap) chart.stable = false;
    chart.data = data;
    await frames(18);
    const midway = attrs("Beans").d;
    await ready();
    expect(new Set([start, midway, attrs("Beans").d]).size).toBe(3);
    expect(attrs("Beans").d).toBe((await draw(type, { data })).attrs("Beans").d);
  });

  test("lets a drill take over from the middle of another", async () => {
    const { chart, frames, ready, sprite } = await draw(
      type,
      { data: crops(), ...ANIMATED[0] },
      ANIMATED[1],
    );
    const home = sprite("Fruit/Plum").bounds;
    chart.drillTo("Fruit");
    await frames(17);
    const boxes = [sprite("Fruit/Plum").bounds];
    for (const act of [() => {}, () => chart.drillUp(), () => {}]) {
      act();
      await frames(1);
      boxes.push(sprite("Fruit/Plum").bounds);
    }
    const [usual, ...later] = boxes
      .slice(1)
      .map((box, i) => Math.hypot(...Object.keys(box).map((key) => box[key] - boxes[i][key])));
    expect(usual).toBeGreaterThan(0);
    expect(Math.max(...later)).toBeLessThan(2 * usual);
    await ready();
    expect(sprite("Fruit/Plum").bounds).toEqual(home);
  });
});

describe.each(DRILLING)("a click on a %s", (_, type) => {
  test("goes into a parent, and up from the current node", async () => {
    const { chart, click } = await draw(type, { data: crops() });
    await click("Beans");
    expect(chart.currentItem).toBeUndefined();
    await click("Fruit/Pome");
    expect(chart.currentItem.name).toBe(
      [TreeMap, VoronoiTreemap].includes(type) ? "Fruit" : "Pome",
    );
    await click(chart.currentItem);
    expect(chart.currentItem?.name).toBe(
      [TreeMap, VoronoiTreemap].includes(type) ? undefined : "Fruit",
    );
  });

  test("does nothing when the chart is not drillable", async () => {
    const { chart, click, attrs } = await draw(type, { data: crops(), drillable: false });
    await click("Grain");
    expect([chart.currentItem, attrs("Grain").cursor]).toEqual([undefined, undefined]);
  });

  test("has its equal in Enter, which Escape undoes", async () => {
    const { chart, press } = await draw(type, { data: crops() });
    await press(["Home", "Enter"]);
    expect([chart.currentItem.name, chart.pipeline.highlighted.name]).toEqual(["Grain", "Oats"]);
    await press("Escape");
    expect([chart.currentItem, chart.pipeline.highlighted.name]).toEqual([undefined, "Grain"]);
  });
});
