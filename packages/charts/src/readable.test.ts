import fc from "fast-check";
import { menu, nodesOf } from "ramify-testing/every-chart";
import { draw, stage } from "ramify-testing/stage";
import { describe, expect, test } from "vitest";
import * as Ramify from "./index";

const { Legend, Pack, Partition, SankeyDiagram, Sunburst, themes, Tree, TreeMap } = Ramify;
const WIDE = { width: 800, height: 500 };
const paths = (sizes) => Object.entries(sizes).map(([path, value]) => ({ path, value }));
const links = (...rows) => rows.map(([from, to, value]) => ({ from, to, value }));
const areaOf = ({ sprite: { bounds } }) => bounds.width * bounds.height;
const overlap = (a, b) =>
  Math.min(a.x + a.width - b.x, b.x + b.width - a.x, a.y + a.height - b.y, b.y + b.height - a.y) >
  0.01;

describe("a treemap", () => {
  const data = paths({
    "app/src/main/java/A.java": 30,
    "app/src/main/java/B.java": 20,
    "doc/a.md": 20,
    "doc/old/en/b.md": 20,
    "doc/old/en/c.md": 10,
  });

  test("shows a chain of only children as one name, on one level", async () => {
    const { texts, chart, ready } = await draw(TreeMap, { data }, WIDE);
    expect(texts().sort()).toEqual([
      "A.java",
      "B.java",
      "a.md",
      "app/src/main/java",
      "doc",
      "old/en",
    ]);
    chart.maxLevels = 2;
    await ready();
    expect(texts().sort()).toEqual(["a.md", "app", "doc", "old", "src"]);
  });

  test("goes to the end of a chain by one click, and back by one", async () => {
    const { chart, click } = await draw(TreeMap, { data }, WIDE);
    await click("app/src/main/java/A.java");
    expect(chart.currentItem.id).toBe("app/src/main/java");
    chart.drillUp();
    expect(chart.currentItem).toBeUndefined();
  });

  test("opens the deep folder that all its paths share, and shortens a name that is too long", async () => {
    const deep = paths({
      "home/ann/work/projects/ramify/a": 2,
      "home/ann/work/projects/ramify/b": 1,
    });
    const { texts } = await draw(TreeMap, { data: deep }, { width: 140, height: 300 });
    expect(texts()).toEqual(["ann/…/projects/ramify", "a", "b"]);
  });

  test('with maxLevels "auto" opens each branch as deep as its room allows', async () => {
    const data = paths({
      "a/b/c/x": 50,
      "a/b/c/y": 40,
      "a/b/d": 5,
      "a/e": 5,
      "f/g/x": 0.2,
      "f/h": 0.1,
    });
    const { texts, chart } = await draw(TreeMap, { data, maxLevels: "auto" }, WIDE);
    expect(texts()).toEqual(expect.arrayContaining(["x", "y"]));
    expect([areaOf(chart.find("f")) > 0, areaOf(chart.find("f/g")), chart.maxLevels]).toEqual([
      true,
      0,
      Infinity,
    ]);
  });

  test("with exactAreas gives every leaf the same pixels for a unit", () => {
    const name = fc.constantFrom("a", "b", "c", "d", "e");
    const row = fc.record({
      levels: fc.tuple(name, name, name),
      value: fc.integer({ min: 1, max: 300 }),
    });
    const settings = fc.record({
      paddingInner: fc.constantFrom(0, 3),
      paddingOuter: fc.constantFrom(0, 4),
      maxLevels: fc.constantFrom(2, 3, "auto"),
      layoutAlgorithm: fc.constantFrom("squarify", "binaryTree", "sliceDice"),
    });
    const property = fc.property(
      fc.array(row, { minLength: 2, maxLength: 60, size: "max" }),
      settings,
      (rows, more) => {
        const data = rows.map(({ levels, value }) => ({ path: levels.join("/"), value }));
        const { chart } = stage(
          TreeMap,
          { data, exactAreas: true, ...more },
          { width: 900, height: 550 },
        );
        chart.toSVG();
        const leaves = nodesOf(chart).filter((item) => {
          const { width, height } = item.sprite.bounds;
          return Math.min(width, height) >= 30 && !item.children.some(areaOf);
        });
        const units = leaves.map((item) => areaOf(item) / item.value);
        expect(Math.max(...units, 0) / Math.min(...units)).toBeLessThan(1.03);
        chart.dispose();
      },
    );
    fc.assert(property, { seed: 19, numRuns: 150 });
  });
});

