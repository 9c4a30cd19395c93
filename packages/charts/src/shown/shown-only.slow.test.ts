import fc from "fast-check";
import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { journeys, themes } from "../index";
import { registerAll } from "../register-all";
import { aggregatesFrom } from "./notes";
import { shownOnly } from "./shown-only";

registerAll();

const TREES = ["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap", "Tree", "FlameGraph"];
const FLOWS = ["SankeyDiagram", "ChordDiagram"];
const FORCE = "ForceDirectedTree";

/** Draws a config, and then what is handed on of it, as a page would. */
async function both(config, look = {}) {
  const events = { warning() {} };
  const size = { width: 700, height: 500 };
  const was = await draw(undefined, { ...config, ...look, events }, size);
  const text = JSON.stringify(shownOnly(was.chart, config));
  const { config: handed, notes } = JSON.parse(text);
  (handed.data ? [handed] : handed.series).forEach((holder, i) => {
    holder.aggregates = aggregatesFrom(notes[i]);
  });
  const is = await draw(undefined, { ...handed, ...look, events }, size);
  return { was, is, text, handed };
}

/** The picture, without the rounding of sums that were made in another order. */
const pictureOf = ({ chart }) =>
  chart
    .toSVG()
    .replace(/ramify-?[a-z]*-?\d\w*/g, "id")
    .replace(/\d+\.\d+/g, (number) => (+number + 1e-4).toFixed(1))
    .replaceAll("><", ">\n<");

const itemsOf = ({ chart }) => chart.pipeline.allContents().flatMap(({ everything }) => everything);

/** The picture is the same at rest, under the pointer, after a click, and without the first category. */
async function expectSame({ was, is }) {
  expect(is.chart.total).toBeCloseTo(was.chart.total);
  expect(pictureOf(is)).toBe(pictureOf(was));
  const [a, b] = [was, is].map((each) =>
    itemsOf(each).findLast(
      (item) =>
        item.size && item.level !== -1 && item.sprite?.bounds?.width && (item.level ?? 0) < 1,
    ),
  );
  if (a) {
    await Promise.all([was.hover(a), is.hover(b)]);
    expect(is.tooltip()).toBe(was.tooltip());
    await Promise.all([was.click(a), is.click(b)]);
    expect(pictureOf(is)).toBe(pictureOf(was));
  }
  for (const each of [was, is]) {
    each.chart.viewState = { hiddenCategories: ["red"] };
    await each.ready();
  }
  expect(pictureOf(is)).toBe(pictureOf(was));
  for (const { chart } of [was, is]) chart.dispose();
}

test("a total keeps its sign above children that have the other", async () => {
  const children = [100, 50].map((value) => ({ name: `Cost ${value}`, value }));
  const data = [{ name: "Costs", value: -150, children }];
  await expectSame(await both({ type: "TreeMap", data }));
});

const STAFF = [
  ["Annika", "Ops", "Day", 30, 4],
  ["Boris", "Ops", "Day", 14, 8],
  ["Cyril", "Ops", "Night", 7, 1],
  ["Dagny", "Law", "Day", 21, 2],
].map(([person, dept, shift, salary, years], i) => ({
  person,
  dept,
  shift,
  salary,
  years,
  tax: `TX${i}`,
}));
const BY_SHIFT = { data: STAFF, dataFields: { levels: ["dept", "shift"], value: "salary" } };

describe.each([...TREES, ...FLOWS, FORCE])("%s", (type) => {
  test("hands on sums, and no column or row that it does not show", async () => {
    const pair = await both({ type, ...BY_SHIFT, filter: { dept: "Ops" } });
    expect(pair.handed.data).toEqual([
      { dept: "Ops", shift: "Day", salary: 44 },
      { dept: "Ops", shift: "Night", salary: 7 },
    ]);
    expect(pair.text).not.toMatch(/Annika|TX|Law|years/);
    await expectSame(pair);
  });

  test("hands on an aggregate, and not the cells behind it", async () => {
    const texts = textsFor(type, "{name} {years} {person}");
    const pair = await both({ type, ...BY_SHIFT, ...texts, aggregates: { years: "mean" } });
    expect(pair.text).not.toMatch(/Annika|Boris|TX/);
    expect(pair.handed.data.filter((row) => "years" in row)).toEqual([]);
    expect(pair.is.texts().join()).toMatch(/Ops 4\.33/);
    await expectSame(pair);
  });
});

function textsFor(type, text, more = {}) {
  const node = { tooltipText: text, ...more };
  if (type === FORCE) return { series: { nodes: { ...node, label: { text } } } };
  if (type === "SankeyDiagram")
    return { nodes: { ...node, nameLabel: { label: { text } } }, links: node };
  if (type === "ChordDiagram") return { nodes: { ...node, label: { text } }, links: node };
  const list = { TreeMap: "columns", Sunburst: "slices" }[type] ?? "nodes";
  return { seriesTemplates: { template: { labels: { text }, [list]: node } } };
}

