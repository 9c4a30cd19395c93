import { corpusCSV, hasCorpus, stage, takeConsole } from "ramify-testing";
import { describe, expect, it } from "vitest";
import { diagram, rows } from "../test/diagram";
import { SankeyDiagram } from "./index";

describe("data", () => {
  it("reads mapped fields, and gives a node the larger of its two sums", async () => {
    const data = [
      { src: "Homes", tint: "#7a5195" },
      { src: "Lake", dst: "Plant", litres: 70, tint: "#1f6f8b" },
      { src: "Well", dst: "Plant", litres: 20 },
      { src: "Plant", dst: "Homes", litres: 65 },
      { src: "Plant", litres: 12 },
    ];
    const dataFields = { fromName: "src", toName: "dst", value: "litres", color: "tint" };
    const { chart, columns, attrs, box } = await diagram(data, { dataFields });
    expect(columns()).toEqual(["Lake Well", "Plant", "Homes"]);
    expect([chart.find("Plant").value, chart.links.length, chart.nodes.length]).toEqual([90, 4, 4]);
    expect(box("Plant").height / box("Homes").height).toBeCloseTo(90 / 65);
    expect([attrs("Homes").fill, attrs("Lake").fill]).toEqual(["#7a5195", "#1f6f8b"]);
  });

  it("draws repeated pairs apart, and nothing for a link of no value", async () => {
    const { columns, withClass, width, texts } = await diagram(
      "in>kept:8 in>lost:0 kept>out:4 kept>out:4",
    );
    expect(columns()).toEqual(["in", "kept", "out"]);
    expect(withClass("ramify-link")).toHaveLength(3);
    expect(width("in→kept")).toBeCloseTo(2 * width("kept→out#2"));
    expect(texts()).not.toContain("lost");
  });

  it("labels nodes by name, and tells them apart by id", async () => {
    const nodes = [
      { id: "home-1", name: "Home" },
      { id: "shop-2", name: "Shop" },
      { id: "home-3", name: "Home" },
    ];
    const { columns, texts } = await diagram({
      nodes,
      links: rows("home-1>shop-2:6 shop-2>home-3:4"),
    });
    expect([columns(), texts()]).toEqual(Array(2).fill(["Home", "Shop", "Home"]));
  });

  it("warns of a bad row by name, and draws the rest", async () => {
    const { columns } = await diagram("a>b:2 a>c:-1 a>d:many", { negativeValues: "omit" });
    expect(columns()).toEqual(["a", "b"]);
    expect(takeConsole()).toEqual([
      expect.stringContaining('row 3, "a → d"'),
      expect.stringContaining('row 2, "a → c", -1'),
    ]);
  });

  it("says when there is nothing to draw", async () => {
    expect((await diagram([])).texts()).toEqual(["No data"]);
    expect((await diagram("a>b:0")).texts()).toEqual(["No data"]);
  });

  it("refuses too many links, keeps the last picture, and recovers", async () => {
    const { chart, ready, withClass, columns } = await diagram("a>b", { limits: { links: 2 } });
    chart.data = rows("a>b b>c c>d");
    await expect(ready()).rejects.toThrow("limits.links");
    expect([takeConsole().length, withClass("ramify-link").length]).toEqual([1, 1]);
    chart.limits.links = 3;
    await ready();
    expect(columns()).toHaveLength(4);
  });

  it("finds nodes and links", async () => {
    const { chart } = await diagram("a>b b>");
    expect([chart.find(["a", "b"]), chart.find(["b", ""])]).toEqual(chart.dataItems);
    expect([chart.find("ghost"), chart.find(["b", "ghost"])]).toEqual([undefined, undefined]);
  });
});

