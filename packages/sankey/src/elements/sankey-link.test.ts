import { LinearGradient } from "@ramify/core";
import { describe, expect, it } from "vitest";
import { diagram, rows } from "../../test/diagram";
import { SankeyDiagram } from "../index";

const [RED, BLUE, GREEN] = ["#ff0000", "#0000ff", "#008000"];
const linked = (links, data = "a>b", more = {}) =>
  diagram(data, { colors: { list: [RED, BLUE] }, links, ...more });
const stops = ({ fill }) =>
  fill.children.map(({ attrs }) => [attrs["stop-color"], attrs["stop-opacity"]]);

describe("colour", () => {
  it.each([
    [{}, RED],
    [{ colorMode: "toNode" }, BLUE],
    [{ colorMode: "solid", fill: GREEN }, GREEN],
    [{ fill: GREEN }, GREEN],
    [{ colorMode: "fromNode", fill: GREEN }, RED],
    [{ adapter: { fill: () => GREEN } }, GREEN],
  ])("with %j is %s", async (links, expected) => {
    const { attrs, sprite } = await linked(links);
    expect([attrs("a→b").fill, sprite("a→b").fill.hex]).toEqual([expected, expected]);
  });

  it("blends along the flow, in units that a level link has too", async () => {
    const band = (await linked({ colorMode: "gradient", fill: GREEN })).attrs("a→b");
    expect(stops(band)).toEqual([
      [RED, undefined],
      [BLUE, undefined],
    ]);
    expect(band.fill.attrs).toEqual({
      gradientUnits: "userSpaceOnUse",
      x1: 10,
      y1: 0,
      x2: 590,
      y2: 0,
    });
  });

  it("comes from each row that has one", async () => {
    const data = [{ ...rows("a>b")[0], band: GREEN, alpha: 1 }, ...rows("a>c")];
    const links = {
      colorMode: "solid",
      fill: BLUE,
      propertyFields: { fill: "band", fillOpacity: "alpha" },
    };
    const { attrs } = await linked(links, data);
    expect(attrs("a→b")).toMatchObject({ fill: GREEN, "fill-opacity": undefined });
    expect(attrs("a→c")).toMatchObject({ fill: BLUE, "fill-opacity": 0.4 });
  });

  it("follows its node's own fill, but not its node's hover state", async () => {
    const { sprite, ready, attrs, hover } = await linked({}, "a>b", {
      nodes: { states: { hover: { fill: BLUE } } },
    });
    sprite("a").fill = GREEN;
    await ready();
    expect(attrs("a→b").fill).toBe(GREEN);
    await hover("a");
    expect([attrs("a").fill, attrs("a→b").fill]).toEqual([BLUE, GREEN]);
  });

  it("follows its node from one gradient to another", async () => {
    const { sprite, ready, attrs } = await linked({});
    for (const color of [GREEN, BLUE]) {
      sprite("a").fill = new LinearGradient().addColor(color);
      await ready();
      expect(stops(attrs("a→b"))).toEqual([[color, undefined]]);
    }
  });

  it.each([
    [{}, 0.7],
    [{ fillOpacity: 0.8 }, 0.9],
    [{ states: { hover: { fillOpacity: 0.1 } } }, 0.1],
  ])("with %j has an opacity of %d under the pointer", async (links, expected) => {
    const { hover, attrs, tooltip } = await linked(links, "a>b:3");
    await hover("a→b");
    expect([attrs("a→b")["fill-opacity"], tooltip()]).toEqual([expected, "a → b: 3"]);
  });
});

describe("an open end", () => {
  it("fades out, in the colour of the node that it has", async () => {
    const { attrs } = await linked({}, ">a a>b b>");
    expect(stops(attrs("→a"))).toEqual([
      [RED, 0],
      [RED, undefined],
    ]);
    expect(stops(attrs("b→"))).toEqual([
      [BLUE, undefined],
      [BLUE, 0],
    ]);
  });

  it("is as long as maxWidth, or maxHeight when vertical", async () => {
    const links = { maxWidth: 50, maxHeight: 30 };
    expect((await linked(links, "a>b b>")).box("b→")).toMatchObject({ x: 550, width: 50 });
    const vertical = await linked(links, "a>b b>", { orientation: "vertical" });
    expect(vertical.box("b→")).toMatchObject({ y: 270, height: 30 });
  });
});

it("draws a middle line once it has an opacity, with the link's curvature", async () => {
  const links = { tension: 1, controlPointDistance: 0.1, fillOpacity: 0 };
  const { chart, ready, attrs, sprite } = await linked(links, "a>b a>c");
  expect(attrs(sprite("a→b").middleLine)).toBeUndefined();
  chart.links.template.middleLine.setAll({ strokeWidth: 5, strokeOpacity: 0.3 });
  await ready();
  const line = attrs(sprite("a→b").middleLine);
  expect(line).toMatchObject({
    fill: "none",
    stroke: RED,
    "stroke-width": 5,
    "stroke-opacity": 0.3,
  });
  expect(line.d).toMatch(/^M10,[\d.]+L68,[\d.]+L532,[\d.]+L590,[\d.]+$/);
});

describe("content", () => {
  const middle = ({ bounds: { x, y, width, height } }) =>
    [x + width / 2, y + height / 2].map(Math.round);

  it("sits at the midpoint, or where a bullet's location says", async () => {
    const children = [
      { type: "Label", text: "{value} t" },
      { type: "LabelBullet", locationX: 0.25, label: { text: "{toName}!" } },
    ];
    const { sprite, texts } = await linked({ children }, "a>b:7");
    const [label, bullet] = sprite("a→b").children;
    expect(texts()).toEqual(expect.arrayContaining(["7 t", "b!"]));
    expect([middle(label), middle(bullet.label)]).toEqual([
      [300, 150],
      [155, 150],
    ]);
  });

  it("takes its link's colour", async () => {
    const { sprite, attrs } = await linked({ children: [{ type: "Circle" }] });
    expect(attrs(sprite("a→b").children.getIndex(0)).fill).toBe(RED);
  });

  it("can be a whole chart", async () => {
    const { sprite, ready, texts, click } = await linked({});
    const inner = sprite("a→b").createChild(SankeyDiagram);
    inner.setAll({ width: 200, height: 100, data: rows("x>y") });
    await ready();
    expect(texts()).toContain("y");
    expect(inner.find("x").sprite.bounds).toEqual({ x: 200, y: 100, width: 10, height: 100 });
    await click(inner.find("x"));
    expect(inner.find("x").hidden).toBe(true);
  });
});