test.each([
  [
    "the ids of a parent column",
    {
      type: "Tree",
      dataFields: { id: "tax", parent: "boss", name: "person" },
      data: STAFF.map((row, i) => ({ ...row, boss: i ? "TX0" : null })),
    },
    /TX|salary/,
  ],
  [
    "the ids and the other fields of listed nodes",
    {
      type: FORCE,
      data: {
        nodes: STAFF.map(({ person, tax }) => ({ id: tax, name: person, phone: "555" })),
        links: [{ source: "TX0", target: "TX1", memo: "loan" }],
        owner: "Eve",
      },
    },
    /TX|555|loan|Eve/,
  ],
  [
    "single payments along one line",
    { type: FORCE, data: [111, 222].map((value) => ({ from: "A", to: "B", value })) },
    /111|222/,
  ],
  [
    "levels below maxDepth",
    {
      type: "Sunburst",
      data: STAFF,
      dataFields: { levels: ["dept", "person"], value: "salary" },
      maxDepth: 1,
    },
    /Annika|30/,
  ],
  [
    "nodes that take no room",
    {
      type: "TreeMap",
      data: [
        { name: "Unpaid", value: 0 },
        { name: "A", value: 2 },
        { name: "B", value: 1 },
      ],
    },
    /Unpaid/,
  ],
  [
    "the nodes in a chord's Other",
    {
      type: "ChordDiagram",
      groupSmall: { keep: 2 },
      data: [
        ["A", "B", 50],
        ["A", "Cyril", 2],
        ["Dagny", "B", 1],
      ].map(([from, to, value]) => ({ from, to, value })),
    },
    /Cyril|Dagny/,
  ],
  [
    "the rest of an object that a placeholder reaches into",
    {
      type: "TreeMap",
      ...textsFor("TreeMap", "{farm.town}"),
      data: [{ name: "A", value: 1, farm: { town: "Ely", iban: "GB29" } }],
    },
    /GB29/,
  ],
  [
    "pictures that only another chart would draw",
    { type: "Pack", data: [{ name: "A", value: 1, image: "face.png", url: "home.html" }] },
    /face|home/,
  ],
  [
    "the chart's data, where each series picks from it",
    {
      type: FORCE,
      ...BY_SHIFT,
      series: [{ filter: { person: "Boris" } }, { filter: { dept: "Law" } }],
    },
    /Boris|Night|44/,
  ],
])("leaves out %s", async (_, config, secret) => {
  const pair = await both(config);
  expect(pair.text).not.toMatch(secret);
  await expectSame(pair);
});

test("keeps the ids that a view state or a link refers to", async () => {
  const data = STAFF.map((row, i) => ({
    ...row,
    boss: i ? "TX0" : null,
    also: i === 1 ? ["TX2", "TX9"] : [],
  }));
  const dataFields = { id: "tax", parent: "boss", name: "person", linkWith: "also" };
  const pair = await both({ type: FORCE, data, dataFields, viewState: { hidden: ["TX3"] } });
  expect(pair.is.texts()).not.toContain("Dagny");
  expect(pair.text).not.toContain("TX9");
  await expectSame(pair);
});