describe.each([TreeMap, Pack])("a header of a $typeName", (type) => {
  test.each([
    ["a heat rule for the font", { heatRules: [{ property: "fontSize", min: 10, max: 40 }] }],
    [
      "a template of two lines",
      { seriesTemplates: { template: { labels: { text: "{name}\n{value}" } } } },
    ],
  ])("has its name under %s", async (_, config) => {
    const { texts } = await draw(type, { ...menu, ...config }, { width: 900, height: 700 });
    expect(texts()).toEqual(expect.arrayContaining(["Soup", "Cake"]));
  });
});

describe("one deep stack", () => {
  const deep = Array.from({ length: 40 }, (_, i) => `f${i}`).join("/");
  const data = paths({ parse: 30, render: 20, [deep]: 1 });

  test.each([
    [Partition, { inverted: true }],
    [Partition, { orientation: "horizontal" }],
    [Sunburst, {}],
  ])("leaves the others their labels, and its cut is marked (%#)", async (type, config) => {
    const { chart, texts, withClass, ready } = await draw(type, { data, ...config }, WIDE);
    expect(texts()).toEqual(expect.arrayContaining(["parse", "render"]));
    expect([withClass("ramify-cut").length, areaOf(chart.find(deep))]).toEqual([1, 0]);
    chart.drillTo(deep.split("/").slice(0, 36));
    await ready();
    expect([withClass("ramify-cut").length, texts().includes("f39")]).toEqual([0, true]);
  });
});

describe("a sunburst", () => {
  test("gives a level the thickness that it asks for, and the others the rest", async () => {
    const { chart, sprite, ready } = await draw(
      Sunburst,
      { ...menu, radius: 200, seriesTemplates: { 1: { thickness: 30 } } },
      WIDE,
    );
    expect(["Soup", "Soup/Leek"].map((id) => sprite(id).radius)).toEqual([170, 200]);
    chart.seriesTemplates.create(1).thickness = "25%";
    await ready();
    expect(sprite("Soup").radius).toBe(150);
  });

  test("names thin slices outside, each with a leader", async () => {
    const data = paths({ big: 200, thin: 1, slim: 1, lean: 1 });
    expect((await draw(Sunburst, { data }, WIDE)).texts()).toEqual(["big"]);
    const { texts, withClass } = await draw(
      Sunburst,
      { data, outsideLabels: true, startAngle: 0, endAngle: 360 },
      WIDE,
    );
    expect(texts().sort()).toEqual(["big", "lean", "slim", "thin"]);
    expect(withClass("ramify-leaders")[0].attrs.d.match(/M/g)).toHaveLength(3);
  });
});

test.each([
  ["name", ["a2", "a10", "b"]],
  [(a, b) => b.name.length - a.name.length, ["a10", "a2", "b"]],
])("siblings are sorted by %s", async (sorting, order) => {
  const { texts } = await draw(Partition, { data: paths({ b: 3, a10: 1, a2: 2 }), sorting });
  expect(texts()).toEqual(order);
});

