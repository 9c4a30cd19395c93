import { themes } from "@ramify/core";
import { takeConsole } from "ramify-testing";
import { describe, expect, it } from "vitest";
import { diagram, rows } from "../test/diagram";
import { overlap, pairs } from "../test/graphs";

const INCOME =
  "Phones>Revenue:46 Tablets>Revenue:8 Watches>Revenue:7 Services>Revenue:9 Revenue>Profit:30 Revenue>Costs:40";
const NAMES = ["Phones", "Tablets", "Watches", "Services", "Revenue", "Profit", "Costs"];
const edges = ({ x, y, width, height }) => ({ x0: x, x1: x + width, y0: y, y1: y + height });

function sideOf({ box, label }, name) {
  const [bar, text] = [edges(box(name)), edges(label(name).bounds)];
  if (text.y1 <= bar.y0) return "above";
  if (text.y0 >= bar.y1) return "below";
  return text.x1 <= bar.x0 ? "before" : "after";
}

describe("labelSide", () => {
  it.each([
    ["above", 600],
    ["below", 600],
    ["above", 375],
  ])(
    "%s at %i pixels gives each name room of its own, centred on its bar",
    async (labelSide, width) => {
      const nodes = { nameLabel: { label: { text: "{name}\n{value}" } } };
      const stage = await diagram(INCOME, { labelSide, nodes, nodePadding: 0 }, { width });
      const [bars, texts] = [NAMES.map(stage.box), NAMES.map((name) => stage.label(name).bounds)];
      expect(NAMES.map((name) => sideOf(stage, name))).toEqual(NAMES.map(() => labelSide));
      expect(pairs([...bars, ...texts].map(edges)).filter(([a, b]) => overlap(a, b))).toEqual([]);
      texts.forEach(({ x, y, width: across, height }, i) => {
        expect(x + across / 2).toBeCloseTo(bars[i].x + 5);
        expect(Math.min(x, y, width - x - across, 300 - y - height)).toBeGreaterThan(-1e-6);
      });
      expect(bars[0].height / bars[1].height).toBeCloseTo(46 / 8);
    },
  );

  it("is set for one node by its sprite, its own row, or the row of a link that leaves it", async () => {
    const data = [...rows(INCOME), { from: "Costs", labelSide: " Below" }];
    data[0].labelSide = "before";
    const stage = await diagram(data, { labelSide: "above" });
    stage.sprite("Profit").labelSide = "after";
    await stage.ready();
    expect(["Phones", "Revenue", "Costs", "Profit"].map((name) => sideOf(stage, name))).toEqual([
      "before",
      "above",
      "below",
      "after",
    ]);
    expect(stage.chart.dataItems).toHaveLength(6);
  });

  it("is read from listed nodes, and names one that cannot be used", async () => {
    const nodes = [
      { name: "a", labelSide: "below" },
      { name: "b", labelSide: "top" },
    ];
    expect(sideOf(await diagram({ nodes, links: rows("a>b") }), "a")).toBe("below");
    expect(takeConsole()).toEqual([expect.stringMatching(/labelSide.*"top".*"above"/)]);
  });

  it("leaves the smallest nodes of a crowded column their names beside them", async () => {
    const data = Array.from({ length: 14 }, (_, i) => ({ from: "a", to: `n${i}`, value: 20 - i }));
    const stage = await diagram(data, { labelSide: "above" });
    expect([sideOf(stage, "n0"), sideOf(stage, "n13")]).toEqual(["above", "before"]);
  });

  it("means the same on screen in a vertical diagram", async () => {
    const stage = await diagram("a>b b>c", { labelSide: "above", orientation: "vertical" });
    expect([..."abc"].map((name) => sideOf(stage, name))).toEqual(Array(3).fill("above"));
  });
});

it.each([[[]], [[themes.editorial]]])(
  "keeps the names of a vertical diagram from other bars on a phone",
  async (all) => {
    const data = rows(
      "Smartphones>Revenue:46 Accessories>Revenue:4 Subscriptions>Revenue:3 Advertising>Revenue:30",
    );
    const config = { orientation: "vertical", themes: all, sortBy: "none" };
    const { box, label } = await diagram(data, config, { width: 375, height: 600 });
    const names = data.map(({ from }) => from);
    for (const name of names) {
      const text = label(name).bounds;
      expect(label(name).lastExtent.width).toBeGreaterThan(50);
      for (const other of names.filter((each) => each !== name).map(box))
        expect(text.x >= other.x + other.width || text.x + text.width <= other.x).toBe(true);
    }
  },
);

it("keeps a second line in a smaller font", async () => {
  const nodes = { nameLabel: { label: { text: "{name}\n[font-size: 11px]x[/]" } } };
  expect((await diagram("a>b", { nodes })).chart.toSVG().match(/>x</g)).toHaveLength(2);
});

it.each([
  [{ nodes: { nameLabel: { locationY: 0 } } }, /^Ramify: locationY does nothing.*labelSide/],
  [{ nodes: { height: 30 } }, /height does nothing.*Set width/],
  [{ nodes: { width: 30 }, orientation: "vertical" }, /width does nothing.*Set height/],
])("says once that %j does nothing", async (config, message) => {
  await diagram("a>b", config);
  expect(takeConsole()).toEqual([expect.stringMatching(message)]);
});
