import {
  createFromConfig,
  HeadlessHost,
  LabelBullet,
  NavigationBar,
  percent,
  register,
  Sprite,
} from "@ramify/core";
import { draw, takeConsole } from "ramify-testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CROPS, treemap } from "../test/tiles";
import { TreeMap } from "./index";

function make(config, type?) {
  const chart = createFromConfig(config, new HeadlessHost(), type);
  onTestFinished(() => chart.dispose());
  return chart;
}

describe("the class", () => {
  test("refuses a class that does not belong in a setting, and draws without it", async () => {
    const { chart, texts } = await draw(TreeMap, {
      data: [{ name: "a" }],
      navigationBar: { type: "Circle" },
      colors: { type: "Label" },
    });
    expect([chart.navigationBar, texts()]).toEqual([undefined, ["a"]]);
    expect(takeConsole()).toEqual([
      expect.stringContaining('navigationBar is "Circle"'),
      expect.stringContaining('colors is "Label"'),
    ]);
  });

  test("is the third argument, or else the type", () => {
    expect(make({ type: TreeMap })).toBeInstanceOf(TreeMap);
    expect(make({ type: "Label" }, TreeMap)).toBeInstanceOf(TreeMap);
    expect(() => make({})).toThrow('no "type"');
  });

  test("has to be registered before a config can name it", () => {
    expect(() => make({ type: "TreeMap" })).toThrow(/"TreeMap".*register\(/);
    register(TreeMap);
    expect(make({}, "TreeMap")).toBeInstanceOf(TreeMap);
    expect(() => make({ type: "Treemap" })).toThrow('Did you mean "TreeMap"?');
  });

  test("of a nested object is named with its path if it is unknown", async () => {
    const { chart, host } = await treemap();
    const config = { seriesTemplates: { 0: { bullets: [{ type: "LableBullet" }] } } };
    expect(() => createFromConfig(config, host, TreeMap)).toThrow(
      'seriesTemplates.0.bullets.0.type is "LableBullet", which is not a known class. Did you mean "LabelBullet"?',
    );
    expect(chart.isDisposed()).toBe(false);
  });

  test("is implied for a navigation bar", () => {
    for (const navigationBar of [{}, { type: "NavigationBar" }])
      expect(make({ navigationBar }, TreeMap).navigationBar).toBeInstanceOf(NavigationBar);
  });
});

test("gives one picture for any order of keys, and leaves the config as it was", () => {
  const entries = Object.entries({
    data: [
      { x: "p", y: "a" },
      { x: "p", y: "b" },
      { x: "q", y: "c" },
    ],
    currentItem: "p",
    dataFields: { levels: ["x", "y"] },
    " seriesTemplates ": { 1: { bullets: [{ type: "LabelBullet", label: { text: "<{name}>" } }] } },
  });
  const before = structuredClone(entries);
  const pictures = [entries, entries.toReversed()].map((each) =>
    make(Object.fromEntries(each), TreeMap).toSVG(),
  );
  expect(pictures[0]).toBe(pictures[1]);
  expect(pictures[0]).toMatch(/^(?!.*&#60;c).*&#60;a&#62;/);
  expect(entries).toEqual(before);
});

test("merges a later config, and clears a setting that is null or undefined", async () => {
  const { chart, change } = await treemap({
    dataFields: { name: "name" },
    colors: { step: 2 },
    maxLevels: 1,
    height: 99,
    navigationBar: {},
  });
  await change({
    dataFields: { value: "value" },
    colors: { reuse: true },
    maxLevels: null,
    height: undefined,
    navigationBar: null,
  });
  expect({ ...chart.dataFields }).toEqual({ name: "name", value: "value" });
  expect([chart.colors.step, chart.colors.reuse, chart.data]).toEqual([2, true, CROPS]);
  expect([chart.maxLevels, chart.height, chart.navigationBar]).toEqual([
    2,
    percent(100),
    undefined,
  ]);
});

test("configures a list's template, with or without the word, and skips levels", async () => {
  const { tile } = await treemap({
    seriesTemplates: {
      template: { columns: { strokeWidth: 3 } },
      2: { columns: { template: { column: { cornerRadiusTopLeft: 4 } }, strokeWidth: 5 } },
    },
  });
  expect([tile(1).strokeWidth, tile(2).strokeWidth, tile(2).column.cornerRadiusTopLeft]).toEqual([
    3, 5, 4,
  ]);
});

test("appends to plain lists, and takes one object as a list of one", async () => {
  const bullets = [{ type: "Bullet" }, { type: "LabelBullet", locationX: 0.2 }];
  const filters = { type: "DropShadowFilter", blur: 3 };
  const { level, tile } = await treemap({
    seriesTemplates: { 0: { bullets, columns: { filters } } },
  });
  expect(
    [...level(0).bullets].map((each) => [each instanceof LabelBullet, each.locationX]),
  ).toEqual([
    [false, 0.5],
    [true, 0.2],
  ]);
  expect([...tile(0).filters].map((filter) => filter.blur)).toEqual([3]);
});

test("adds a child that has a type, and configures the existing one where there is none", async () => {
  const { chart, change } = await treemap({ children: [{ type: "Circle" }] });
  await change({ children: [{ disabled: true }, { type: "Image", width: "10%" }] });
  expect([...chart.children].map((child) => [child.disabled, child.width])).toEqual([
    [true, undefined],
    [false, percent(10)],
  ]);
});

test("merges states, whose values may sit inside properties", async () => {
  const withHover = (hover) => ({ seriesTemplates: { 0: { columns: { states: { hover } } } } });
  const { attrs, change, hover } = await treemap(withHover({ fill: "#abc" }));
  await change(withHover({ properties: { strokeWidth: 4 } }));
  await hover("Beans");
  expect(attrs("Beans")).toMatchObject({ fill: "#aabbcc", "stroke-width": 4 });
});

test("adds adapters from a map or an array, and handlers beside the built-in ones", async () => {
  const hit = vi.fn();
  const adapter = [
    { key: "tooltipText", callback: (text) => `(${text})`, priority: 10 },
    { key: "tooltipText", callback: (text) => `${text} kg` },
  ];
  const seriesTemplates = {
    1: { adapter: { stroke: () => "red" }, columns: { adapter, events: { hit } } },
  };
  const { chart, attrs, click, tooltip } = await treemap({ seriesTemplates });
  await click("Grain/Rye");
  expect([tooltip(), attrs("Grain/Rye").stroke]).toEqual(["(Grain Rye: 15 kg)", "#ff0000"]);
  expect([hit.mock.calls.length, chart.currentItem.name]).toEqual([1, "Grain"]);
});

test("calls callback once with the template, after the settings and before the events", async () => {
  const hit = vi.fn();
  const callback = vi.fn((template) => (template.events.off("hit"), template.strokeWidth));
  const columns = { events: { hit }, callback, strokeWidth: 4 };
  const { tile, click } = await treemap({ seriesTemplates: { 0: { columns } } });
  await click("Beans");
  expect(callback.mock.results.map(({ value }) => value)).toEqual([4]);
  expect([callback.mock.contexts[0] === tile(0), hit.mock.calls.length]).toEqual([true, 1]);
});

test("lets a saved config name its schema", async () => {
  await treemap({ $schema: "./schema.json" });
  expect(takeConsole()).toEqual([]);
});

test("converts neither text nor data", () => {
  const [data, dummyData] = [{ type: "Label", children: [] }, { type: "Nothing" }];
  const chart = make({ data, dummyData, homeText: "50%", titles: [{ text: "#1" }] }, TreeMap);
  expect([chart.data === data, chart.dummyData === dummyData]).toEqual([true, true]);
  expect([chart.homeText, chart.titles.getIndex(0).text]).toEqual(["50%", "#1"]);
});

describe("bad input", () => {
  test("warns once of an unknown key, with its path and the nearest name, and applies the rest", async () => {
    const { attrs } = await treemap({
      seriesTemplates: { 0: { columns: { strokeWith: 9, fill: "red" } } },
    });
    expect(attrs("Beans").fill).toBe("#ff0000");
    expect(takeConsole()).toEqual([
      expect.stringMatching(/seriesTemplates.0.columns.strokeWith .*"strokeWidth"/),
    ]);
  });

  test("skips keys that lead to a prototype", async () => {
    const bad = '"__proto__":{"x":1},"constructor":{"prototype":{"x":1}},"prototype":{"x":1}';
    const { chart } = await treemap(
      JSON.parse(`{${bad},"dataFields":{${bad}},"seriesTemplates":{${bad}},"states":{${bad}}}`),
    );
    expect([{}.x, chart.x, chart.dataFields.x, new Sprite().x]).toEqual(Array(4).fill(undefined));
  });

  test.each([
    [{ maxLevels: 0 }, "maxLevels is 0"],
    [{ sorting: "up" }, '"descending", "ascending", "none"'],
    [{ dataFields: "name" }, 'dataFields is "name"'],
    [{ navigationBar: true }, "navigationBar is true"],
    [{ events: { hit: "alert(1)" } }, "never run as code"],
    [{ seriesTemplates: { 0: { bullets: [{}] } } }, 'an object with a "type"'],
    [{ seriesTemplates: { 0: { bullets: [{ type: "Circle" }] } } }, "belongs in this list"],
  ])("ignores %j with a warning, and draws", async (config, text) => {
    expect((await treemap(config)).tiles()).toHaveLength(4);
    expect(takeConsole()).toEqual([expect.stringContaining(text)]);
  });

  test.each(["seriesTemplates", "colors", "tooltip", "titles", "states", "limits", "dataFields"])(
    "goes on drawing and redrawing after %s is cleared",
    async (key) => {
      const { chart, change, tiles, fills, ready, tile, box } = await treemap({ paddingLeft: 10 });
      await change({ [key]: null });
      tile(0).fill = "red";
      await ready();
      expect([tiles().length, fills("Beans"), box("Grain")[0]]).toEqual([4, ["#ff0000"], 10]);
      chart.find("Beans").sprite.fill = "blue";
      await ready();
      expect(fills("Beans")).toEqual(["#0000ff"]);
    },
  );

  test("refuses a config that contains itself", () => {
    const child = { type: "Container" };
    child.children = [child];
    expect(() => make({ children: [child] }, TreeMap)).toThrow("limits.configDepth");
  });
});
