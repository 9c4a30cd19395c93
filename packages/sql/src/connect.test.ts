import { DuckDBInstance } from "@duckdb/node-api";
import { ChordDiagram, SankeyDiagram, Tree, TreeMap } from "@ramify/charts";
import { serve, stage } from "ramify-testing";
import { runFromManual } from "ramify-testing/sql-manual";
import { expect, it } from "vitest";
import { connectChart, sqlFlow, sqlHandler, sqlJourneys, sqlTree } from "./index";

const run = await runFromManual("DuckDB", { database: await DuckDBInstance.create(":memory:") });
await run(
  `CREATE TABLE trips AS FROM (VALUES ('a/b', 'x', 'bus', 40), ('a/b', 'y', 'car', 20), ('Other', 'x', 'car', 30),
   (NULL, 'y', 'bus', 20), ('Total', 'x', 'bus', 9), ('x', NULL, 'car', 1)) AS t(start, stop, mode, km)`,
  [],
);
const trips = {
  dialect: "duckdb",
  table: "trips",
  levels: ["start", "stop", "mode"],
  value: "km",
  run,
};

/** A chart that is connected to a source over HTTP. `wait` holds each answer back. */
async function connected(type, source, { wait = async (_request) => {}, config = {} } = {}) {
  const handle = sqlHandler(source, { onError() {} });
  const { url, requests } = await serve(async (response, request) => {
    const { method } = request;
    const body = method === "POST" ? request : undefined;
    const init = { method, body, duplex: "half" };
    const answer = await handle(new Request(`http://localhost${request.url}`, init));
    await wait(request);
    response.writeHead(answer.status, "").end(await answer.text());
  });
  const staged = stage(type, config);
  return { ...staged, requests, connection: connectChart(staged.chart, url) };
}
const values = (items) => items.map(({ name, value }) => `${name} ${value}`);
const total = (chart) => chart.dataItems.reduce((sum, { value }) => sum + value, 0);

it("loads the top level, and one level for each drill, into Other and (blank) too", async () => {
  const { chart, ready, click, requests } = await connected(
    TreeMap,
    sqlTree({ ...trips, limit: 2 }),
  );
  await ready();
  expect(values(chart.dataItems)).toEqual(["a/b 60", "Other 30", "Other 30"]);
  await click(chart.dataItems[2]);
  expect(values(chart.currentItem.children)).toEqual(["(blank) 20", "Total 9", "Other 1"]);
  await click(chart.currentItem.children[0]);
  expect(values(chart.currentItem.children)).toEqual(["y 20"]);
  expect(requests).toHaveLength(3);
});

it.each([TreeMap, SankeyDiagram])("draws journeys, with those who leave: %#", async (type) => {
  await run(
    `CREATE OR REPLACE TABLE clicks AS FROM (VALUES (1, 1, 'Home'), (1, 2, 'Cart'), (2, 1, 'Home')) AS t(who, tick, page)`,
    [],
  );
  const source = sqlJourneys({
    dialect: "duckdb",
    table: "clicks",
    case: "who",
    time: "tick",
    step: "page",
    run,
  });
  const { chart, ready } = await connected(type, source);
  await ready();
  const items = chart.nodeItems ?? [chart.find("Home"), chart.find("Cart")];
  expect(values(items)).toEqual(["Home 2", "Cart 1"]);
});

it("fetches what a Tree's saved view needs", async () => {
  const first = await connected(Tree, sqlTree(trips));
  await first.ready();
  await first.click(["a/b"]);
  await first.click(["a/b", "y"]);
  await first.click(["Other"]);
  await first.hover();
  expect(first.texts().join()).toContain("car");
  const second = await connected(Tree, sqlTree(trips));
  second.chart.viewState = JSON.parse(JSON.stringify(first.chart.viewState));
  await second.ready();
  expect(second.texts().sort()).toEqual(first.texts().sort());
});

it("filters one chart by the selection of another, both ways", async () => {
  const tiles = await connected(TreeMap, sqlTree({ ...trips, limit: 2 }));
  const flows = await connected(SankeyDiagram, sqlFlow({ ...trips, levels: ["start", "mode"] }));
  await Promise.all([tiles.ready(), flows.ready()]);
  for (const items of [[0], [1], [2], [0, 2], []].map((at) =>
    at.map((i) => tiles.chart.dataItems[i]),
  )) {
    await flows.connection.setFilter(tiles.connection.filterOf(items));
    expect(total(flows.chart)).toBe(total({ dataItems: items }) || 120);
  }
  for (const item of [flows.chart.find("mode/car"), ...flows.chart.dataItems]) {
    await tiles.connection.setFilter(flows.connection.filterOf(item));
    expect(total(tiles.chart)).toBe(item.value);
  }
});

it("keeps the view under a new filter, with its children filtered too", async () => {
  const { chart, ready, click, connection } = await connected(TreeMap, sqlTree(trips));
  await ready();
  await click(["a/b"]);
  await connection.setFilter({ mode: "car" });
  await ready();
  expect(values(chart.currentItem.children)).toEqual(["y 20"]);
});

it("draws a chord diagram of shared nodes", async () => {
  const flow = sqlFlow({ ...trips, levels: ["start", "stop"], sharedNodes: true });
  const { chart, ready, connection } = await connected(ChordDiagram, flow);
  await ready();
  expect([total(chart), chart.find("x").value]).toEqual([120, 80]);
  expect(connection.filterOf("x")).toEqual({ $or: [{ start: "x" }, { stop: "x" }] });
});