describe("a tree", () => {
  const staff = [
    { name: "Ann", role: "CEO" },
    { name: "Bob", role: "CTO", parent: "Ann", image: "bob.png" },
    { name: "Cy", role: "Chief financial officer", parent: "Ann", collapsed: true },
    { name: "Di", role: "Clerk", parent: "Cy" },
    { name: "Ed", role: "Coder", parent: "Bob", boss: "Cy" },
  ];
  const twoLines = { seriesTemplates: { template: { labels: { text: "{name}\n{role}" } } } };
  const cards = { data: staff, nodeShape: "card", orientation: "vertical", ...twoLines };
  const company = (size) =>
    Array.from({ length: size }, (_, i) => ({
      id: i + 1,
      name: `Person ${i}`,
      parent: i ? Math.ceil(i / 4) : null,
    }));

  test("that grows down shows both lines of its labels", async () => {
    const data = [staff[0], staff[1], { name: "Cy", role: "CFO", parent: "Ann" }];
    const labels = { text: "{name}\n{role}", rotation: 0 };
    const { texts } = await draw(
      Tree,
      { data, orientation: "vertical", seriesTemplates: { template: { labels } } },
      WIDE,
    );
    expect(texts()).toEqual(["Ann\nCEO", "Bob\nCTO", "Cy\nCFO"]);
  });

  test("sizes cards to their text and image, and counts what a collapsed one hides", async () => {
    const { texts, sprite, marks, click } = await draw(Tree, cards, WIDE);
    expect(texts().sort()).toEqual([
      "1",
      "Ann\nCEO",
      "Bob\nCTO",
      "Cy\nChief financial officer",
      "Ed\nCoder",
    ]);
    const [ann, bob, cy] = ["Ann", "Bob", "Cy"].map((id) => sprite(id).bounds.width);
    expect([bob - ann, cy > 2 * ann]).toEqual([40, true]);
    expect(marks(({ tag }) => tag === "image").map(({ attrs }) => attrs.href)).toEqual(["bob.png"]);
    await click("Cy");
    expect(texts()).toContain("Di\nClerk");
    expect(texts()).not.toContain("1");
  });

  test.each([
    ["curve", /^M[^CL]*C/],
    ["elbow", /^M[^ ]*L\S+ \S+ \S+$/],
    ["straight", /^M[^ ]*L\S+$/],
  ])("draws links as a %s", async (linkShape, pattern) => {
    const { withClass } = await draw(Tree, { ...cards, linkShape }, WIDE);
    expect(withClass("ramify-link")[0].attrs.d).toMatch(pattern);
  });

  test("draws a dashed line from a second parent", async () => {
    const { withClass, sprite } = await draw(
      Tree,
      { ...cards, dataFields: { linkWith: "boss" } },
      WIDE,
    );
    const { d, "stroke-dasharray": dashes } = withClass("ramify-cross-links")[0].attrs;
    const { x, y, width, height } = sprite("Cy").bounds;
    expect(
      d
        .match(/[\d.]+/g)
        .slice(0, 2)
        .map(Number),
    ).toEqual([expect.closeTo(x + width / 2, 1), expect.closeTo(y + height, 1)]);
    expect(dashes).toBe("4 3");
  });

  test("keeps a fixed spacing, and is panned where it outgrows the plot", async () => {
    const { sprite, pointer, ready, chart } = await draw(Tree, {
      data: company(21),
      nodeSpacing: 40,
      levelSpacing: 100,
    });
    const at = (id) => sprite(`${id}`).bounds;
    expect([at(7).y - at(6).y, at(6).x - at(2).x]).toEqual([
      expect.closeTo(40),
      expect.closeTo(100),
    ]);
    const before = at(6).y;
    for (const [kind, y] of [
      ["down", 100],
      ["move", 180],
      ["up", 180],
    ])
      pointer(kind, chart.plotArea, { point: { x: 20, y } });
    await ready();
    expect([at(6).y - before, chart.zoomLevel]).toEqual([expect.closeTo(80), 1]);
  });

  test("of 1,500 cards opens with all that shows in view and named", async () => {
    const { chart, texts, withClass } = await draw(
      Tree,
      { ...cards, data: company(1500), seriesTemplates: {} },
      { width: 900, height: 550 },
    );
    const shown = chart.pipeline.model.items.filter(areaOf);
    expect(shown.length).toBeGreaterThan(4);
    expect(texts()).toEqual(expect.arrayContaining(shown.map(({ name }) => name)));
    for (const {
      sprite: {
        bounds: { x, width },
      },
    } of shown)
      expect([x >= 0, x + width <= 900]).toEqual([true, true]);
    expect(withClass("ramify-count").length).toBeGreaterThan(0);
  });

  test("has no two cards that overlap", () => {
    const person = fc.record({
      boss: fc.nat(),
      words: fc.integer({ min: 0, max: 9 }),
      image: fc.constantFrom("", "a.png"),
    });
    const property = fc.property(
      fc.array(person, { minLength: 1, maxLength: 40, size: "max" }),
      fc.record({
        orientation: fc.constantFrom("vertical", "horizontal"),
        clustered: fc.boolean(),
      }),
      fc.boolean(),
      (people, more, rtl) => {
        const data = people.map(({ boss, words, image }, i) => ({
          id: i + 1,
          parent: boss % (i + 1) || null,
          name: "Word ".repeat(words),
          image,
        }));
        const { chart } = stage(Tree, { data, nodeShape: "card", ...more }, { rtl });
        chart.toSVG();
        const boxes = nodesOf(chart).map(({ sprite }) => sprite.bounds);
        expect(
          boxes.filter((a, i) => !(a.width > 0) || boxes.slice(0, i).some((b) => overlap(a, b))),
        ).toEqual([]);
        chart.dispose();
      },
    );
    fc.assert(property, { seed: 19, numRuns: 100 });
  });
});