describe("layout", () => {
  it.each([
    ["none", "Mon Tue Wed10 Wed9"],
    ["name", "Mon Tue Wed9 Wed10"],
    ["value", "Tue Wed10 Wed9 Mon"],
    [(a, b) => a.value - b.value, "Mon Wed9 Wed10 Tue"],
  ])("sorts by %s", async (sortBy, expected) => {
    const { columns } = await diagram("Mon>low:1 Tue>high:9 Wed10>low:5 Wed9>low:2", { sortBy });
    expect(columns()[0]).toBe(expected);
  });

  it("sorts so that nothing crosses, when asked to later", async () => {
    const { chart, ready, columns } = await diagram("Mon>low:1 Tue>high:9 Wed>low:5");
    expect(columns()).toEqual(["Mon Tue Wed", "low high"]);
    chart.sortBy = "auto";
    await ready();
    expect(columns()[0]).not.toMatch(/. Tue ./);
  });

  it("aligns and pins nodes", async () => {
    const data = rows("ore>mill:6 mill>steel:6 sand>glass:2");
    const columns = async (...args) => (await diagram(...args)).columns();
    expect(await columns(data)).toEqual(["ore sand", "mill glass", "steel"]);
    expect(await columns(data, { nodeAlign: "justify" })).toEqual([
      "ore sand",
      "mill",
      "steel glass",
    ]);
    expect(await columns([...data, { from: "sand", column: 1 }])).toEqual([
      "ore",
      "mill sand",
      "steel glass",
    ]);
  });

  it("turns the lighter link of a cycle into a loop inside the chart", async () => {
    const { columns, width, box } = await diagram("visit>cart:9 cart>visit:3 cart>paid:6");
    expect(columns()).toEqual(["visit", "cart", "paid"]);
    expect(width("visit→cart") / width("cart→visit")).toBeCloseTo(3);
    const loop = box("cart→visit");
    expect(
      Math.min(loop.x, loop.y, 600 - loop.x - loop.width, 300 - loop.y - loop.height),
    ).toBeCloseTo(0);
  });

  it("counts a self-link in its node, at its true thickness", async () => {
    const { chart, width } = await diagram("new>active:5 active>active:2 active>gone:5");
    expect(chart.find("active").value).toBe(7);
    expect(width("active→active") / width("new→active")).toBeCloseTo(0.4);
  });

  it("shrinks the gaps without changing the setting", async () => {
    const data = Array.from({ length: 12 }, (_, i) => ({ from: "hub", to: `t${i}`, value: 1 }));
    const { chart, box } = await diagram(data, { nodePadding: 30 }, { height: 200 });
    expect([box("t5").height, chart.nodePadding]).toEqual([expect.closeTo(100 / 12), 30]);
  });

  it("keeps the padding where outflow is above inflow", async () => {
    const { box } = await diagram("s>m:4 s>n:3 m>m1:6 m>m2:3 n>n1:5 n>n2:2");
    expect(box("m").height / box("s").height).toBeCloseTo(9 / 7);
    expect(box("n").y - box("m").y - box("m").height).toBeGreaterThan(9.999);
  });

  it("follows a resize", async () => {
    const { host, ready, box } = await diagram("a>b");
    host.change({ width: 200, height: 100 });
    await ready();
    expect(box("b")).toEqual({ x: 190, y: 0, width: 10, height: 100 });
  });

  it("flows downwards, or from the right", async () => {
    const down = await diagram("a>b", { orientation: "vertical", nodes: { height: 20 } });
    expect(down.box("b")).toEqual({ x: 0, y: 280, width: 600, height: 20 });
    expect(down.label("a").bounds.y).toBeCloseTo(25);
    const { box, label } = await diagram("a>b", {}, { rtl: true });
    expect([box("a").x, box("b").x]).toEqual([590, 0]);
    expect(label("a").bounds.x + label("a").bounds.width).toBeCloseTo(585, 0);
  });

  it("runs no layout for a change of colour", async () => {
    const { chart, ready, attrs } = await diagram("a>b");
    const { settled } = chart.pipeline.lastLayout;
    chart.colors.list = ["#123456"];
    chart.links.template.fillOpacity = 1;
    await ready();
    expect([attrs("a→b").fill, chart.pipeline.lastLayout.settled === settled]).toEqual([
      "#123456",
      true,
    ]);
  });
});

describe("toggling and dragging", () => {
  it("turns a node off and on with a click, leaving a dimmed stub with its name", async () => {
    const { chart, click, box, attrs, texts, width, hover } = await diagram("a>b:1 a>c:3");
    const before = chart.toSVG();
    await click("c");
    expect([attrs("a→c"), attrs("c").opacity, box("c").height]).toEqual([undefined, 0.4, 8]);
    expect([width("a→b"), texts().includes("c")]).toEqual([282, true]);
    await click("c");
    await hover();
    expect(chart.toSVG()).toBe(before);
  });

  it("can turn every node off, and one on again", async () => {
    const { click, withClass } = await diagram("a>b");
    for (const name of "ab") await click(name);
    expect(withClass("ramify-node")).toHaveLength(2);
    for (const name of "ab") await click(name);
    expect(withClass("ramify-link")).toHaveLength(1);
  });

  it("drags a node along its column, within the plot, without toggling", async () => {
    const { chart, drag, box } = await diagram("a>b:1 a>c:3");
    await drag("b", 40, 100);
    expect([box("b").x, box("b").y, chart.find("b").hidden]).toEqual([
      590,
      expect.closeTo(100),
      false,
    ]);
    await drag("b", 0, 900);
    expect(box("b").y + box("b").height).toBeCloseTo(300);
    expect(box("a→b").y + box("a→b").height).toBeCloseTo(300);
  });

  it("keeps toggles, places, colours and elements through new data", async () => {
    const { chart, click, drag, box, attrs, ready, sprite } = await diagram("a>b:1 a>c:3 a>d:1");
    await click("d");
    await drag("b", 0, 100);
    const middle = () => box("b").y + box("b").height / 2;
    const before = [middle(), attrs("c").fill, sprite("c")];
    chart.data = rows("z>c:2 a>d:4 a>b:1");
    await ready();
    expect([middle(), attrs("c").fill]).toEqual([expect.closeTo(before[0]), before[1]]);
    expect([sprite("c") === before[2], chart.find("d").hidden]).toEqual([true, true]);
    expect(new Set(chart.nodeItems.map((node) => node.color.hex)).size).toBe(5);
  });

  it("saves and restores what the user did", async () => {
    const first = await diagram("a>b:1 a>c:3 a>d:1");
    const fresh = first.chart.toSVG();
    await first.click("d");
    await first.drag("b", 0, 100);
    const viewState = JSON.parse(JSON.stringify(first.chart.viewState));
    const second = await diagram("a>b:1 a>c:3 a>d:1", { viewState });
    expect(second.chart.toSVG()).toBe(first.chart.toSVG());
    second.chart.viewState = { positions: [7, ["b", "low"]] };
    expect(second.chart.toSVG()).toBe(fresh);
  });

  it("has clickable and draggable as independent switches", async () => {
    const hits = [];
    const still = await diagram("a>b a>c", {
      nodes: { clickable: false, events: { hit: () => hits.push(1) } },
    });
    await still.click("b");
    await still.drag("b", 0, 50);
    expect([still.chart.find("b").hidden, hits, still.box("b").y]).toEqual([
      false,
      [],
      expect.closeTo(50),
    ]);
    const fixed = await diagram("a>b a>c", { nodes: { draggable: false } });
    fixed.pointer("down", "b");
    fixed.pointer("move", "b", { point: { x: 590, y: 200 } });
    await fixed.ready();
    expect(fixed.box("b").y).toBe(0);
    await fixed.click("b");
    expect(fixed.chart.find("b").hidden).toBe(true);
  });

  it("lets the user replace the built-in click", async () => {
    const hits = [];
    const nodes = {
      callback: (template) => template.events.off("hit"),
      events: { hit: ({ target }) => hits.push(target.dataItem.name) },
    };
    const { chart, click } = await diagram("a>b", { nodes });
    await click("b");
    expect([hits, chart.find("b").hidden]).toEqual([["b"], false]);
  });
});

