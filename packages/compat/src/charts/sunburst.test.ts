import { am4charts, leaves, sunburst } from "ramify-testing/compat";
import { expect, test } from "vitest";

const three = () => leaves({ Big: 80, One: 10, Two: 10 });
const slices = (chart) => chart.seriesTemplates.template.slices.template;
const labels = (chart) => chart.seriesTemplates.template.labels.template;

test("a slice smaller than a letter has its label", async () => {
  const { texts } = await sunburst(undefined, leaves({ Large: 100_000, Tiny: 10 }));
  expect(texts()).toEqual(["Large: 100.0%", "Tiny: 0.0%"]);
});

test("in a crowd, only the slices that can be seen have labels", async () => {
  const data = leaves({ Large: 100_000, Thin: 2000, Tiny: 10 });
  const named = async (maxElements) => {
    const { texts } = await sunburst((chart) => (chart.maxElements = maxElements), data);
    return texts().map((text) => text.split(":")[0]);
  };
  expect(await named(3)).toEqual(["Large", "Thin", "Tiny"]);
  expect(await named(2)).toEqual(["Large", "Thin"]);
});

test("the percents of slices, legend and items follow a click on the legend", async () => {
  const { chart, click, texts } = await sunburst((chart) => {
    chart.legend = new am4charts.Legend();
  }, three());
  await click(chart.legend.itemContainers.getIndex(0));
  expect(texts().join("|").replaceAll("\n", " ")).toBe(
    "One: 50.0%|Two: 50.0%|Big|0.0%|One|50.0%|Two|50.0%",
  );
  expect(chart.find("One").sprite.dataItem.values.value.percent).toBe(50);
});

test("the default tooltip has the share and the value", async () => {
  const { hover, tooltip } = await sunburst(undefined, three());
  await hover("Big");
  expect(tooltip()).toBe("Big: 80% (80)");
});

test("a click pulls a slice out along its middle, and the next puts it back", async () => {
  const { click, sprite } = await sunburst(undefined, leaves({ East: 1, West: 1 }));
  const { x, y } = sprite("East").bounds;
  await click("East");
  expect(sprite("East").bounds).toMatchObject({
    x: expect.closeTo(x + sprite("East").radius / 10),
    y: expect.closeTo(y),
  });
  await click("East");
  expect(sprite("East").bounds.x).toBe(x);
});

test.each([
  ["a shiftRadius of 0", (slice) => (slice.states.getKey("active").properties.shiftRadius = 0)],
  ["no active state", (slice) => slice.states.removeKey("active")],
])("a slice with %s stays put", async (_, hold) => {
  const { click, sprite } = await sunburst((chart) =>
    hold(chart.seriesTemplates.create("0").slices.template),
  );
  const before = sprite("Grain").bounds;
  await click("Grain");
  expect(sprite("Grain").bounds).toEqual(before);
});

test("shiftRadius pulls slices out from the start", async () => {
  const { sprite } = await sunburst(
    (chart) => (slices(chart).shiftRadius = 0.2),
    leaves({ East: 1, West: 1 }),
  );
  expect(sprite("East").bounds.x).toBeCloseTo(400 + sprite("East").radius / 5);
});

test("a bent label follows its ring, and stays upright in the lower half", async () => {
  const { marks, sprite } = await sunburst(
    (chart) => {
      Object.assign(chart, { startAngle: 180, endAngle: 540, innerRadius: 150 });
      Object.assign(labels(chart), { bent: true, text: "{name} [bold]half[/]" });
    },
    leaves({ Upper: 1, Lower: 1 }),
  );
  const middle = (sprite("Upper").radius + 150) / 2;
  const texts = marks(({ tag }) => tag === "text");
  expect(texts.map(({ children }) => children.map(({ text }) => text).join(""))).toEqual([
    "Upper half",
    "Lower half",
  ]);
  for (const { children } of texts) {
    const letters = children.map(({ attrs }) => attrs);
    const radii = letters.map(({ x, y }) => Math.hypot(x - 400, y - 250));
    expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.1);
    expect(Math.abs(radii[0] - middle)).toBeLessThan(6);
    expect(letters.map(({ x }) => x)).toEqual(letters.map(({ x }) => x).sort((a, b) => a - b));
    for (const { rotate } of letters)
      expect(Math.cos((rotate * Math.PI) / 180)).toBeGreaterThan(0.9);
    expect(letters.at(-1)["font-weight"]).toBe("bold");
  }
});

test("a relativeRotation of 0 turns a label from the radius to the ring", async () => {
  const { marks } = await sunburst(
    (chart) => (labels(chart).relativeRotation = 0),
    leaves({ East: 1, West: 1 }),
  );
  const turns = marks(({ tag }) => tag === "text").map(({ attrs }) => attrs.transform);
  expect(turns).toEqual(Array(2).fill(expect.stringMatching(/rotate\(-?90\)/)));
});

test("a label is drawn on a thin slice, unless it has hideOversized", async () => {
  const { chart, texts, ready } = await sunburst(undefined, leaves({ Wide: 398, One: 1, Two: 1 }));
  expect(texts()).toEqual(["Wide: 99.5%", "One: 0.3%", "Two: 0.3%"]);
  labels(chart).hideOversized = true;
  await ready();
  expect(texts()).toEqual(["Wide: 99.5%"]);
});

test("a label goes along with its slice, and a click may pin a tooltip", async () => {
  const { click, sprite, withClass, hover, attrs } = await sunburst(
    (chart) => slices(chart).events.on("hit", ({ target }) => (target.alwaysShowTooltip = true)),
    leaves({ East: 1, West: 1 }),
  );
  const across = () => parseFloat(attrs(sprite("East").dataItem.label).transform.split("(")[1]);
  const before = across();
  await click("East");
  await hover();
  expect(across() - before).toBeCloseTo(sprite("East").radius / 10, 1);
  expect(withClass("ramify-tooltip")).toHaveLength(1);
});