describe("a Sankey diagram", () => {
  const flows = links(["Wages", "Budget", 30], ["Budget", "Rent", 14], ["Budget", "Food", 16]);
  const nameBox = (sprite) => sprite.nameLabel.label.bounds;

  test("draws the smallest flow as a hairline, and its node a pixel long", async () => {
    const { chart, sprite } = await draw(
      SankeyDiagram,
      { data: links(["Big", "Use", 85000], ["Tiny", "Other", 20], ["Small", "Other", 60]) },
      WIDE,
    );
    expect([
      sprite("Tiny").bounds.height,
      chart.pipeline.lastLayout.widthOf(chart.find("Tiny→Other")),
    ]).toEqual([expect.closeTo(1), 1]);
  });

  test("takes a node's links and name along with its dx", async () => {
    const { sprite, ready } = await draw(SankeyDiagram, { data: flows }, WIDE);
    const places = () => [
      sprite("Budget").bounds.x,
      nameBox(sprite("Budget")).x,
      sprite("Budget→Rent").bounds.x,
    ];
    const before = places();
    sprite("Budget").dx = 50;
    await ready();
    expect(places()).toEqual(before.map((x) => expect.closeTo(x + 50)));
  });

  test("moves the labels of crossing links apart, and hides those that find no room", async () => {
    const data = links(
      ...[..."ABCDEFGH"].flatMap((from) => [..."STUVWXYZ"].map((to) => [from, to, 1])),
    );
    const { chart, texts } = await draw(SankeyDiagram, {
      data,
      links: { bullets: [{ type: "LabelBullet", label: { text: "{fromName} to {toName}" } }] },
    });
    const shown = chart.dataItems.filter((link) =>
      texts().includes(`${link.fromName} to ${link.toName}`),
    );
    const boxes = shown.map(({ sprite }) => sprite.bullets.getIndex(0).label.bounds);
    expect(shown.length).toBeGreaterThan(20);
    expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
  });

  test("puts values on its links, and titles over its columns", async () => {
    const { texts, sprite } = await draw(
      SankeyDiagram,
      { data: flows, linkLabels: true, columnTitles: ["In", "[bold]Pot", "Out"] },
      WIDE,
    );
    expect(texts()).toEqual(expect.arrayContaining(["30", "14", "16", "In", "[bold]Pot", "Out"]));
    expect(sprite("Wages").bounds.y).toBeGreaterThan(15);
    expect((await draw(SankeyDiagram, { ...menu, columnTitles: true })).texts()).toEqual(
      expect.arrayContaining(["kind", "dish"]),
    );
  });

  test.each([
    ["after", [1, 1, -1]],
    ["before", [1, -1, -1]],
    ["outside", [-1, 1, 1]],
  ])("has its names %s", async (labelSide, sides) => {
    for (const rtl of [false, true]) {
      const { sprite } = await draw(SankeyDiagram, { data: flows, labelSide }, { ...WIDE, rtl });
      const nodes = ["Wages", "Budget", "Rent"].map(sprite);
      expect(
        nodes.map((node) => Math.sign(nameBox(node).x - node.bounds.x) * (rtl ? -1 : 1)),
      ).toEqual(sides);
      for (const { x, width } of nodes.map(nameBox))
        expect([x >= 0, x + width <= 800]).toEqual([true, true]);
    }
  });

  test("zooms by the wheel and from code, with bars of the same thickness", async () => {
    const { chart, sprite, pointer, ready, click } = await draw(
      SankeyDiagram,
      { data: flows, zoomable: true },
      WIDE,
    );
    const before = sprite("Rent").bounds;
    chart.zoomToDataItem("Rent", 2, true);
    await ready();
    const { x, y, width, height } = sprite("Rent").bounds;
    expect([width, height / before.height]).toEqual([before.width, expect.closeTo(2)]);
    expect(Math.hypot(x + width / 2 - 400, y + height / 2 - 250)).toBeLessThan(8);
    await click(chart.zoomOutButton);
    expect(sprite("Rent").bounds).toEqual(before);
    pointer("wheel", chart.plotArea, { deltaY: -400 });
    expect(chart.zoomLevel).toBe(2);
  });
});

