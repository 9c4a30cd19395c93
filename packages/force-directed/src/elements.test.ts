import { DropShadowFilter, Image, Sprite } from "@ramify/core";
import { draw } from "ramify-testing";
import { describe, expect, it } from "vitest";
import { ForceDirectedTree } from "./index";

const DATA = {
  id: "root",
  children: [
    {
      id: "a",
      children: [
        { id: "a1", value: 4 },
        { id: "a2", value: 2, linkWith: ["c"] },
      ],
    },
    { id: "b", value: 3 },
    { id: "c", value: 1 },
  ],
};
const PALETTE = ["#110000", "#220000", "#330000", "#440000"];

async function drawSeries(config = {}, more = {}) {
  const settings = {
    data: DATA,
    minRadius: 20,
    maxRadius: 30,
    colors: { list: PALETTE },
    ...config,
  };
  const drawn = await draw(
    ForceDirectedTree,
    { series: [settings], ...more },
    { width: 600, height: 500 },
  );
  const series = drawn.chart.series.getIndex(0);
  const link = (id) => [...series.links].find(({ dataItem }) => dataItem.target.id === id);
  const fills = (...ids) => ids.map((id) => drawn.attrs(drawn.sprite(id).circle).fill);
  return { ...drawn, series, link, fills };
}

describe("colours", () => {
  it("are new down to the first level with several nodes, and inherited below", async () => {
    const { fills } = await drawSeries();
    expect(fills("root", "a", "b", "c", "a1")).toEqual([...PALETTE, PALETTE[1]]);
  });

  it("come from the data before a template, and pass to descendants", async () => {
    const data = [{ id: "a", color: "#00ff00", children: [{ id: "a1" }] }, { id: "b" }];
    expect((await drawSeries({ data })).fills("a", "a1", "b")).toEqual([
      "#00ff00",
      "#00ff00",
      PALETTE[1],
    ]);
    const { fills } = await drawSeries({ data, circles: { fill: "#0000ff" } });
    expect(fills("a", "b")).toEqual(["#00ff00", "#0000ff"]);
  });

  it.each([{ reuse: true }, { wrap: false }])(
    "are all alike from one colour and %j",
    async (rule) => {
      const { fills } = await drawSeries({ colors: { list: ["#123456"], ...rule } });
      expect(new Set(fills("root", "a", "b", "c"))).toEqual(new Set(["#123456"]));
    },
  );

  it("reach the circles and the rings apart, through their lists", async () => {
    const { series, ready, attrs, sprite, fills } = await drawSeries();
    expect(series.circles.template).toBe(series.nodes.template.circle);
    expect(series.outerCircles.template).toBe(series.nodes.template.outerCircle);
    series.circles.template.adapter.add("fill", () => "#00ff00");
    await ready();
    expect([...fills("a"), attrs(sprite("a").outerCircle).stroke]).toEqual(["#00ff00", PALETTE[1]]);
    series.outerCircles.template.adapter.add("stroke", () => "#0000ff");
    await ready();
    expect([attrs(sprite("a").circle).stroke, attrs(sprite("a").outerCircle).stroke]).toEqual([
      undefined,
      "#0000ff",
    ]);
  });

  it("follow arrays, hover states and a template field", async () => {
    const { fills, hover, attrs, sprite } = await drawSeries({
      data: [{ id: "a" }, { id: "b" }, { id: "c", look: { fill: 0x3d5a80, stroke: "navy" } }],
      circles: {
        fill: ["#000001", "#000002"],
        templateField: "look",
        states: { hover: { fill: ["#000003", "#000004"] } },
      },
    });
    await hover("b");
    expect(fills("a", "b", "c")).toEqual(["#000001", "#000004", "#3d5a80"]);
    expect(attrs(sprite("c").circle).stroke).toBe("#000080");
  });

  it("follow an adapter on all series, once for each node", async () => {
    const { chart, ready, fills } = await drawSeries();
    chart.series.template.adapter.add("fill", (fill, node) =>
      node.dataItem.id === "b" ? "#00ff00" : fill,
    );
    await ready();
    expect(fills("a", "b")).toEqual([PALETTE[1], "#00ff00"]);
  });

  it.each(["chart", "series"])("follow the heat rules of the %s", async (owner) => {
    const rules = { heatRules: [{ min: "#000000", max: "#ffffff" }] };
    const { fills } = await (owner === "chart" ? drawSeries({}, rules) : drawSeries(rules));
    expect(fills("c", "a1")).toEqual(["#000000", "#ffffff"]);
  });
});

