import { RamifyError } from "@ramify/core";
import { corpusCSV, corpusJSON, hasCorpus, stage, takeConsole } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { CROPS, DEEP, tree, treemap } from "../test/tiles";
import { TreeMap } from "./index";

describe("a data item", () => {
  test("knows its place, its row, its colour and its sprite", async () => {
    const { chart, palette } = await treemap();
    const [grain] = chart.dataItems;
    const rye = chart.find(["Grain", "Rye"]);
    expect([rye.name, rye.value, rye.id, rye.level, rye.path]).toEqual([
      "Rye",
      15,
      "Grain/Rye",
      1,
      ["Grain", "Rye"],
    ]);
    expect([rye.parent === grain, grain.children[1] === rye, rye.sprite.dataItem === rye]).toEqual([
      true,
      true,
      true,
    ]);
    expect(rye.dataContext).toBe(CROPS[0].children[1]);
    expect([grain.get("value"), grain.parent, rye.color.hex]).toEqual([
      60,
      undefined,
      ...palette(0),
    ]);
    expect(chart.find("Grain/Spelt")).toBeUndefined();
  });

  test("gives its room to the rest while it is hidden", async () => {
    const { chart, areas, ready } = await treemap();
    chart.find("Grain/Oats").hide();
    await ready();
    expect(areas("Grain/Oats", "Beans")).toEqual([0, expect.closeTo((120000 * 40) / 55)]);
    chart.find("Grain/Oats").show();
    await ready();
    expect(areas("Beans")).toEqual([48000]);
  });
});

test("folds small tiles into one that can be drilled into", async () => {
  const data = tree({ a: 97, b: 2, c: 1 });
  const { tiles, click, areas } = await treemap({ data, groupSmall: { below: "5%" } });
  expect([tiles(), areas("Other")]).toEqual([["a", "Other"], [3600]]);
  await click("Other");
  expect(tiles()).toEqual(["Other", "b", "c"]);
});

describe("new data", () => {
  test("keeps colours and toggles by identity", async () => {
    const { chart, fills, palette, change, tiles } = await treemap({
      data: tree({ a: 1, b: 1, c: 1 }),
    });
    chart.find("b").hide();
    await change({ data: tree({ d: 1, c: 1, b: 1 }) });
    expect([tiles(), fills("c", "d")]).toEqual([["d", "c"], palette(2, 0)]);
  });

  test("keeps the view on the drilled node, or else its nearest ancestor", async () => {
    const { chart, change } = await treemap({ data: DEEP, currentItem: "A/A1" });
    await change({ data: tree({ B: 1, A: { A1: { z: 1 } } }) });
    expect(chart.currentItem).toBe(chart.find("A/A1"));
    await change({ data: tree({ B: 1, A: { A2: 1 } }) });
    expect(chart.currentItem).toBe(chart.find("A"));
  });

  test("moves tiles to their new place when animation is on", async () => {
    const { chart, areas, frames, ready } = await treemap(
      { transitionDuration: 200 },
      { animates: true },
    );
    chart.data = tree({ Grain: 90, Beans: 10 });
    await frames(6);
    expect(areas("Beans")[0]).toSatisfy((area) => area > 12000 && area < 48000);
    await ready();
    expect(areas("Beans")).toEqual([12000]);
  });

  test("edited in place is read by update()", async () => {
    const data = tree({ a: 1, b: 1 });
    const { chart, areas, ready } = await treemap({ data });
    data[0].value = 3;
    chart.update();
    await ready();
    expect(areas("a")).toEqual([90000]);
  });
});

