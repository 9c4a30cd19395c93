import { draw, stage } from "ramify-testing";
import { expect, it, vi } from "vitest";
import { ForceDirectedTree } from "./index";

const data = (more = []) => [
  { name: "a", value: 3, id: "a", linkWith: ["b", "c"] },
  { name: "b", value: 3, id: "b", linkWith: ["c"] },
  {
    name: "c",
    id: "c",
    children: [{ name: "d", value: 1, id: "d" }, { name: "e", value: 2, id: "e" }, ...more],
  },
];
const places = ({ withClass }) =>
  withClass("ramify-node").map(({ target: { bounds } }) => ({
    x: bounds.x + bounds.width / 2,
    y: bounds.y + bounds.width / 2,
  }));
const between = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** A chart that the user watches, on a screen with a frame every so many milliseconds. */
function watched(series = {}, frameTime = 1000 / 60) {
  const staged = stage(
    ForceDirectedTree,
    { series: [{ data: data(), ...series }] },
    { animates: true },
  );
  const request = staged.host.requestFrame.bind(staged.host);
  staged.host.requestFrame = (callback) => request(() => callback(staged.host.frames * frameTime));
  return { ...staged, series: staged.chart.series.getIndex(0) };
}

it("rests in the same places at any frame rate, and when nobody watches", async () => {
  const unwatched = await draw(ForceDirectedTree, { data: data() });
  const [slow, fast] = [watched({}, 1000 / 20), watched({}, 1000 / 144)];
  await Promise.all([slow.ready(), fast.ready()]);
  expect(fast.host.frames).toBeGreaterThan(4 * slow.host.frames);
  expect(places(unwatched)).toHaveLength(5);
  expect(places(slow)).toEqual(places(unwatched));
  expect(places(fast)).toEqual(places(unwatched));
});

it("rests in the same places whenever the page settles on its size", async () => {
  const late = watched({}, 50);
  await late.frames(10);
  late.host.change({ width: 500 });
  await late.ready();
  expect(places(late)).toEqual(
    places(await draw(ForceDirectedTree, { data: data() }, { width: 500 })),
  );
});

it("fires inited once and settled each time, and then asks for no frames", async () => {
  const events = [];
  const note = ({ type, target }) => events.push([type, target.constructor.typeName]);
  const drawn = watched({ events: { inited: note, settled: note } }, 50);
  await drawn.ready();
  drawn.chart.events.on("settled", note);
  drawn.series.centerStrength = 3;
  await drawn.ready();
  expect(events).toEqual([
    ["inited", "ForceDirectedSeries"],
    ["settled", "ForceDirectedSeries"],
    ["settled", "ForceDirectedSeries"],
    ["settled", "ForceDirectedTree"],
  ]);
  const { frames } = drawn.host;
  await drawn.frames(5);
  expect(drawn.host.frames).toBe(frames);
});

it.each([
  ["a resize", ({ host }) => host.change({ width: 300 }), 1],
  ["a toggle", ({ sprite }) => (sprite("c").isActive = true), 1],
  ["a link's distance", ({ series }) => (series.links.template.distance = 2), 1],
  ["less friction", ({ series }) => (series.velocityDecay = 0.2), 1],
  ["a colour", ({ series }) => (series.circles.template.fill = "red"), 0],
  ["an equal copy of the data", ({ series }) => (series.data = data()), 0],
])("after %s, settles again or stays as it is", async (_, change, times) => {
  const drawn = await draw(ForceDirectedTree, { series: [{ data: data() }] });
  const settled = vi.fn();
  drawn.chart.events.on("settled", settled);
  change({ ...drawn, series: drawn.chart.series.getIndex(0) });
  await drawn.ready();
  expect(settled).toHaveBeenCalledTimes(times);
});

it("writes only positions in a frame", async () => {
  const fill = vi.fn((color) => color);
  const drawn = watched({ circles: { adapter: { fill } }, links: { adapter: { stroke: fill } } });
  await drawn.frames(5);
  const [before, reads] = [places(drawn), fill.mock.calls.length];
  await drawn.frames(5);
  expect(places(drawn)).not.toEqual(before);
  expect(reads).toBeGreaterThan(0);
  expect(fill).toHaveBeenCalledTimes(reads);
});

it("is at rest when first drawn with settleFirst", async () => {
  const drawn = watched({ settleFirst: true });
  await drawn.frames(1);
  expect(places(drawn)).toEqual(places(await draw(ForceDirectedTree, { data: data() })));
});

it("exports a resting picture at once with no page", async () => {
  const { chart } = stage(ForceDirectedTree, { data: data() });
  expect(chart.toSVG()).toBe((await draw(ForceDirectedTree, { data: data() })).chart.toSVG());
});

it("keeps known nodes in place with new data, and grows a new one out of its parent", async () => {
  const drawn = watched({}, 50);
  await drawn.ready();
  const before = places(drawn);
  drawn.series.data = data([{ name: "f", id: "f", value: 0.01 }]);
  await drawn.frames(1);
  const radius = (id) => drawn.sprite(id).circle.radius;
  expect(between(places(drawn)[5], before[2])).toBeCloseTo(radius("c") + radius("f"));
  await drawn.ready();
  expect(Math.max(...before.map((place, i) => between(place, places(drawn)[i])))).toBeLessThan(
    radius("c"),
  );
});

it("holds still once its friction has been animated to 1", async () => {
  const inited = ({ target }) => target.animate({ property: "velocityDecay", to: 1 }, 500);
  const drawn = watched({ events: { inited } }, 50);
  await drawn.frames(1);
  const start = places(drawn);
  await drawn.frames(15);
  const frozen = places(drawn);
  drawn.series.manyBodyStrength = -50;
  await drawn.ready();
  expect(frozen).not.toEqual(start);
  places(drawn).forEach((place, i) => expect(between(place, frozen[i])).toBeCloseTo(0));
});

it("stops when it is disposed on the way", async () => {
  const drawn = watched();
  await drawn.frames(3);
  drawn.chart.dispose();
  const { frames } = drawn.host;
  await drawn.frames(5);
  expect(drawn.host.frames).toBe(frames);
});
