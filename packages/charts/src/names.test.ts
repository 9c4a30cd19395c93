import { draw, stage } from "ramify-testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CROPS, withLegend } from "../test/legends";
import * as Ramify from "./index";

const words = (text) => text.trim().split(/\s+/);
/** Each of some names, with one value. */
const all = (names, value) => Object.fromEntries(words(names).map((name) => [name, value]));

const TEAL = "#008080";
const CORNERS = all(
  "cornerRadiusTopLeft cornerRadiusTopRight cornerRadiusBottomLeft cornerRadiusBottomRight",
  7,
);
const STROKE = { stroke: TEAL, strokeWidth: 7, strokeOpacity: 0.3 };
const TREE_FIELDS = all("color children name value", "key");
const LEGEND_TEXTS = all("labelText valueText itemLabelText itemValueText", "{name}!");
const CHILD = {
  path: "M0,0H9",
  width: 7,
  height: 7,
  scale: 2,
  horizontalCenter: "middle",
  verticalCenter: "bottom",
  href: "a.png",
};
const LEGEND_LABEL = {
  text: "{name}!",
  fill: TEAL,
  align: "right",
  textAlign: "end",
  textDecoration: "underline",
};

/** What each chart starts from: the objects that a setting needs before it can be reached. */
const STARTS = {
  TreeMap: () => ({
    legend: { markers: { children: [{}] } },
    seriesTemplates: { 0: { bullets: [{ type: "LabelBullet" }] } },
    chartContainer: { children: [{ type: "Legend" }] },
  }),
  Sunburst: () => ({}),
  SankeyDiagram: () => ({}),
  ForceDirectedTree: () => ({ series: [{ nodes: { children: [{ type: "Image" }] } }] }),
};

