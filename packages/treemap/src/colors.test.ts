import { randomColors } from "@ramify/core";
import { takeConsole } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { CROPS, tree, treemap } from "../test/tiles";
import { TILINGS } from "./tilings";

const [R, G, B] = ["#ff0000", "#00ff00", "#0000ff"];
const RISING = tree({ a: 1, b: 2, c: 3, d: 4 });
const level = (key: number, columns: object) => ({ seriesTemplates: { [key]: { columns } } });

describe("automatic colours", () => {
  test("go to top-level items in row order, by step, and pass down", async () => {
    const { fills, change } = await treemap({
      data: CROPS.toReversed(),
      colors: { list: [R, G, B] },
    });
    expect(fills("Beans", "Grain", "Grain/Rye")).toEqual([R, G, G]);
    await change({ colors: { step: 2 } });
    expect(fills("Beans", "Grain", "Grain/Rye")).toEqual([R, B, B]);
  });

  test("go to a lone root and to each of its children", async () => {
    const { chart, fills, palette } = await treemap({ data: { name: "Farm", children: CROPS } });
    expect([chart.currentItem.color.hex, ...fills("Grain", "Beans", "Grain/Rye")]).toEqual(
      palette(0, 1, 2, 1),
    );
  });

  test("come from the theme, unless a list is assigned", async () => {
    const { chart, fills, change } = await treemap({ themes: [{ ColorSet: { list: [B] } }] });
    expect(fills("Grain")).toEqual([B]);
    chart.get("colors").set("colors", [R]);
    await change({});
    expect(fills("Grain")).toEqual([R]);
  });

  test("stay through sorting, toggling, resizing and a sibling's own colour", async () => {
    const { chart, host, fills, palette, change } = await treemap({ data: RISING });
    chart.find("a").hide();
    host.change({ width: 200 });
    await change({ sorting: "ascending", data: RISING.with(1, { ...RISING[1], color: R }) });
    expect(fills("b", "c", "d")).toEqual([R, ...palette(2, 3)]);
  });

  test("give way to a row's colour, which descendants take unless they have one", async () => {
    const children = [
      { name: "a", value: 1 },
      { name: "b", value: 1, tint: 0xff },
    ];
    const data = [
      { name: "p", tint: "red", children },
      { name: "q", value: 1, tint: "reddish" },
    ];
    const { fills, palette } = await treemap({ data, dataFields: { color: "tint" } });
    expect(fills("p/a", "p/b", "q")).toEqual([R, B, ...palette(1)]);
    expect(takeConsole()).toEqual([expect.stringContaining('"q", "reddish"')]);
  });
});

test("ranks the sources of a colour, and passes down only the base colour", async () => {
  const row = { name: "p", children: tree({ a: 1 }) };
  const { chart, tile, sprite, fills, ready } = await treemap({ data: [row, ...RISING] });
  const steps = [
    (fill) => (tile(0).fill = fill),
    (fill) => ((row.color = fill), chart.update()),
    (fill) => ((row.tint = fill), (tile(0).propertyFields.fill = "tint")),
    (fill) => ((row.look = { fill }), tile(0).set("templateField", "look")),
    (fill) => (sprite("p").fill = fill),
    (fill) => (
      (tile(0).states.create("hover").properties.fill = fill),
      (sprite("p").isHover = true)
    ),
    () => tile(0).adapter.add("fill", (fill) => fill.b + 1),
  ];
  for (const [i, step] of steps.entries()) {
    step(`#00000${i}`);
    await ready();
    expect(fills("p", "p/a")).toEqual([`#00000${i}`, `#00000${Math.min(i, 3)}`]);
  }
});

test("applies a row's object of settings through templateField", async () => {
  const look = { fill: 0x3d5a80, stroke: "navy", strokeWidth: 2 };
  const data = [{ name: "a", value: 1, look }, ...tree({ b: 1 })];
  const { attrs, palette } = await treemap({ data, ...level(0, { templateField: "look" }) });
  expect(attrs("a")).toMatchObject({ fill: "#3d5a80", stroke: "#000080", "stroke-width": 2 });
  expect(attrs("b")).toMatchObject({ fill: palette(1)[0], "stroke-width": 1 });
});

describe("arrays", () => {
  test("go by row order, with hidden siblings counted, and repeat", async () => {
    const { chart, fills, attrs, ready } = await treemap({
      data: RISING,
      ...level(0, { fill: [R, G, B], stroke: ["teal", B] }),
    });
    chart.find("a").hide();
    await ready();
    expect([fills("b", "c", "d"), attrs("c").stroke]).toEqual([[G, B, R], "#008080"]);
  });

  test("start again under each parent", async () => {
    const fill = randomColors(9, 1);
    const { fills } = await treemap({
      data: tree({ p: { a: 1, b: 2 }, q: { c: 1 } }),
      ...level(1, { fill }),
    });
    expect(fills("p/a", "p/b", "q/c")).toEqual([fill[0], fill[1], fill[0]]);
  });

  test("count as unset where empty, null or unreadable", async () => {
    const { fills, palette, change } = await treemap({ data: RISING, ...level(0, { fill: [] }) });
    expect(fills("a", "b")).toEqual(palette(0, 1));
    await change(level(0, { fill: [null, R, "reddish"] }));
    expect(fills("a", "b", "c")).toEqual([...palette(0), R, ...palette(2)]);
    expect(takeConsole()).toEqual([expect.stringContaining('"reddish"')]);
  });

  test("work in a state, which gives the tile's own colour back", async () => {
    const columns = { fill: [R, G, B], states: { hover: { fill: ["#111", "#222"] } } };
    const { fills, hover } = await treemap({ data: RISING, ...level(0, columns) });
    await hover("c");
    expect(fills("b", "c")).toEqual([G, "#111111"]);
    await hover("b");
    expect(fills("b", "c")).toEqual(["#222222", B]);
  });

  test("are read again by update(), as fills or as a palette", async () => {
    const [list, fill] = [[R, R], [R]];
    const { chart, fills, ready } = await treemap({ colors: { list }, ...level(1, { fill }) });
    [list[1], fill[0]] = [G, B];
    chart.update();
    await ready();
    expect(fills("Grain", "Beans", "Grain/Oats")).toEqual([R, G, B]);
  });
});

test("repaints in one frame with no layout, and keeps the view", async () => {
  const layoutAlgorithm = vi.fn(TILINGS.dice);
  const { chart, host, tile, sprite, fills, ready } = await treemap({
    layoutAlgorithm,
    currentItem: "Grain",
  });
  const [layouts, frames] = [layoutAlgorithm.mock.calls.length, host.frames];
  chart.colors.list = [R];
  tile(1).fill = [G];
  tile(1).adapter.add("stroke", () => B);
  sprite("Grain/Rye").fill = B;
  await ready();
  expect(fills("Grain", "Grain/Oats", "Grain/Rye")).toEqual([R, G, B]);
  expect([layoutAlgorithm.mock.calls.length, host.frames]).toEqual([layouts, frames + 1]);
  expect(chart.currentItem.name).toBe("Grain");
});