describe("nodes", () => {
  it("have a ring only if they have children, and it takes a shadow", async () => {
    const { series, ready, attrs, sprite, marks } = await drawSeries();
    expect(attrs(sprite("a").outerCircle).r).toBeGreaterThan(attrs(sprite("a").circle).r);
    expect(attrs(sprite("b").outerCircle)).toBeUndefined();
    series.nodes.template.outerCircle.filters.push(new DropShadowFilter());
    await ready();
    expect(marks(({ attrs }) => attrs.filter)).toHaveLength(2);
  });

  it("centre a label that takes placeholders and the series' font", async () => {
    const { series, ready, texts, sprite, attrs } = await drawSeries({ fontSize: 10 });
    expect(texts()).toEqual(["root", "a", "b", "c", "a1", "a2"]);
    series.nodes.template.label.text = "{name}={value}";
    await ready();
    expect(texts()).toContain("a=6");
    const [node, label] = [sprite("a").bounds, sprite("a").label.bounds];
    expect(label.x + label.width / 2).toBeCloseTo(node.x + node.width / 2);
    expect(label.y + label.height / 2).toBeCloseTo(node.y + node.height / 2);
    expect(attrs(sprite("a").label)).toMatchObject({ "font-size": 10, fill: "#ffffff" });
  });

  it("without outsideLabels, wrap, shorten or hide a label that does not fit", async () => {
    const data = [
      { name: "North Brook", value: 2 },
      { name: "Llanfairpwllgwyngyll", value: 2 },
      { name: "Tiny", value: 1 },
    ];
    const { texts } = await drawSeries({ data, minRadius: 5, maxRadius: 28, outsideLabels: false });
    expect(texts()).toEqual([
      expect.stringMatching(/^North ?\nBrook$/),
      expect.stringMatching(/^Llan.*…$/),
    ]);
  });

  it("show a tooltip that an adapter can vary by level", async () => {
    const { series, hover, tooltip } = await drawSeries();
    await hover("a");
    expect(tooltip()).toBe("a: 6");
    series.nodes.template.tooltipText = "[bold]{name}[/] has {value}";
    series.nodes.template.adapter.add("tooltipText", (text, { dataItem }) =>
      dataItem.level ? text : "Top",
    );
    await hover("b");
    expect(tooltip()).toBe("b has 3");
    await hover("root");
    expect(tooltip()).toBe("Top");
  });

  it("show a centred image where the row has one", async () => {
    const { series, ready, marks, sprite } = await drawSeries({
      data: [{ id: "a", url: "a.png" }, { id: "b" }],
    });
    const image = series.nodes.template.createChild(Image);
    image.setAll({ width: 40, height: 40, horizontalCenter: "middle", verticalCenter: "middle" });
    image.propertyFields.href = "url";
    await ready();
    expect(marks(({ tag }) => tag === "image").map(({ attrs }) => attrs.href)).toEqual(["a.png"]);
    expect(sprite("a").children.getIndex(0).bounds).toEqual(sprite("a").bounds);
  });

  it("draw a path in their colour, sized by its scale, that takes the pointer with no circles", async () => {
    const { attrs, sprite, marks, hover, tooltip } = await drawSeries({
      nodes: {
        circle: { disabled: true },
        outerCircle: { disabled: true },
        children: [{ type: Sprite, path: "M0,0H10V10Z", width: 99, scale: 2 }],
      },
    });
    const shape = sprite("b").children.getIndex(0);
    expect(marks(({ tag }) => tag === "circle")).toEqual([]);
    expect([attrs(shape).fill, shape.bounds.width]).toEqual([PALETTE[2], expect.closeTo(20)]);
    expect(sprite("c").bounds.width).toBeCloseTo(40);
    await hover(shape);
    expect(tooltip()).toBe("b: 3");
  });

  it("light their neighbours and links while pointed at, and dim the rest", async () => {
    const { hover, withClass, marks } = await drawSeries();
    const dimmed = () => marks(({ attrs }) => attrs.opacity === 0.25);
    await hover("a2");
    const lit = withClass("ramify-lit")[0].children;
    expect(lit.map(({ target, attrs }) => `${attrs.class} ${target.dataItem.name}`)).toEqual([
      "ramify-link a2",
      "ramify-link c",
      "ramify-node a",
      "ramify-node c",
      "ramify-node a2",
    ]);
    expect(lit[0].attrs["stroke-opacity"]).toBeUndefined();
    expect(dimmed()[0].children.map((layer) => layer.children.length)).toEqual([6, 6]);
    await hover();
    expect([dimmed(), withClass("ramify-lit")]).toEqual([[], []]);
  });

  it("redraw only the one that is hovered, and no link", async () => {
    const { hover, withClass } = await drawSeries({
      nodes: { states: { hover: { fill: "red" } } },
    });
    const drawn = () => [...withClass("ramify-link"), ...withClass("ramify-node")];
    const before = drawn();
    await hover("a");
    await hover();
    const redrawn = drawn().filter((mark) => !before.includes(mark));
    expect(redrawn.map(({ target }) => target.dataItem.name)).toEqual(["a"]);
  });

  it("rise for a state's zIndex, and give their links a colour of their own", async () => {
    const { hover, withClass, sprite, ready, attrs, link } = await drawSeries({
      nodes: { states: { hover: { zIndex: 1 } } },
    });
    await hover("b");
    expect(withClass("ramify-node")[5].target.dataItem.name).toBe("b");
    sprite("a").fill = "#00ff00";
    await ready();
    expect(attrs(link("a1")).stroke).toBe("#00ff00");
  });
});