/** The settings of each chart, by the path of their owner in a config. No value is a default. */
const SETTINGS = {
  TreeMap: {
    "": { data: CROPS, sorting: "none", maxLevels: 7, homeText: "Top", dummyData: { any: 1 } },
    dataFields: TREE_FIELDS,
    colors: { step: 2 },
    dateFormatter: { dateFormat: "yyyy" },
    "seriesTemplates.0": { name: "Top", dummyData: 7 },
    "seriesTemplates.0.legendSettings": LEGEND_TEXTS,
    "seriesTemplates.0.columns": {
      ...STROKE,
      tooltipText: "!",
      fillOpacity: 0.3,
      templateField: "look",
    },
    "seriesTemplates.0.columns.propertyFields": { fill: "tint" },
    "seriesTemplates.0.columns.states.hover": { fillOpacity: 0.3 },
    "seriesTemplates.0.columns.column": CORNERS,
    "seriesTemplates.0.bullets.0": all("locationX locationY", 0.3),
    "seriesTemplates.0.bullets.0.label": { fill: TEAL, text: "!" },
    legend: {
      position: "top",
      ...all("x y maxWidth maxHeight", 7),
      ...all("scrollable useDefaultMarker", true),
    },
    "legend.markers": { width: 7, height: 7, disabled: true },
    "legend.markers.children.0": { ...CORNERS, ...STROKE, disabled: true },
    "legend.labels": LEGEND_LABEL,
    "legend.valueLabels": LEGEND_LABEL,
    "legend.labels.states.active": { fill: TEAL, textDecoration: "line-through" },
    "legend.valueLabels.states.active": { fill: TEAL, textDecoration: "line-through" },
    "legend.itemContainers": all("paddingTop paddingBottom", 9),
    "chartContainer.children.0": {
      align: "right",
      width: 7,
      data: [{ name: "A", fill: TEAL, visible: false }],
    },
    "chartContainer.children.0.background": { fill: TEAL, fillOpacity: 0.3 },
    dataSource: {
      url: "data:application/json,[]",
      reloadFrequency: 70_000,
      incrementalParams: { since: 7 },
      ...all("incremental keepCount disableCache", true),
    },
  },
  Sunburst: {
    "": { radius: 70, innerRadius: 7 },
    dataFields: TREE_FIELDS,
    colors: { step: 2 },
    "seriesTemplates.1": { hiddenInLegend: true },
    "seriesTemplates.1.slices": { fillOpacity: 0.3 },
    "seriesTemplates.1.labels": { text: "!", disabled: true },
  },
  SankeyDiagram: {
    "": { sortBy: "name", orientation: "vertical" },
    dataFields: all("color value toName fromName", "key"),
    nodes: { width: 7, stroke: TEAL, strokeWidth: 7, clickable: false, draggable: false },
    "nodes.nameLabel": { locationX: 0.3, height: 7 },
    "nodes.nameLabel.label": { fill: TEAL, fontWeight: "bold" },
    links: {
      ...all("tension controlPointDistance fillOpacity", 0.35),
      ...all("maxWidth maxHeight", 7),
      colorMode: "toNode",
      fill: TEAL,
    },
    "links.middleLine": STROKE,
    "links.propertyFields": all("fill fillOpacity", "key"),
  },
  ForceDirectedTree: {
    "": { zoomable: true, mouseWheelBehavior: "none" },
    "series.0": {
      data: CROPS,
      name: "Web",
      dummyData: 7,
      ...all("fontSize minRadius maxRadius maxLevels centerStrength manyBodyStrength", 7),
      velocityDecay: 0.35,
    },
    "series.0.dataSource": { url: "data:application/json,[]" },
    "series.0.dataFields": {
      ...TREE_FIELDS,
      ...all("id linkWith collapsed fixed hiddenInLegend", "key"),
    },
    "series.0.colors": { list: [TEAL], wrap: false, reuse: true },
    "series.0.legendSettings": LEGEND_TEXTS,
    "series.0.circles": { fill: TEAL },
    "series.0.outerCircles": { stroke: TEAL },
    "series.0.nodes": { tooltipText: "!", togglable: false },
    "series.0.nodes.label": { text: "!", fontSize: 7 },
    "series.0.nodes.circle": { disabled: true },
    "series.0.nodes.outerCircle": { disabled: true },
    "series.0.nodes.propertyFields": all("x y", "key"),
    "series.0.nodes.children.0": CHILD,
    "series.0.nodes.children.0.propertyFields": all("href path", "key"),
    "series.0.links": {
      distance: 7,
      strength: 0.35,
      disabled: true,
      strokeWidth: 7,
      strokeOpacity: 0.35,
      tooltipText: "!",
    },
  },
};

/** The object that a config's path stands for, reached as code would reach it. */
function reach(chart, path) {
  const step = (owner, key) => {
    if (owner.byName) return owner.create(key).properties;
    if (owner instanceof Ramify.DictionaryTemplate) return owner.create(key);
    if (/^\d/.test(key)) return owner.getIndex(+key);
    return owner[key] instanceof Ramify.ListTemplate && key !== "series"
      ? owner[key].template
      : owner[key];
  };
  return path.split(".").filter(Boolean).reduce(step, chart);
}

/** A chart that has some settings in its config, and that is never drawn. */
function configured(type, path = "", settings = {}) {
  const config = STARTS[type]();
  const owner = path
    .split(".")
    .filter(Boolean)
    .reduce((each, key) => (each[key] ??= {}), config);
  Object.assign(owner, settings);
  return stage(type, config, { width: 0 }).chart;
}

/** Colours as their text, so that they compare with what was given. */
const plain = (value) => JSON.parse(JSON.stringify(value ?? null));

describe.each(Object.keys(SETTINGS))(
  "a setting of a %s works as a property and in JSON",
  (type) => {
    const rows = Object.entries(SETTINGS[type]).flatMap(([path, settings]) =>
      Object.entries(settings).map(([key, value]) => [path, key, value]),
    );
    test.each(rows)("%s %s", (path, key, value) => {
      const owner = reach(configured(type), path);
      expect(plain(owner[key])).not.toEqual(value);
      owner[key] = value;
      expect(plain(owner[key])).toEqual(value);
      // A name that is no setting would be kept by the assignment, but a config warns of it.
      const chart = configured(type, path, { [key]: value });
      chart.pipeline.notices.flush();
      expect(plain(reach(chart, path)[key])).toEqual(value);
    });
  },
);