describe("faults", () => {
  test("are listed for the current data, and reach a listener or else the console", async () => {
    const { chart, tiles, change } = await treemap({
      data: tree({ a: 1, b: -1, c: -2, d: "x" }),
      negativeValues: "omit",
    });
    expect(chart.diagnostics).toMatchObject([
      { code: "not-a-number", count: 1 },
      { code: "negative-value", count: 2 },
    ]);
    expect([tiles(), takeConsole().length]).toEqual([["a"], 2]);
    const warning = vi.fn();
    await change({ data: tree({ a: -1 }), events: { warning } });
    expect(warning.mock.calls.map(([{ code }]) => code)).toEqual(["negative-value"]);
    await change({ data: CROPS });
    expect(chart.diagnostics).toEqual([]);
  });

  test.each([
    ["unknown-field", { dataFields: { value: "valeu" } }, 'Did you mean "value"?'],
    ["cycle", { data: ["ab", "ba"].map(([id, parent]) => ({ id, parent })) }, '"a" → "b"'],
    ["limit", { limits: { nodes: 3 } }, "limits.nodes"],
    ["bad-data", { data: "crops.csv" }, '"crops.csv"'],
    ["bad-data", { dataFields: { value: (row) => row.no.such } }, "such"],
  ])(
    "%s keeps the last picture, shows its cause, and passes with good data",
    async (code, config, cause) => {
      const error = vi.fn();
      const { chart, tiles, texts, change } = await treemap({ events: { error } });
      const failure = await change(config).catch((thrown) => thrown);
      expect(failure).toBeInstanceOf(RamifyError);
      expect(failure).toMatchObject({ code, message: expect.stringContaining(cause) });
      expect(error.mock.calls.map(([event]) => event.error)).toEqual([failure]);
      expect([tiles().length, texts().at(-1).replaceAll("\n", " ")]).toEqual([
        4,
        expect.stringContaining(cause),
      ]);
      await change({ data: tree({ z: 1 }), dataFields: null, limits: null });
      expect([texts(), chart.diagnostics]).toEqual([["z"], []]);
    },
  );

  test.each([[undefined], [[]], [tree({ a: 0 })]])("%j shows No data", async (data) => {
    expect((await treemap({ data })).texts()).toEqual(["No data"]);
  });

  test("a mapped field that the shape has no use for is checked all the same", async () => {
    await treemap({ data: [{ x: "a" }], dataFields: { levels: ["x"], name: "nmae" } });
    expect(takeConsole()).toEqual([expect.stringContaining('dataFields.name is "nmae"')]);
  });
});

describe("awkward data", () => {
  const exact = (data, more = {}) => treemap({ data, headers: false, ...more });

  test.each([{ elm: 0, fir: 0, yew: 0 }, { fir: 0, yew: 0 }, { yew: 0 }])(
    "zeros have no tile and no label: %j",
    async (zeros) => {
      const { areas, tiles, texts } = await exact(tree({ oak: 30, ...zeros, ash: 10 }));
      expect(areas("oak", "ash")).toEqual([90000, 30000]);
      expect([tiles(), texts()]).toEqual([
        ["oak", "ash"],
        ["oak", "ash"],
      ]);
    },
  );

  test("a negative leaf is sized by its magnitude and keeps its sign, or is left out", async () => {
    const data = tree({ north: { refunds: -20, sales: 30 }, south: 50 });
    const { areas, hover, tooltip, change } = await exact(data, {
      negativeKey: { disabled: true },
    });
    await hover("north/refunds");
    expect(areas("north/refunds", "north/sales", "south")).toEqual([24000, 36000, 60000]);
    expect(tooltip()).toBe("north refunds: -20");
    await change({ negativeValues: "omit" });
    expect([areas("north/sales", "south"), takeConsole().length]).toEqual([[45000, 75000], 1]);
  });

  test("repeated names are separate nodes", async () => {
    const lib = { name: "lib", children: [...tree({ test: 30 }), ...tree({ test: 40 })] };
    const { areas, hover, sprite } = await exact([...tree({ app: { test: 10, lib: 20 } }), lib]);
    const leaves = ["app/test", "app/lib", "lib/test", "lib/test#2"];
    expect(areas(...leaves)).toEqual([12000, 24000, 36000, 48000]);
    await hover("lib/test");
    expect(["app", "lib", ...leaves].filter((id) => sprite(id).isHover)).toEqual(["lib/test"]);
  });

  test("labels are whole, shortened or hidden, and tooltips have the full name", async () => {
    const long = "Subscriptions and memberships renewed every year";
    const data = tree({ Rent: 90, [long]: 9.9, Postage: 0.1 });
    const { texts, marks, hover, tooltip } = await exact(data, { fontSize: 14 });
    expect(texts()).toEqual(["Rent", expect.stringMatching(/^Subscriptions.*\n.*year$/)]);
    for (const { target } of marks(({ tag }) => tag === "text")) {
      const [label, tile] = [target.bounds, target.dataItem.sprite.bounds];
      expect(
        Math.min(label.x - tile.x, tile.x + tile.width - label.x - label.width),
      ).toBeGreaterThan(0);
      expect(
        Math.min(label.y - tile.y, tile.y + tile.height - label.y - label.height),
      ).toBeGreaterThan(0);
    }
    for (const { name, value } of data) {
      await hover(name);
      expect(tooltip().replaceAll("\n", " ")).toBe(`${name}: ${value}`);
    }
  });

  test.each(["<img src=x>", "__proto__", "[0-18)", "{value}", "[bold]a]]b[/]"])(
    "%s is just a name",
    async (name) => {
      const data = [{ name, children: [{ name, value: 1 }] }, ...tree({ z: 1 })];
      const { chart, texts, click, tooltip } = await treemap({ data, navigationBar: {} });
      await click([name, name]);
      expect(texts().filter((text) => text === name)).toHaveLength(3);
      expect(tooltip()).toBe(`${name} ${name}: 1`);
      expect(chart.toSVG()).not.toContain("<img");
    },
  );

  test("a chain 10,000 deep can be drawn whole and drilled to its end", async () => {
    const data = Array.from({ length: 10_000 }, (_, id) => ({ id, parent: id ? id - 1 : null }));
    const { chart, tiles, change } = await exact(data, { maxLevels: Infinity, navigationBar: {} });
    expect(chart.find(9999).sprite.bounds.width).toBe(400);
    await change({ currentItem: 9998 });
    expect(tiles()).toEqual(["9998", "9999"]);
  });

  test("a plain table of 40,000 rows is labelled and drillable with no other setting", async () => {
    const data = Array.from({ length: 40_000 }, (_, i) => ({ a: `a${i % 20}`, b: `b${i}` }));
    const { chart, texts, click, marks } = await treemap(
      { data, dataFields: { levels: ["a", "b"] } },
      { width: 800, height: 600 },
    );
    expect([texts().length, marks().length < 2000]).toEqual([20, true]);
    await click("a7/b27");
    expect([chart.currentItem.name, chart.currentItem.value]).toEqual(["a7", 2000]);
  });
});