describe("any table, in any shape, draws the same", () => {
  const pick = fc.constantFrom;
  const row = fc.record({
    a: pick("A1", "A2", "A3", "A1", null),
    b: pick("B1", "B2", "B3", "B1", null),
    c: pick("C1", "C2", null),
    amount: fc.oneof(
      { weight: 6, arbitrary: fc.integer({ min: 1, max: 60 }) },
      { weight: 1, arbitrary: pick(0, null, -7, -40) },
    ),
    kind: pick("red", "green", "blue", null),
    rate: fc.option(fc.integer({ min: -5, max: 20 }), { freq: 6 }),
    note: pick("x", "x", "y", null),
    tint: pick("#aa3311", "#aa3311", "#1133aa", null),
    page: pick("/one", "/one", "/two", null),
    year: pick(2023, 2024, 2024),
    up: fc.nat(),
  });
  const SHAPES = {
    levels: (rows) => [rows, { levels: ["a", "b", "c"] }],
    path: (rows) => [
      rows.map((each) => ({
        ...each,
        file: [each.a ?? "A0", each.b, each.c].filter(Boolean).join("/"),
      })),
      { path: "file" },
    ],
    parent: (rows) => [
      rows.map((each, i) => ({
        ...each,
        key: `SECRET${i}`,
        boss: each.up % (i + 1) ? `SECRET${(each.up % (i + 1)) - 1}` : null,
        label: `N${i % 7}`,
      })),
      { id: "key", parent: "boss", name: "label" },
    ],
    nested(rows) {
      const all = [{ items: [] }];
      rows.forEach(
        (each, i) =>
          all.push({ ...each, label: each.b ?? "" }) &&
          (all[each.up % (i + 1)].items ??= []).push(all.at(-1)),
      );
      return [all[0].items, { name: "label", children: "items" }];
    },
    list: (rows) => [rows, { name: "b" }],
    links: (rows) => [rows, { fromName: "a", toName: "b" }],
    graph(rows) {
      const names = ["A1", "A2", "A3", "B1", "B2", "B3"];
      const nodes = names.map((name, i) => ({
        ...rows[i],
        amount: undefined,
        key: `SECRET${name}`,
        label: name,
      }));
      const links = rows.map((each) => ({
        ...each,
        source: `SECRET${each.a ?? "B1"}`,
        target: `SECRET${each.b ?? "A3"}`,
      }));
      return [
        { nodes, links },
        { id: "key", name: "label" },
      ];
    },
  };
  const shapesOf = (type) =>
    Object.keys(SHAPES).filter(
      (shape) =>
        type === FORCE ||
        shape === "levels" ||
        FLOWS.includes(type) === ["links", "graph"].includes(shape),
    );
  const heatRules = [{ dataField: "rate", min: "#ffffff", max: "#003366" }];
  const optionsOf = (type) => ({
    colorBy: { colorBy: "kind", legend: {} },
    colorByLevel: { colorBy: "a" },
    filter: { filter: { year: 2024 } },
    heat: { heatRules },
    heatByValue: {
      heatRules: [{ min: "#ffffff", max: "#003366" }],
      legend: { type: "HeatLegend" },
    },
    texts: textsFor(type, "{name} {value} {note} {rate} {a}", {
      propertyFields: { stroke: "tint" },
    }),
    aggregates: { aggregates: { rate: "max", note: "distinct" } },
    omit: { negativeValues: "omit" },
    fillDown: { fillDown: true },
    ...(type !== FORCE && type !== "SankeyDiagram" && { groupSmall: { groupSmall: { keep: 2 } } }),
    ...(TREES.includes(type) && {
      maxDepth: { maxDepth: 2 },
      remainder: { parentValues: "remainder" },
      total: { parentValues: "total" },
    }),
  });

  test.each([...TREES, ...FLOWS, FORCE])("%s", async (type) => {
    const options = optionsOf(type);
    const chosen = fc.subarray([...Object.keys(options), "count", "color", "url", "editorial"], {
      maxLength: 4,
    });
    const rows = fc.array(row, { minLength: 2, maxLength: 12 });
    const check = async (shape, names, table) => {
      const [data, roles] = SHAPES[shape](table.map((each) => ({ ...each, secret: "SECRET" })));
      const dataFields = {
        ...roles,
        ...(!names.includes("count") && { value: "amount" }),
        ...(names.includes("color") && { color: "tint" }),
        ...(names.includes("url") && { url: "page" }),
      };
      const config = Object.assign(
        { type, data, dataFields },
        ...names.map((name) => options[name]),
      );
      fc.pre(table.some(({ year, amount, a, b }) => year === 2024 && amount > 0 && a && b));
      const pair = await both(
        config,
        names.includes("editorial") ? { themes: [themes.editorial] } : {},
      );
      expect(pair.text).not.toMatch(/SECRET|"year"/);
      // A chart keeps room for its key of signs wherever a negative row could come to show.
      const items = itemsOf(pair.was);
      const keepsRoom =
        config.colorBy &&
        !items.some(({ value }) => value < 0) &&
        items.some(({ merged }) => merged?.values.some((value) => value < 0));
      if (!keepsRoom) await expectSame(pair);
    };
    await fc.assert(fc.asyncProperty(pick(...shapesOf(type)), chosen, rows, check), {
      seed: 1,
      numRuns: 20,
    });
  });
});

test.each([{ maxSteps: 2 }, { to: "c" }])(
  "keeps the drop-off of journeys with %j",
  async (rules) => {
    const events = ["a", "ab", "ab", "abc", "ac"].flatMap((way, user) =>
      [...way].map((page, at) => ({ user, at, page })),
    );
    const ways = journeys(events, { case: "user", time: "at", step: "page", ...rules });
    await expectSame(await both({ type: "SankeyDiagram", ...ways }));
  },
);

test("keeps the sides that rows give to names", async () => {
  const data = [
    { from: "a", to: "b", value: 3, labelSide: "above" },
    { from: "a", to: "c", value: 2 },
    { from: "c", labelSide: "below" },
  ];
  await expectSame(await both({ type: "SankeyDiagram", data }));
});

test("a flame graph keeps the files of its frames, which its colours and tooltips show", async () => {
  const children = [
    { name: "parse", file: "node_modules/yaml/parse.js", line: 7, value: 5 },
    { name: "draw", file: "src/draw.js", line: 3, value: 3 },
  ];
  const pair = await both({ type: "FlameGraph", data: [{ name: "main", children }] });
  expect(pictureOf(pair.is)).toBe(pictureOf(pair.was));
  await pair.is.hover(["main", "draw"]);
  expect(pair.is.tooltip()).toContain("src/draw.js:3");
});