test.each([
  ["SankeyDiagram", "nodes.nameLabel", "hideOversized"],
  ["SankeyDiagram", "nodes.nameLabel.label", "hideOversized"],
  ["ForceDirectedTree", "series.0.links", "interactionsEnabled"],
])("a %s's %s has the switch %s", (type, path, key) => {
  for (const value of [true, false]) {
    expect(reach(configured(type), path).set(key, value)[key]).toBe(value);
    expect(reach(configured(type, path, { [key]: value }), path)[key]).toBe(value);
  }
});

test.each([
  ["JSONParser", { emptyAs: 0, numberFields: ["a"], dateFields: ["b"], dateFormat: "yyyy" }],
  [
    "CSVParser",
    {
      emptyAs: 0,
      delimiter: "|",
      useColumnNames: false,
      skipRows: 7,
      skipEmpty: false,
      reverse: true,
    },
  ],
])("a %s takes its options as properties and in JSON", (type, options) => {
  const dateFormatter = new Ramify.DateFormatter();
  const { parser } = configured("TreeMap", "dataSource", {
    parser: { type, options: { ...options, dateFormatter } },
  }).dataSource;
  const other = new Ramify[type]();
  Object.assign(other.options, options, { dateFormatter });
  expect(parser).toBeInstanceOf(Ramify[type]);
  for (const each of [parser, other]) {
    expect(each.options).toMatchObject(options);
    expect(each.options.dateFormatter).toBe(dateFormatter);
  }
});

describe("Ramify has", () => {
  test.each(
    words(`create createFromConfig color percent useTheme TreeMapSeries SunburstSeries PieSeries
      ForceDirectedSeries ForceDirectedTreeSeries Column SankeyNode SankeyLink ForceDirectedNode
      ForceDirectedLink DataSource LegendSettings DictionaryTemplate Adapter EventDispatcher Color
      ColorSet Percent DateFormatter`),
  )("the function or class %s", (name) => expect(Ramify[name]).toBeTypeOf("function"));

  test("the animated theme and the global adapter", () => {
    expect(Ramify.themes.animated).toBeTypeOf("object");
    Ramify.globalAdapter.addAll(Ramify.Legend, "position", () => "left");
    onTestFinished(() => Ramify.globalAdapter.removeAll(Ramify.Legend, "position"));
    expect(configured("TreeMap").legend.position).toBe("left");
  });

  test.each(
    words(`TreeMap Sunburst SankeyDiagram ForceDirectedTree Sprite Container Label Image Circle
      RoundedRectangle Column Bullet LabelBullet SankeyNode SankeyLink ForceDirectedNode
      ForceDirectedLink Legend NavigationBar`),
  )("the sprite %s, which a config can name", (type) => {
    const { children } = configured("Sunburst", "", { children: [{ type }] });
    expect(children.getIndex(0)).toBeInstanceOf(Ramify[type]);
  });
});

