import { am4charts, am4core, crops, force, leaves } from "ramify-testing/compat";
import { expect, test } from "vitest";

test("radii rise in a line from a value of zero", async () => {
  const { shapeOf, holder } = await force(
    (series) => Object.assign(series, { minRadius: 5, maxRadius: 60 }),
    leaves({ A: 20, B: 30, C: 40, D: 0 }),
  );
  expect(["A", "B", "C", "D"].map((id) => shapeOf(id).r)).toEqual([32.5, 46.25, 60, 5]);
  expect(holder.minRadius).toBe(5);
});

test("a radius in percent is of the mean of the sides", async () => {
  const { shapeOf } = await force(
    (series) => (series.maxRadius = am4core.percent(10)),
    leaves({ A: 1 }),
  );
  expect(shapeOf("A").r).toBe(65);
});

test("paddingRadius keeps bubbles apart", async () => {
  const { sprite } = await force(
    (series) => {
      Object.assign(series, { maxRadius: 20, manyBodyStrength: 0 });
      series.nodes.template.paddingRadius = 30;
    },
    leaves({ A: 1, B: 1 }),
  );
  const [a, b] = ["A", "B"].map((id) => sprite(id).bounds);
  expect([a.width, Math.hypot(a.x - b.x, a.y - b.y) > 95]).toEqual([40, true]);
});

test("a legend's item folds its node, and folding a node marks its item", async () => {
  const { chart, click, withClass } = await force((_, chart) => {
    chart.legend = new am4charts.Legend();
  });
  const seen = () => [
    withClass("ramify-node")
      .map(({ target }) => target.dataItem.name)
      .sort()
      .join(),
    withClass("ramify-legend-item")
      .map(({ attrs }) => attrs["aria-checked"])
      .join(),
  ];
  await click(chart.legend.itemContainers.getIndex(0));
  expect(seen()).toEqual(["Fruit,Grain,Pear,Plum", "false,true"]);
  await click("Fruit");
  expect(seen()).toEqual(["Fruit,Grain", "false,false"]);
  await click(chart.legend.itemContainers.getIndex(1));
  await click("Grain");
  expect(seen()).toEqual(["Fruit,Grain,Oats,Pear,Plum,Rye", "true,true"]);
});

test("a parent with no colour takes the list's, and not its children's", async () => {
  const { fillOf, holder } = await force(undefined, [
    { name: "Top", children: leaves({ A: 1, B: 1 }).map((row) => ({ ...row, color: "#ff0000" })) },
  ]);
  expect([fillOf("Top"), fillOf("Top/A")]).toEqual([holder.colors.getIndex(0).hex, "#ff0000"]);
});

test("with no texts there are no names and no tooltip, and a hover dims nothing", async () => {
  const { hover, texts, marks } = await force();
  await hover("Grain");
  expect([texts().filter(Boolean), marks(({ attrs }) => attrs.opacity < 1)]).toEqual([[], []]);
});

test.each([
  ["a node", (series) => (series.find("Grain/Oats").sprite.outerCircle.disabled = false), 3],
  ["the template", (series) => (series.nodes.template.outerCircle.disabled = false), 6],
  ["nothing", () => {}, 2],
])("a leaf has a ring where %s asks for one", async (_, ask, count) => {
  const { marks } = await force(ask, crops());
  expect(marks(({ tag, attrs }) => tag === "circle" && attrs.fill === "none")).toHaveLength(count);
});

test("a heat rule sizes the labels", async () => {
  const { marks } = await force(
    ({ nodes: { template }, heatRules }) => {
      template.label.text = "{name}";
      heatRules.push({ target: template.label, property: "fontSize", min: 10, max: 30 });
    },
    leaves({ A: 1, B: 2, C: 3 }),
  );
  const sizes = marks(({ tag }) => tag === "text").map(({ attrs }) => attrs["font-size"]);
  expect(sizes.sort()).toEqual([10, 20, 30]);
});

test("configField gives a node the settings in its row", async () => {
  const { fillOf } = await force(
    (series) => (series.nodes.template.circle.configField = "config"),
    [{ name: "A", value: 1, config: { fill: "#123456" } }],
  );
  expect(fillOf("A")).toBe("#123456");
});

test("a circle's own fill leaves its ring and links in the node's colour, and the ring follows its radius", async () => {
  const { holder, attrs, sprite, fillOf, withClass } = await force(({ nodes: { template } }) => {
    Object.assign(template.circle, { fill: "#ffffff", radius: 70 });
  });
  const { hex } = holder.colors.getIndex(0);
  const ring = attrs(sprite("Grain").outerCircle);
  expect([fillOf("Grain"), ring.stroke, ring.r]).toEqual(["#ffffff", hex, 74]);
  expect(withClass("ramify-link").map(({ attrs }) => attrs.stroke)).toContain(hex);
});

test("configField reaches a node's parts, and an adapter on series.template its fill", async () => {
  const { fillOf, texts } = await force(
    (series, chart) => {
      series.nodes.template.configField = "config";
      chart.series.template.adapter.add("fill", () => "#123456");
    },
    [{ name: "A", value: 1, config: { label: { text: "Own" } } }],
  );
  expect([fillOf("A"), texts()]).toEqual(["#123456", ["Own"]]);
});