it("posts a filter that is too long for an address", async () => {
  const { chart, ready, click, connection, requests } = await connected(TreeMap, sqlTree(trips));
  await ready();
  await connection.setFilter({ stop: ["x", "long".repeat(2000)] });
  await ready();
  await click(["a/b"]);
  expect([total(chart), values(chart.currentItem.children)]).toEqual([79, ["x 40"]]);
  expect(requests.map(({ method }) => method)).toEqual(["GET", "POST", "POST"]);
});

it("filters by an Other of 300 long names, with the cache off", async () => {
  await run(
    "CREATE VIEW shops AS SELECT 'a shop with a long name, ' || range AS shop, range % 2 AS till, 400 - range AS sold FROM range(400)",
    [],
  );
  const shops = { dialect: "duckdb", table: "shops", levels: ["shop", "till"], value: "sold", run };
  const config = { dataSource: { disableCache: true } };
  const tiles = await connected(TreeMap, sqlTree({ ...shops, limit: 300 }));
  const flows = await connected(SankeyDiagram, sqlFlow(shops), { config });
  await Promise.all([tiles.ready(), flows.ready()]);
  await flows.connection.setFilter(tiles.connection.filterOf(tiles.chart.dataItems.at(-1)));
  expect(total(flows.chart)).toBe(5050);
  await flows.connection.setFilter();
  expect(flows.requests.map(({ method }) => method)).toEqual(["GET", "POST", "GET"]);
});

it("shows why a filter was refused", async () => {
  const { chart, ready, connection } = await connected(TreeMap, sqlTree(trips));
  await ready();
  const errors = [];
  chart.events.on("error", ({ message }) => errors.push(message));
  await connection.setFilter({ km: 1 });
  expect(errors).toEqual([expect.stringContaining('"km" cannot be filtered on')]);
});

it("cancels a load for a newer one, and when the chart is disposed", async () => {
  let arrived;
  const held = () => new Promise((resolve) => (arrived = resolve));
  const wait = (request) =>
    request.url.includes("bus") &&
    new Promise((closed) => arrived(request.socket.once("close", closed)));
  const { chart, connection } = await connected(TreeMap, sqlTree(trips), { wait });
  const slow = connection.setFilter({ mode: "bus" });
  await held();
  await Promise.all([slow, connection.setFilter({ mode: "car" })]);
  expect(total(chart)).toBe(51);

  const last = connection.setFilter({ mode: "bus" });
  const socket = await held();
  chart.dispose();
  await Promise.all([last, new Promise((closed) => socket.once("close", closed))]);
});

it("warns of the rows that the database left out", async () => {
  await run(
    "CREATE VIEW debts AS SELECT start, if(km = 40, 'NaN'::double, km - 10) AS km FROM trips",
    [],
  );
  const { chart, ready } = await connected(
    TreeMap,
    sqlTree({ ...trips, table: "debts", levels: ["start"] }),
  );
  const warnings = [];
  chart.events.on("warning", ({ code, count }) => warnings.push([code, count]));
  await ready();
  expect(warnings.splice(0)).toEqual([["not-a-number", 1]]);
  chart.negativeValues = "omit";
  await ready();
  expect(warnings.at(-1)).toEqual(["negative-value", 3]);
});

it("asks with the chart's negativeValues, also when that is set after connecting", async () => {
  await run(
    "CREATE VIEW refunds AS FROM (VALUES ('a', 'x', 9), ('a', 'y', -4), ('b', 'x', 2)) AS t(start, stop, km)",
    [],
  );
  const tree = sqlTree({ ...trips, table: "refunds", levels: ["start", "stop"] });
  const { chart, ready, connection, requests } = await connected(TreeMap, tree, {
    config: { events: { warning() {} } },
  });
  chart.negativeValues = "omit";
  await ready();
  expect(values(chart.dataItems)).toEqual(["a 9", "b 2"]);
  chart.negativeValues = "absolute";
  await ready();
  expect(values(chart.dataItems)).toEqual(["a 5", "b 2"]);
  expect(chart.dataItems[0].percent).toBeCloseTo((100 * 13) / 15);
  chart.dataFields = { value: "value" };
  await ready();
  expect(chart.dataItems[0].percent).toBeCloseTo((100 * 13) / 15);
  expect([connection.filter, requests.at(-1).url]).toEqual([[], "/data?path=%5B%5D"]);
});

it("takes no group for a total, and adds no parent to its children", async () => {
  await run(
    `CREATE VIEW lookalikes AS FROM (VALUES ('Total', 'Total', 1234567), ('Total', 'x', 1234000), ('Total', 'y', 567),
     ('a', 'a', 1234567), ('b', 'x', 1234567)) AS t(start, stop, km)`,
    [],
  );
  const source = { ...trips, table: "lookalikes", levels: ["start", "stop"] };
  const config = { parentValues: "remainder" };
  const tiles = await connected(TreeMap, sqlTree(source), { config });
  const flows = await connected(SankeyDiagram, sqlFlow(source));
  await Promise.all([tiles.ready(), flows.ready()]);
  await tiles.click(["Total"]);
  expect(tiles.chart.currentItem.children).toHaveLength(3);
  expect([tiles.chart.total, flows.chart.total]).toEqual([4 * 1234567, 4 * 1234567]);
});