describe("methods and objects", () => {
  test.each([
    [
      "TreeMap",
      "",
      "set get setAll adapter.add adapters.add events.on events.off seriesTemplates.create dataSource.load",
    ],
    ["TreeMap", "seriesTemplates.0", "bullets.push columns.template.column.cornerRadius"],
    ["TreeMap", "legend.markers", "disposeChildren createChild children.getIndex states.getKey"],
    ["Sunburst", "", "seriesTemplates.create series.template.adapter.add"],
    ["SankeyDiagram", "nodes", "events.off"],
    ["ForceDirectedTree", "", "series.push zoomToPoint zoomToDataItem"],
    ["ForceDirectedTree", "series.0", "animate events.on links.template.filters.push"],
    ["ForceDirectedTree", "series.0.nodes", "createChild outerCircle.filters.push"],
  ])("a %s's %s has %s", (type, path, names) => {
    const owner = reach(configured(type), path);
    for (const name of words(names))
      expect(
        name.split(".").reduce((each, key) => each[key], owner),
        name,
      ).toBeTypeOf("function");
  });

  test.each(words("squarify binaryTree slice dice sliceDice slideDice"))(
    "the tiling %s goes by property or by name",
    async (name) => {
      const [named, assigned] = [
        await draw("TreeMap", { data: CROPS, layoutAlgorithm: name }),
        await draw("TreeMap", { data: CROPS }),
      ];
      expect(assigned.chart[name]).toBeTypeOf("function");
      assigned.chart.layoutAlgorithm = assigned.chart[name];
      expect(assigned.chart.toSVG()).toBe(named.chart.toSVG());
    },
  );

  test("a navigation bar, a series and a filter can be given in JSON", () => {
    expect(configured("TreeMap", "", { navigationBar: {} }).navigationBar).toBeInstanceOf(
      Ramify.NavigationBar,
    );
    const filters = [{ type: "DropShadowFilter" }];
    const series = [
      { type: "ForceDirectedTreeSeries", links: { filters }, nodes: { outerCircle: { filters } } },
    ];
    const chart = configured("ForceDirectedTree", "", { series });
    for (const path of ["series.0.links", "series.0.nodes.outerCircle"])
      expect(reach(chart, `${path}.filters.0`)).toBeInstanceOf(Ramify.DropShadowFilter);
  });

  test("a force-directed node's handler gets its data item and its chart", async () => {
    const [hit, inited] = [vi.fn(), vi.fn()];
    const series = [{ data: CROPS, events: { inited }, nodes: { events: { hit } } }];
    const { chart, click } = await draw("ForceDirectedTree", { series });
    await click(chart.series.getIndex(0).dataItems[1]);
    const { target } = hit.mock.calls[0][0];
    expect([target.dataItem.name, target.baseSprite === chart, inited.mock.calls.length]).toEqual([
      "Beans",
      true,
      1,
    ]);
  });

  test("a data source's adapters and events can be given in JSON", async () => {
    const fetch = vi.fn(async () => new Response('{ "homeText": "Loaded" }'));
    vi.stubGlobal("fetch", fetch);
    onTestFinished(() => void vi.unstubAllGlobals());
    const [parseended, error] = [vi.fn(), vi.fn()];
    const done = vi.fn((event) => (event.target.component.config = event.data));
    const adapter = { url: (url) => `${url}.json`, incrementalParams: () => ({ since: 7 }) };
    const dataSource = {
      url: "sales",
      incremental: true,
      adapter,
      events: { parseended, done, error },
    };
    const { chart } = stage("TreeMap", { dataSource });
    const settled = () => chart.scene.atRest();
    await settled();
    expect([chart.homeText, chart.dataSource.data]).toEqual(["Loaded", { homeText: "Loaded" }]);
    expect(chart.dataSource.lastLoad).toBeInstanceOf(Date);
    fetch.mockResolvedValue(new Response("", { status: 404 }));
    chart.dataSource.load();
    await settled();
    expect(fetch.mock.calls.map(([url]) => `${url}`)).toEqual(["sales.json", "sales.json?since=7"]);
    expect([parseended, done, error].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });
});

test.each([
  ["{name} {category} {parentName}", { text: "Oats Oats Grain" }],
  ["{value} {value.value}", { text: "45 45" }],
  ["{color} {stroke}", { text: "#008080 #000080" }],
  ["[bold]a[/]b", { children: [{ attrs: { "font-weight": "bold" } }, { text: "b" }] }],
  ["[bold]a[/bold]b", { children: [{ attrs: { "font-weight": "bold" } }, { text: "b" }] }],
  ["[bold {color}]a", { attrs: { "font-weight": "bold", fill: TEAL } }],
])("the text %s is filled in and styled", async (text, mark) => {
  const seriesTemplates = { 1: { columns: { fill: TEAL, stroke: "navy" } } };
  const { item } = await withLegend(
    { labels: { text } },
    { data: CROPS.slice(0, 1), seriesTemplates },
  );
  expect(item("Oats").label.lastMark).toMatchObject(mark);
});
