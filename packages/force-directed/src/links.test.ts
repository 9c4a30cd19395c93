import fc from "fast-check";
import { draw } from "ramify-testing";
import { describe, expect, it } from "vitest";
import { courseOf } from "./draw/link-course";
import { ForceDirectedTree } from "./index";

const DATA = [
  { from: "app", to: "ui", value: 5, why: "uses" },
  { from: "ui", to: "app", value: 1, why: "calls" },
  { from: "app", to: "db", value: 3, why: "reads" },
  { from: "db", to: "db", value: 1, why: "copies" },
];
const away = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const centre = ({ bounds: { x, y, width } }) => ({ x: x + width / 2, y: y + width / 2 });
const tipsIn = (d) => [...d.matchAll(/M([^,]+),([^L]+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));

async function drawLinks(links, data = DATA) {
  const drawn = await draw(
    ForceDirectedTree,
    { series: [{ data, links }] },
    { width: 800, height: 500 },
  );
  const tips = () => drawn.withClass("ramify-arrows").flatMap(({ attrs }) => tipsIn(attrs.d));
  return { ...drawn, tips, links: drawn.chart.series.getIndex(0).links };
}

it.each([
  ["none", []],
  ["start", ["a"]],
  ["end", ["b"]],
  ["both", ["a", "b"]],
])("arrow %s has its heads on the rims of %j", async (arrow, ends) => {
  const { tips, sprite } = await drawLinks({ arrow }, [{ from: "a", to: "b" }]);
  expect(tips()).toHaveLength(ends.length);
  ends.forEach((id, i) =>
    expect(away(tips()[i], centre(sprite(id)))).toBeCloseTo(sprite(id).bounds.width / 2, 1),
  );
});

it("puts a head on the rim whatever the bubbles and the shape", () => {
  const end = (x) =>
    fc.record({
      x: fc.constant(x),
      y: fc.integer({ min: 0, max: 400 }),
      radius: fc.integer({ min: 1, max: 60 }),
      clearance: fc.constant(0),
    });
  fc.assert(
    fc.property(
      end(0),
      end(130),
      fc.constantFrom("straight", "bent", "loop"),
      (a, other, shape) => {
        const b = shape === "loop" ? a : other;
        const [start, tip] = tipsIn(courseOf(a, b, shape, "both", 2).heads);
        expect(away(start, a)).toBeCloseTo(a.radius, 1);
        expect(away(tip, b)).toBeCloseTo(b.radius, 1);
      },
    ),
    { seed: 20 },
  );
});

it("with arrows, bends opposite links apart, each with its own value, and loops a self-link", async () => {
  const { links, withClass, ready } = await drawLinks({});
  expect([...links].map(({ dataItem }) => dataItem.linkValue)).toEqual([6, 3]);
  links.template.arrow = "end";
  await ready();
  expect([...links].map(({ dataItem }) => dataItem.linkValue)).toEqual([5, 1, 3, 1]);
  expect(withClass("ramify-link").map(({ attrs }) => /[LQC]/.exec(attrs.d)[0])).toEqual([
    "Q",
    "Q",
    "L",
    "C",
  ]);
  expect(
    away(
      links.getIndex(0).currentPlace.course.middle,
      links.getIndex(1).currentPlace.course.middle,
    ),
  ).toBeGreaterThan(15);
});

it("writes a label on each link, and follows a change to it", async () => {
  const { texts, links, ready } = await drawLinks({ arrow: "end", label: { text: "{why}" } });
  expect(texts()).toEqual(expect.arrayContaining(DATA.map(({ why }) => why)));
  links.template.label.text = "×{linkValue}";
  await ready();
  expect(
    texts()
      .filter((text) => text.startsWith("×"))
      .sort(),
  ).toEqual(["×1", "×1", "×3", "×5"]);
});

it("takes widths from a heat rule", async () => {
  const { withClass } = await drawLinks({
    arrow: "end",
    heatRules: [{ property: "strokeWidth", min: 2, max: 10 }],
  });
  expect(withClass("ramify-link").map(({ attrs }) => attrs["stroke-width"])).toEqual([10, 2, 6, 2]);
});

it("lets linkWithStrength set how hard cross-links pull", async () => {
  const leaves = (group) =>
    [1, 2, 3, 4].map((n) => ({
      id: group + n,
      value: 1,
      linkWith: group + n === "a1" ? ["c1"] : [],
    }));
  const data = {
    id: "root",
    children: ["a", "b", "c", "d"].map((id) => ({ id, children: leaves(id) })),
  };
  const gap = async (linkWithStrength) => {
    const { sprite } = await draw(ForceDirectedTree, { series: [{ data, linkWithStrength }] });
    return away(centre(sprite("a1")), centre(sprite("c1")));
  };
  expect(await gap(10)).toBeLessThan((await gap(0)) / 2);
});

it("gives an item its links and neighbours", async () => {
  const { chart } = await drawLinks({ arrow: "end" });
  const db = chart.find("db");
  expect(db.links.map(({ source, target }) => `${source.id}>${target.id}`)).toEqual([
    "app>db",
    "db>db",
  ]);
  expect([db, chart.find("app")].map(({ neighbours }) => neighbours.map(({ id }) => id))).toEqual([
    ["app"],
    ["ui", "db"],
  ]);
});

it("leaves the placeholders of fields named links and neighbours to the row", async () => {
  const data = [{ name: "a", value: 1, links: 7, neighbours: "few" }];
  const { texts } = await draw(ForceDirectedTree, {
    series: [{ data, nodes: { label: { text: "{links} {neighbours}" } } }],
  });
  expect(texts()).toEqual(["7 few"]);
});

describe("a line whose rows are of several categories", () => {
  const data = [
    { from: "a", to: "b", value: 9, by: "rail" },
    { from: "b", to: "a", value: -4, by: "road" },
    { from: "a", to: "c", value: 1, by: "air" },
    { from: "b", to: "c", value: 9, by: "air" },
  ];
  const links = {
    label: { text: "={linkValue}/{linkSize}" },
    heatRules: [{ property: "strokeWidth", min: 1, max: 9 }],
  };

  it.each([
    [[], "=5/5", 5, 0],
    [["road"], "=9/9", 9, 0],
    [["rail"], "=-4/4", 4, 1],
    [["rail", "road"], undefined, undefined, 0],
  ])("with %j toggled off, shows what is left", async (hiddenCategories, text, width, dashed) => {
    const config = { data, colorBy: "by", series: [{ links }] };
    const { chart, ready, texts, withClass } = await draw(ForceDirectedTree, config, {
      width: 800,
      height: 500,
    });
    chart.viewState = { hiddenCategories };
    await ready();
    const lines = withClass("ramify-link").map(({ attrs }) => attrs["stroke-width"]);
    const labels = texts().filter((each) => each.startsWith("="));
    expect(lines).toEqual([width ?? [], 1, 9].flat());
    expect(labels.sort()).toEqual([text ?? [], "=1/1", "=9/9"].flat().sort());
    const gaps = withClass("ramify-negative").filter(({ attrs }) => attrs["stroke-dasharray"]);
    expect(gaps).toHaveLength(dashed);
  });
});
