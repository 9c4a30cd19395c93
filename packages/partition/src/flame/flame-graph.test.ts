import { themes } from "@ramify/core";
import fc from "fast-check";
import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { drawFlameGraph, FlameGraph } from "../index";
import { formsOf, packageOf } from "./names";

const folded = (stacks, more = {}) => ({
  data: Object.entries(stacks).map(([path, amounts]) => {
    const [value, before] = [amounts].flat();
    return { path, value, before };
  }),
  ...{ pathSeparator: ";", parentValues: "remainder", ...more },
});
const SERVER = {
  main: 10,
  "main;parse": 20,
  "main;parse;alloc": 30,
  "main;draw;alloc": 15,
  "main;draw;draw": 25,
};
const deep = (levels) =>
  folded({ [Array.from({ length: levels }, (_, i) => `f${i}`).join(";")]: 3, "f0;g": 1 });
const at = (chart, path) => chart.find(path.split(";")).sprite.bounds;

test("rows have a fixed height from the bottom up, and frames the width of their share", async () => {
  const { chart, ready } = await draw(FlameGraph, folded(SERVER));
  expect(at(chart, "main")).toMatchObject({ x: 0, y: 282, width: 400, height: 18 });
  expect(at(chart, "main;parse;alloc")).toMatchObject({ x: 0, y: 246, width: 120, height: 18 });
  chart.setAll({ inverted: true, rowHeight: 30 });
  await ready();
  expect(at(chart, "main;draw")).toMatchObject({ x: 200, y: 30, width: 160, height: 30 });
});

test("all 68 levels can be reached by wheel, drag and keys, and the wheel is the page's at the ends", async () => {
  const { chart, pointer, ready, texts, press } = await draw(FlameGraph, deep(68));
  const wheel = (deltaY) => pointer("wheel", chart.plotArea, { deltaY });
  expect(texts()).not.toContain("f67");
  expect([wheel(100), wheel(-5000), wheel(-1)]).toEqual([false, true, false]);
  await ready();
  expect(texts()).toContain("f67");
  for (const [kind, y] of [
    ["down", 200],
    ["move", 100],
    ["up", 100],
  ])
    pointer(kind, chart.plotArea, { point: { x: 50, y } });
  await ready();
  expect(at(chart, "f0").y).toBe(67 * 18 - 100);
  await press("Home");
  expect(at(chart, "f0").y).toBe(282);
  expect(chart.toSVG({ extent: "all" }).match(/>f\d+</g)).toHaveLength(68);
});

test("a zoom keeps the callers, goes to a leaf too, and is in the view state", async () => {
  const { chart, click, texts } = await draw(FlameGraph, folded(SERVER));
  await click(["main", "parse"]);
  expect(texts()).toEqual(["main", "parse", "alloc", "parse\nTotal: 50 · 50%\nSelf: 20 · 20%"]);
  expect(["main", "main;parse", "main;parse;alloc"].map((path) => at(chart, path).width)).toEqual([
    400, 400, 240,
  ]);
  await click(["main", "parse", "alloc"]);
  expect(chart.viewState.current).toBe("main/parse/alloc");
  await click("main");
  expect(texts()).toContain("draw");
});

test("a zoom to a deep frame scrolls to it, with its nearest callers", async () => {
  const { chart, ready, texts } = await draw(FlameGraph, deep(68));
  chart.drillTo(Array.from({ length: 51 }, (_, i) => `f${i}`));
  await ready();
  expect(texts()).toEqual(expect.arrayContaining(["f42", "f50", "f55"]));
});

test("a search scrolls to its largest match", async () => {
  const { chart, ready, texts } = await draw(FlameGraph, deep(68));
  chart.search("f60");
  await ready();
  expect(texts()).toContain("f60");
});

