import { am4charts, am4core, chord, money, sankey } from "ramify-testing/compat";
import { describe, expect, test } from "vitest";

const caption = (chart) => chart.links.template.bullets.push(new am4charts.LabelBullet()).label;
const crowd = () => [
  { from: "Hub", to: "Large", value: 5000 },
  ...Array.from({ length: 40 }, (_, i) => ({ from: "Hub", to: `Small ${i}`, value: 1 })),
];

test("a link's caption is drawn though it is wider than the link", async () => {
  const text =
    "A caption that runs far beyond both of the nodes at the ends of its own link, and on";
  const { texts } = await sankey((chart) => (caption(chart).text = text));
  expect(texts().filter((each) => each === text)).toHaveLength(4);
});

test("a row with no caption draws none", async () => {
  const { texts } = await sankey(
    (chart) => (caption(chart).propertyFields.text = "note"),
    [
      { from: "A", to: "B", value: 1, note: "first" },
      { from: "B", to: "C", value: 1 },
    ],
  );
  expect(texts().filter(Boolean).sort()).toEqual(["A", "B", "C", "first"]);
});

test.each([{}, { color: "#ff0000" }])(
  "nodes go in the order that rows name them: %o",
  async (more) => {
    const { sprite } = await sankey(undefined, [
      { from: "Y", ...more },
      { from: "A", to: "X", value: 1 },
      { from: "A", to: "Y", value: 1 },
    ]);
    expect(sprite("Y").bounds.y).toBeLessThan(sprite("X").bounds.y);
  },
);

test.each(["dataFields", "propertyFields"])(
  "a node has the first row that names it at either end, by %s",
  async (way) => {
    const { sprite, fillOf } = await sankey(
      (chart) => {
        chart.nodes.template.nameLabel.label.text = "{toName}";
        if (way === "dataFields") chart.dataFields.color = "tint";
        else chart.nodes.template.propertyFields.fill = "tint";
      },
      [
        { from: "In", to: "Mid", value: 1, tint: "#112233" },
        { from: "Mid", to: "Out", value: 1, tint: "#445566" },
      ],
    );
    expect([sprite("Mid").nameLabel.label.currentText, fillOf("Mid")]).toEqual(["Mid", "#112233"]);
  },
);

describe.each([
  ["Sankey", sankey],
  ["chord", chord],
])("on a %s diagram", (_, draw) => {
  test("links keep their source's colour unless colorMode says otherwise", async () => {
    const { chart, ready, fillOf } = await draw((chart) => (chart.links.template.fill = "#ff0000"));
    expect(fillOf("Wages→Budget")).toBe(fillOf("Wages"));
    chart.links.template.colorMode = "solid";
    await ready();
    expect(fillOf("Wages→Budget")).toBe("#ff0000");
  });

  test("a hover dims no other link, and only a link has a tooltip", async () => {
    const { hover, marks, tooltip } = await draw();
    await hover("Wages→Budget");
    expect([marks(({ attrs }) => attrs.opacity < 1), tooltip()]).toEqual([[], "Wages→Budget:30"]);
    await hover("Budget");
    expect([marks(({ attrs }) => attrs.opacity < 1), tooltip()]).toEqual([[], undefined]);
  });

  test("every name is drawn, however crowded", async () => {
    expect((await draw(undefined, crowd())).texts()).toHaveLength(42);
  });

  test("heat rules reach the links, follow new data, and give way to a state", async () => {
    const { chart, ready, shapeOf, hover } = await draw(({ heatRules, links: { template } }) => {
      heatRules.push({ target: template, property: "fillOpacity", min: 0.2, max: 0.8 });
      heatRules.push({
        target: template,
        property: "fill",
        min: am4core.color("#000"),
        max: "#f00",
      });
      template.states.getKey("hover").properties.fillOpacity = 0.95;
    });
    const look = (id) => [shapeOf(id).fill, shapeOf(id)["fill-opacity"]];
    expect([look("Gifts→Budget"), look("Wages→Budget")]).toEqual([
      ["#000000", 0.2],
      ["#ff0000", 0.8],
    ]);
    chart.data = [...money(), { from: "Loan", to: "Budget", value: 50 }];
    await ready();
    expect(look("Wages→Budget")[1]).toBeCloseTo(0.5);
    await hover("Wages→Budget");
    expect(look("Wages→Budget")[1]).toBe(0.95);
  });
});

test("linkWidth tells a link's width, and sets it", async () => {
  const { chart, sprite, shapeOf, ready } = await sankey(undefined, [
    { from: "A", to: "B", value: 1 },
  ]);
  const span = () => {
    const ys = shapeOf("A→B")
      .d.match(/-?[\d.]+/g)
      .filter((_, i) => i % 2)
      .map(Number);
    return Math.max(...ys) - Math.min(...ys);
  };
  expect(sprite("A→B").linkWidth).toBeCloseTo(500);
  chart.links.template.linkWidth = 20;
  await ready();
  expect(span()).toBeCloseTo(20);
});

test("a chord's names bend around the ring", async () => {
  const { marks, sprite } = await chord((chart) => {
    chart.radius = 200;
    chart.nodes.template.label.bent = true;
  });
  const centre = sprite("Rent").placedSector;
  const radii = marks(({ attrs }) => "rotate" in attrs).map(({ attrs: { x, y } }) =>
    Math.hypot(x - centre.x, y - centre.y),
  );
  expect(radii).toHaveLength("WagesGiftsBudgetRentFood".length);
  for (const radius of radii) expect(Math.abs(radius - 210)).toBeLessThan(8);
});

test("a relativeRotation of 90 points a chord's names away from the ring", async () => {
  const { marks } = await chord(
    (chart) => (chart.nodes.template.label.relativeRotation = 90),
    [
      { from: "A", to: "B", value: 1 },
      { from: "C", to: "D", value: 1 },
    ],
  );
  const turns = marks(({ tag }) => tag === "text").map(
    ({ attrs }) => /rotate\(-?(\d+)/.exec(attrs.transform)?.[1],
  );
  expect(turns.map((turn) => Math.round(turn / 45))).toEqual([1, 1, 1, 1]);
});