describe("the editorial theme", () => {
  const editorial = { themes: [themes.editorial] };
  const palette = (n) => new Ramify.ColorSet().getIndex(n).hex;

  test("gives names their values and a size that suits, and shows no stubs", async () => {
    const data = paths({ Large: 900, Small: 30, "Office of the Secretary": 3 });
    const { texts, marks } = await draw(TreeMap, { data, ...editorial }, WIDE);
    expect(texts()).toEqual(["Home", "Large\n900", expect.stringMatching(/^Small\s30$/)]);
    expect(
      marks(({ tag }) => tag === "text")
        .slice(1)
        .map(({ attrs }) => attrs["font-size"]),
    ).toEqual([18, 12]);
  });

  test("breaks a long name at its capitals", async () => {
    const { texts } = await draw(
      TreeMap,
      { data: paths({ NodeLinkTreeLayout: 1 }), ...editorial },
      { width: 70, height: 100 },
    );
    expect(texts()[1].replaceAll("\n", "")).toBe("NodeLinkTreeLayout1");
  });

  test("gives the first colours to the largest branches, and shades within one", async () => {
    const { chart, ready } = await draw(TreeMap, { ...menu, data: menu.data.toReversed() });
    expect(chart.find("Tea").color.hex).toBe(palette(0));
    chart.themes = [themes.editorial, themes.dark, { ColorSet: { list: [0, 1, 2].map(palette) } }];
    await ready();
    expect(["Soup", "Cake", "Tea"].map((id) => chart.find(id).color.hex)).toEqual(
      [0, 1, 2].map(palette),
    );
    expect(chart.find("Soup/Leek").color.hex).not.toBe(chart.find("Soup/Miso").color.hex);
  });

  test("draws a branch's slivers as one shape in its last shade", async () => {
    const data = Array.from({ length: 6000 }, (_, i) => ({
      path: `All ${i % 2}/Team ${i % 100}/Item ${i}`,
      value: 10 + (i % 7),
    }));
    const { chart, withClass } = await draw(Sunburst, { data, ...editorial }, WIDE);
    const slivers = withClass("ramify-nodes").filter(({ attrs }) => !attrs.stroke);
    const lastShades = chart.dataItems.map(
      ({ children: [team] }) => team.children.toSorted((a, b) => a.value - b.value)[0].color.hex,
    );
    expect(new Set(slivers.map(({ attrs }) => attrs.fill))).toEqual(new Set(lastShades));
    for (const { attrs } of slivers) expect(attrs.d.match(/M/g)).toHaveLength(1);
  });

  test("has tooltips with the path, the value and a short percent", async () => {
    const { hover, tooltip } = await draw(Sunburst, { ...menu, ...editorial });
    await hover("Soup/Leek");
    expect(tooltip()).toBe("Soup / Leek\n50 · 32.3%");
  });

  test("gives a Sankey's answers one colour and one legend item, unless the user has coloured them", async () => {
    const data = [
      ["yes", "yes"],
      ["no", "yes"],
      ["no", "no"],
    ].map(([before, after]) => ({ before, after }));
    const config = {
      data,
      dataFields: { levels: ["before", "after"] },
      legend: new Legend(),
      ...editorial,
    };
    const { chart, texts, attrs, ready } = await draw(SankeyDiagram, config, WIDE);
    expect(attrs("before/yes").fill).toBe(attrs("after/yes").fill);
    expect(chart.legend.data.map(({ name }) => name)).toEqual(["yes", "no"]);
    expect(texts()).toEqual(expect.arrayContaining(["before", "after", "yes\n2"]));
    chart.nodes.template.fill = "#123456";
    await ready();
    expect([attrs("after/no").fill, chart.legend.data[1].color.hex]).toEqual([
      "#123456",
      "#123456",
    ]);
  });

  test("starts a large tree folded to what can be labelled", async () => {
    const data = Array.from({ length: 1000 }, (_, i) => ({ path: `a${i % 8}/b${i % 40}/c${i}` }));
    const { texts, withClass } = await draw(Tree, { data, ...editorial }, WIDE);
    expect(texts()).toHaveLength(withClass("ramify-node").length);
    expect(texts().length).toBeGreaterThan(20);
    expect(texts()).toContain("b0 (25)");
  });
});
