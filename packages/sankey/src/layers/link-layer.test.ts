import { expect, it } from "vitest";
import { diagram } from "../../test/diagram";

/** Two wide links, and 300 that are thinner than a pixel. */
const DATA = [
  { from: "top", to: "wide", value: 500 },
  { from: "top", to: "broad", value: 300 },
  ...Array.from({ length: 300 }, (_, i) => ({
    from: `s${i % 3}`,
    to: `t${i % 7}`,
    value: 1 + (i % 2),
  })),
];
const crowded = (config = {}) => diagram(DATA, { maxElements: 100, ...config });
const count = (marks) => marks.reduce((sum, { attrs }) => sum + attrs.d.split("M").length - 1, 0);

/** Moves the pointer to a point, as the browser does where no element takes it. */
async function pointAt({ marks, host, ready }, point) {
  const [{ target }] = marks((mark) => typeof mark.target === "function");
  for (const kind of ["move", "down", "up", "click"])
    host.listener.pointer({ kind, target, point });
  await ready();
}

it("joins thin links into a few paths with the same ink, and keeps wide ones exact", async () => {
  const [joined, plain] = [await crowded(), await diagram(DATA)];
  const paths = joined.withClass("ramify-links");
  expect([joined.withClass("ramify-link").length, count(paths)]).toEqual([0, 302]);
  expect(paths.length).toBeLessThan(10);

  const { d, fill } = plain.attrs("top→wide");
  expect(paths[0].attrs).toMatchObject({ d, fill, "fill-opacity": 0.4 });
  const strokes = paths.filter(({ attrs }) => attrs.stroke === plain.attrs("s0").fill);
  const ink = strokes.reduce((sum, mark) => sum + count([mark]) * mark.attrs["stroke-width"], 0);
  expect(ink).toBeCloseTo(plain.box("s0").height, 0);
});

it("gives a joined link its events, states and tooltip", async () => {
  const hits = [];
  const events = { hit: ({ target }) => hits.push(target.dataItem.id) };
  const chart = await crowded({ links: { events, states: { hover: { fill: "#00ff00" } } } });
  const { x, y } = chart.box("s1");
  await pointAt(chart, { x: x + 11, y: y + 0.05 });
  expect([hits, chart.tooltip(), chart.attrs("s1→t1").fill]).toEqual([
    ["s1→t1"],
    "s1 → t1: 2",
    "#00ff00",
  ]);
  expect(count(chart.withClass("ramify-links"))).toBe(301);
  await chart.hover();
  expect([chart.attrs("s1→t1"), count(chart.withClass("ramify-links"))]).toEqual([undefined, 302]);
});

it("runs adapters for joined links, and lifts one that is changed", async () => {
  const fill = (_, { dataItem }) => (dataItem.toName === "t0" ? "#00ff00" : "#000000");
  const { withClass, sprite, ready, attrs } = await crowded({ links: { adapter: { fill } } });
  const green = withClass("ramify-links").filter((mark) => mark.attrs.stroke === "#00ff00");
  expect(count(green)).toBe(DATA.filter(({ to }) => to === "t0").length);
  sprite("s2→t2").fillOpacity = 0.9;
  await ready();
  expect(attrs("s2→t2")["fill-opacity"]).toBe(0.9);
});

it("lets the pointer pass links that ignore it", async () => {
  const chart = await crowded({ links: { interactionsEnabled: false } });
  await pointAt(chart, { x: 300, y: 30 });
  expect(chart.tooltip()).toBeUndefined();
});