test("names start at the left and keep their end, and a tooltip has all, with self and total", async () => {
  const name = "org/mozilla/javascript/Interpreter.interpretLoop";
  const config = folded({ [`main;${name}`]: 30, [`main;${name};x`]: 10, main: 60 });
  for (const theme of [[], [themes.editorial]]) {
    const { marks, hover, tooltip } = await draw(FlameGraph, { ...config, themes: theme });
    const label = marks(({ text }) => text?.endsWith("Loop"))[0];
    expect(label.text).toBe("…Interpreter.interpretLoop");
    expect(label.attrs.transform).toMatch(/^translate\(4 /);
    await hover(["main", name]);
    expect(tooltip()).toBe(`${name}\nTotal: 40 · 40%\nSelf: 30 · 30%`);
  }
});

test.each([
  ["org/mozilla/javascript/Context.call_[j]", undefined, "org/mozilla/javascript", "call_[j]"],
  ["Lio/netty/Channel;.read", undefined, "io/netty", "read"],
  ["java.util.HashMap.resize", undefined, "java.util", "resize"],
  ["net/http.(*conn).serve", undefined, "net/http", "serve"],
  ["void std::vector<a::b<int>>::push_back(a::b const&)", undefined, "std", "push_back"],
  ["libc.so.6`malloc", undefined, "libc.so.6", "malloc"],
  ["tcp_sendmsg_[k]", undefined, "kernel", "tcp_sendmsg_[k]"],
  ["render (/venv/site-packages/jinja2/env.py:12)", undefined, "jinja2", "render"],
  ["parse", "file:///app/node_modules/@babel/parser/lib/index.js", "@babel/parser", "parse"],
  ["(anonymous)", "node:internal/fs", "node", "(anonymous)"],
  ["index.js", "src/app/index.js", "src/app", "index.js"],
])("%s has its package and its telling end", (name, file, inPackage, end) => {
  expect([packageOf(name, { file }), formsOf(name).at(-1)]).toEqual([inPackage, end]);
});

test("a function that is called total is a frame like any other", async () => {
  const { chart } = await draw(
    FlameGraph,
    folded({ "f;a": 12, "f;b": 31, "f;c": 7, "f;total": 50 }),
  );
  expect(chart.total).toBe(100);
});

test("colours go by package", async () => {
  const { chart } = await draw(
    FlameGraph,
    folded({ "a::run;b::read;a::grow": 2, "a::run;b::write": 1 }),
  );
  const [run, read, write, grow] = chart.pipeline.model.items.map(({ color }) => `${color}`);
  expect([grow, write]).toEqual([run, read]);
  expect(run).not.toBe(read);
});

const profiles = fc.dictionary(
  fc
    .array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 6 })
    .map((stack) => stack.join(";")),
  fc.integer({ min: 1, max: 99 }),
  { minKeys: 1 },
);
const sumOf = (stacks, test) =>
  Object.entries(stacks).reduce(
    (sum, [path, count]) => sum + (test(path.split(";")) ? count : 0),
    0,
  );

test("a search counts each sample once, and bottomUp keeps every sample under its leaf", async () => {
  const view = drawFlameGraph({ width: 400, height: 300 }, { data: [] });
  const property = fc.asyncProperty(profiles, fc.boolean(), async (stacks, bottomUp) => {
    view.update(folded(stacks, { bottomUp }));
    view.search("a");
    await view.whenReady();
    const total = sumOf(stacks, () => true);
    expect(view.total).toBe(total);
    expect(view.matchedPercent).toBeCloseTo(
      (100 * sumOf(stacks, (stack) => stack.includes("a"))) / total,
    );
    const starts = (stack) => (bottomUp ? stack.toReversed() : stack).join("").startsWith("ab");
    expect(view.find("a/b")?.value ?? 0).toBe(sumOf(stacks, starts));
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
  view.dispose();
});

test("a search says its share in the plot and to a screen reader", async () => {
  const { chart, host, ready, texts } = await draw(FlameGraph, folded(SERVER));
  chart.search("draw");
  await ready();
  expect([texts().at(-1), host.announcement]).toEqual(Array(2).fill("40% of samples match"));
  chart.search();
  await ready();
  expect([chart.matchedPercent, texts().join()]).toEqual([
    undefined,
    expect.not.stringContaining("%"),
  ]);
});

test.each([false, true])("with previous it is differential (bottomUp: %s)", async (bottomUp) => {
  const stacks = {
    "main;slow": [60, 30],
    "main;fast": [10, 20],
    "main;gone": [0, 7],
    main: [5, 5],
  };
  const dataFields = { previous: "before" };
  const { chart, hover, tooltip } = await draw(
    FlameGraph,
    folded(stacks, { dataFields, bottomUp }),
  );
  const [slow, fast] = ["slow", "fast"].map((name) => chart.find(bottomUp ? name : ["main", name]));
  expect([slow.changePercent, fast.changePercent, chart.find("main").previous]).toEqual([
    100,
    -50,
    bottomUp ? 5 : 62,
  ]);
  expect(Math.sign(slow.color.r - slow.color.b)).toBe(-Math.sign(fast.color.r - fast.color.b));
  await hover(slow);
  expect(tooltip()).toContain("+30 (+100%)");
});