describe("tracing", () => {
  const MIXER = "a>m:60 b>m:20 m>x:40 m>y:40";

  it.each([
    ["flow", { "a→m": 60, "m→x": 30, "m→y": 30 }],
    ["adjacent", { "a→m": 60 }],
    ["none", {}],
  ])("lights %s for a node, and only while it is pointed at", async (trace, expected) => {
    const { hover, traced } = await diagram(MIXER, { trace });
    await hover("a");
    expect(traced()).toEqual(expected);
    await hover();
    expect(traced()).toEqual({});
  });

  it("follows a link, and a node that code or a legend marks", async () => {
    const { hover, traced, sprite, ready } = await diagram(MIXER);
    await hover("m→x");
    expect(traced()).toEqual({ "a→m": 30, "b→m": 10, "m→x": 40 });
    await hover();
    sprite("b").isHover = true;
    await ready();
    expect(traced()).toEqual({ "b→m": 20, "m→x": 10, "m→y": 10 });
  });

  it.skipIf(!hasCorpus)("traces exactly the Titanic's 342 survivors", async () => {
    const data = corpusCSV("titanic.csv");
    const { hover, traced } = await diagram(data, {
      dataFields: { levels: ["class", "sex", "alive"] },
    });
    const expected = {};
    for (const row of data.filter(({ alive }) => alive === "yes")) {
      for (const id of [`class/${row.class}→sex/${row.sex}`, `sex/${row.sex}→alive/yes`]) {
        expected[id] = (expected[id] ?? 0) + 1;
      }
    }
    await hover("yes");
    expect(traced()).toEqual(expected);
    expect(traced()["sex/male→alive/yes"] + traced()["sex/female→alive/yes"]).toBe(342);
  });
});

describe("animation", () => {
  const moving = { transitionDuration: 200 };

  it("unfolds the first picture", async () => {
    const config = { data: rows("a>b"), ...moving };
    const { chart, frames, ready } = stage(SankeyDiagram, config, { animates: true });
    const height = () => chart.find("a").sprite.bounds.height;
    await frames(4);
    expect(height()).toBeGreaterThan(0);
    expect(height()).toBeLessThan(290);
    await ready();
    expect(height()).toBe(300);
  });

  it("shrinks the links of a node that is turned off, and ends as a still chart does", async () => {
    const { chart, frames, ready, width } = await diagram("a>b a>c c>a", moving, {
      animates: true,
    });
    const before = width("a→c");
    chart.find("c").hide();
    await frames(4);
    expect(width("a→c")).toBeGreaterThan(0);
    expect(width("a→c")).toBeLessThan(before);
    chart.data = rows("a>b:2 a>c b>d a>d");
    await ready();
    const still = await diagram("a>b:2 a>c b>d a>d", { viewState: { hidden: ["c"] } });
    expect(chart.toSVG()).toBe(still.chart.toSVG());
  });
});

it("offers its nodes to a legend", async () => {
  const nodes = [
    { name: "a" },
    { name: "b", hiddenInLegend: true },
    { name: "c" },
    { name: "idle" },
  ];
  const { chart } = await diagram({ nodes, links: rows("a>b b>c") });
  expect(chart.pipeline.legendItems().map((item) => item.name)).toEqual(["a", "c", "idle"]);
});
