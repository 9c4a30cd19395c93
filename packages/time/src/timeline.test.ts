import { TreeMap } from "@ramify/treemap";
import { draw } from "ramify-testing";
import { afterEach, expect, test, vi } from "vitest";
import { Timeline } from "./index";
import { namedTicks } from "./ticks";

const data = [2019, 2020, 2021, 2022].flatMap((year) => [
  { year, name: "a", value: year - 2000 },
  { year, name: "b", value: 20 },
]);

async function timed(own = {}, more = {}, environment = {}) {
  const config = {
    data,
    dataFields: { period: "year" },
    children: [{ type: Timeline, ...own }],
    ...more,
  };
  const drawn = await draw(TreeMap, config, environment);
  const slider = () => drawn.withClass("ramify-timeline-slider")[0];
  return { ...drawn, timeline: drawn.chart.children.getIndex(0), slider };
}

afterEach(() => vi.useRealTimers());

test("names the periods, and tells a screen reader which one shows", async () => {
  const { texts, slider } = await timed();
  expect(texts().slice(-5)).toEqual(["2022", "2019", "2020", "2021", "2022"]);
  expect(slider().attrs).toMatchObject({
    role: "slider",
    tabindex: 0,
    "aria-label": "Period",
    "aria-valuenow": 4,
    "aria-valuetext": "2022",
  });
});

test.each([
  [false, "ArrowLeft", "ArrowRight"],
  [true, "ArrowRight", "ArrowLeft"],
])("follows keys and the pointer, with rtl %s", async (rtl, back, on) => {
  const { chart, press, slider, pointer, ready } = await timed({}, {}, { rtl });
  const { target } = slider();
  const after = async (key) => (await press(key, target), chart.period);
  expect([
    await after(back),
    await after("Home"),
    await after(back),
    await after(on),
    await after("End"),
  ]).toEqual([2021, 2019, 2019, 2020, 2022]);

  const { x, y, width } = target.bounds;
  const at = (share) => ({ point: { x: x + width * (rtl ? 1 - share : share), y } });
  pointer("down", target, at(0.35));
  expect(chart.period).toBe(2020);
  pointer("move", target, at(-1));
  pointer("up", target, at(-1));
  await ready();
  expect([chart.period, target.bounds.x]).toEqual([2019, x]);
});

test.each([
  [false, [2019, 2020, 2021, 2022, 2022]],
  [true, [2019, 2020, 2021, 2022, 2019]],
])("plays from the first period, with loop %s", async (loop, expected) => {
  const { chart, timeline, click } = await timed({ loop, interval: 5000 });
  await click(timeline.playButton);
  expect(timeline.isPlaying).toBe(true);
  await click(timeline.playButton);
  expect([timeline.isPlaying, chart.period]).toEqual([false, 2019]);

  chart.period = 2022;
  vi.useFakeTimers();
  timeline.play();
  const shown = expected.map(() => [chart.period, vi.advanceTimersByTime(5000)][0]);
  expect([shown, timeline.isPlaying]).toEqual([expected, loop]);
  chart.dispose();
  expect(timeline.isPlaying).toBe(false);
});

test.each([true, false])(
  "lets tiles glide only if the reader allows motion: %s",
  async (animates) => {
    const { chart, slider, host, frames, sprite } = await timed(
      {},
      { layoutAlgorithm: "dice" },
      { animates },
    );
    host.listener.key({ kind: "key", key: "Home", target: slider().target });
    await frames(2);
    expect(chart.period).toBe(2019);
    expect(Math.abs(sprite("a").bounds.width - (400 * 19) / 39) > 0.1).toBe(animates);
  },
);

test("leaves only the period's name in an export", async () => {
  const { chart } = await timed({}, { period: 2020 });
  expect(chart.toSVG().match(/>\d{4}<|slider|timeline-play/g)).toEqual([">2020<"]);
});

test("takes no room without periods", async () => {
  const { sprite, slider } = await timed({}, { data: data.slice(0, 2) });
  expect([slider(), sprite("b").bounds.height]).toEqual([undefined, 300]);
});

test("prints as many names as fit, on round years", () => {
  const years = Array.from({ length: 60 }, (_, i) => `${1962 + i}`);
  expect(namedTicks(years, 300, () => 30).map((i) => years[i])).toEqual([
    "1970",
    "1980",
    "1990",
    "2000",
    "2010",
    "2020",
  ]);
  expect(namedTicks(["a", "b", "c", "d"], 100, () => 30)).toEqual([1, 3]);
});