describe.skipIf(!hasCorpus)("public data, each in its own shape", () => {
  const budget = { levels: ["Agency Name", "Bureau Name", "Account Name"], value: "2017" };

  test.each([
    ["flare.json", {}, 956_129, 252, []],
    ["flare-dotted.csv", { path: "id" }, 956_129, 252, []],
    [
      "gapminder-2007.csv",
      { levels: ["continent", "country"], value: "pop" },
      6_251_013_179,
      147,
      [],
    ],
    ["coffee-flavors.csv", { id: "ids", name: "labels", parent: "parents" }, undefined, 97, []],
    ["spring-files.csv", { value: "bytes" }, 61_244_846, 14_199, []],
    ["us-budget-outlays.csv", budget, 4_147_224_000, undefined, []],
  ])("%s adds up and fills the plot", async (file, dataFields, total, count, faults) => {
    const data = file.endsWith(".json") ? corpusJSON(file) : corpusCSV(file);
    const pathSeparator = file.includes("dotted") ? "." : undefined;
    const { chart, ready, texts } = stage(TreeMap, {
      data,
      dataFields,
      pathSeparator,
      negativeKey: { disabled: true },
    });
    await ready();
    const items = [...chart.dataItems];
    for (const item of items) items.push(...item.children);
    const sum = (list, of) => list.reduce((so, item) => so + of(item), 0);
    const leaves = () => data.filter(({ ids }) => !data.some(({ parents }) => parents === ids));
    expect(sum(chart.dataItems, (item) => item.value ?? 0)).toBe(total ?? leaves().length);
    if (count) expect(items).toHaveLength(count);
    expect(chart.diagnostics).toMatchObject(faults);
    expect(takeConsole()).toHaveLength(faults.length);
    const top = chart.currentItem?.children ?? chart.dataItems;
    expect(sum(top, ({ sprite: { bounds } }) => bounds.width * bounds.height)).toBeCloseTo(120000);
    expect(texts().length).toBeGreaterThan(4);
  });
});