describe("links", () => {
  it("lie beneath the nodes, in the colour of their source", async () => {
    const { marks, attrs, link } = await drawSeries({ links: { strokeWidth: 3 } });
    const kinds = marks(({ attrs }) => /ramify-(node|link)/.test(attrs.class)).map(
      ({ attrs }) => attrs.class,
    );
    expect(kinds.lastIndexOf("ramify-link")).toBe(kinds.indexOf("ramify-node") - 1);
    expect(attrs(link("a"))).toMatchObject({ stroke: PALETTE[0], "stroke-width": 3 });
  });

  it("hold their nodes together while disabled", async () => {
    const [plain, disabled] = [await drawSeries(), await drawSeries({ links: { disabled: true } })];
    expect(disabled.withClass("ramify-link")).toEqual([]);
    expect(disabled.sprite("a1").bounds).toEqual(plain.sprite("a1").bounds);
  });

  it("take the pointer only when asked to, and tell of their target", async () => {
    const { series, attrs, link, hover, tooltip } = await drawSeries();
    expect(attrs(link("a"))["pointer-events"]).toBe("none");
    series.links.template.setAll({
      interactionsEnabled: true,
      tooltipText: "{fromName} to {name}: {value}",
    });
    await hover(link("a"));
    expect([attrs(link("a"))["pointer-events"], tooltip()]).toEqual([undefined, "root to a: 6"]);
  });

  describe("joined into paths", () => {
    const links = {
      interactionsEnabled: true,
      states: { hover: { strokeWidth: 5 } },
      adapter: { strokeDasharray: (dashes, { dataItem }) => (dataItem.isBranch ? dashes : "2 2") },
    };
    const lines = ({ marks }) =>
      marks(({ attrs }) => /^ramify-links?$/.test(attrs.class))
        .flatMap(({ attrs }) =>
          attrs.d.split(/(?=M)/).map((d) => JSON.stringify({ ...attrs, class: "", d })),
        )
        .sort();

    it("have the geometry and paint of single ones, at rest and under the pointer", async () => {
      const [single, joined] = [
        await drawSeries({ links }),
        await drawSeries({ links, maxElements: 1 }),
      ];
      expect([
        single.withClass("ramify-link").length,
        joined.withClass("ramify-links").length,
      ]).toEqual([6, 3]);
      expect(lines(joined)).toEqual(lines(single));
      for (const pick of [({ link }) => link("a1"), ({ sprite }) => sprite("a")]) {
        const before = lines(single);
        for (const drawn of [single, joined]) await drawn.hover(pick(drawn));
        expect(lines(single)).not.toEqual(before);
        expect(lines(joined)).toEqual(lines(single));
      }
    });

    it("send an event to the link under the pointer", async () => {
      const { series, link, click, withClass } = await drawSeries({ links, maxElements: 1 });
      const hits = [];
      series.links.template.events.on("hit", ({ target }) => hits.push(target.dataItem.name));
      const { target } = withClass("ramify-links")[0];
      for (const id of ["b", "a", "c"]) await click(link(id), { target });
      expect(hits).toEqual(["b", "a", "c"]);
    });
  });
});

it.each([
  ["nodes", "fill", (series) => series.nodes.template],
  ["circles", "fillOpacity", (series) => series.circles.template],
  ["labels", "text", (series) => series.nodes.template.label],
  ["links", "strokeWidth", (series) => series.links.template],
])("an adapter of the %s runs once for each that is drawn", async (_, key, templateOf) => {
  const { series, ready, withClass } = await drawSeries({ data: [], minRadius: 6, maxRadius: 9 });
  const counts = new Map();
  templateOf(series).adapter.add(key, (value, { dataItem }) => {
    counts.set(dataItem, (counts.get(dataItem) ?? 0) + 1);
    return value;
  });
  series.data = DATA;
  await ready();
  expect(withClass("ramify-name")).not.toEqual([]);
  expect([...counts.values()]).toEqual([1, 1, 1, 1, 1, 1]);
});
