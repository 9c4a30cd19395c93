import {
  CHART_TYPES,
  corpusBytes,
  draw,
  hasCorpus,
  nodesOf,
  serve,
  stage,
  takeConsole,
} from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import * as Ramify from "./index";

const { CSVParser, DataSource, TreeMap } = Ramify;

const rows = (...names) => names.map((name) => ({ name, value: 1 }));
const names = (chart) => chart.dataItems.map((item) => item.name);
const next = (source, type) => new Promise((resolve) => source.events.once(type, resolve));
const status = (code) => (response) => response.writeHead(code).end();
const ORDER = [
  "started",
  "loadstarted",
  "loadended",
  "parsestarted",
  "parseended",
  "done",
  "parseerror",
  "error",
  "ended",
];

function record(source) {
  const heard = [];
  for (const type of ORDER)
    source.events.on(type, (event) => heard.push(event.target === source && type));
  return heard;
}

/** An answer that the test gives when it likes. */
function held() {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  return { answer: (response) => arrive(response), arrived };
}

test("a chart's source is idle without a url, and loads the first one unasked", async () => {
  const { url, requests } = await serve(rows("a"), rows("b"));
  const { chart, ready } = await draw(TreeMap);
  expect([chart.dataSource.component, chart.dataSource.data, chart.dataSource.lastLoad]).toEqual([
    chart,
    undefined,
    undefined,
  ]);
  chart.dataSource.url = url;
  await ready();
  expect([chart.data, chart.dataSource.data, chart.dataSource.lastLoad]).toEqual([
    rows("a"),
    rows("a"),
    expect.any(Date),
  ]);

  chart.dataSource.url = `${url}2`;
  await ready();
  expect(requests).toHaveLength(1);
  chart.dataSource.load();
  await ready();
  expect(names(chart)).toEqual(["b"]);
});

test("shows a loading mark for the first load only", async () => {
  const [first, second] = [held(), held()];
  const { url } = await serve(first.answer, second.answer);
  const { chart, texts, ready, frames } = stage(TreeMap, { dataSource: { url } });
  const response = await first.arrived;
  await frames(2);
  expect(texts()).toEqual(["Loading…"]);
  response.end(JSON.stringify(rows("a")));
  await ready();
  chart.dataSource.load();
  await second.arrived;
  await frames(2);
  expect(texts()).toEqual(["a"]);
});

test("fires its events in order, later than load(), also with no chart", async () => {
  const { url, requests } = await serve("day,n\n2031-05-01,1\n");
  const source = new DataSource();
  source.config = { url, parser: { options: { dateFields: ["day"] } } };
  await Promise.resolve();
  expect([source.component, requests.length]).toEqual([undefined, 0]);
  source.load();
  const heard = record(source);
  const [done] = await Promise.all([next(source, "done"), next(source, "ended")]);
  expect(heard).toEqual([...ORDER.slice(0, 6), "ended"]);
  expect([done.data, source.data]).toEqual([[{ day: new Date(2031, 4, 1), n: "1" }], done.data]);
});

test("takes its parser, events and adapters from JSON, and converts bound fields", async () => {
  const { url, requests } = await serve("Team;Staff\nOps;1.200,5\n");
  const { chart } = await draw(TreeMap, {
    dataFields: { name: "team", value: "staff" },
    dataSource: {
      url,
      parser: { options: { useColumnNames: true }, type: "CSVParser" },
      adapter: { url: (address, source) => `${address}?first=${!source.lastLoad}` },
      events: {
        parseended: ({ target }) =>
          (target.data = target.data.map((row) => ({ ...row, Team: `#${row.Team}` }))),
      },
      requestOptions: { requestHeaders: [{ key: "X-Team", value: "ops" }] },
    },
  });
  expect(chart.dataSource.parser).toBeInstanceOf(CSVParser);
  expect([chart.data, names(chart)]).toEqual([[{ Team: "#Ops", Staff: 1200.5 }], ["#Ops"]]);
  chart.dataSource.load();
  await chart.whenReady();
  expect(requests.map((each) => [each.method, each.url, each.headers["x-team"]])).toEqual([
    ["GET", "/data?first=true", "ops"],
    ["GET", "/data?first=false", "ops"],
  ]);
});

test("sends cookies to other origins only on request", async () => {
  const { url } = await serve(rows("a"));
  const { chart, host } = stage(TreeMap, {
    dataSource: { url, requestOptions: { withCredentials: true } },
  });
  const send = vi.spyOn(host, "fetch");
  await chart.whenReady();
  expect(send.mock.calls[0][1].credentials).toBe("include");
});

test("a file's warnings are the chart's, for as long as it shows that file", async () => {
  const { url } = await serve("name,value\na,1\nb,2\nTotal,3\n");
  const warning = vi.fn();
  const { chart } = await draw(TreeMap, { dataSource: { url }, events: { warning } });
  expect([names(chart), chart.diagnostics, warning.mock.calls.length]).toMatchObject([
    ["a", "b"],
    [{ code: "total-row" }],
    1,
  ]);
  chart.data = rows("c");
  expect(chart.diagnostics).toEqual([]);
});

test("rows given in code get the same field matching and number spellings", async () => {
  const { chart } = await draw(TreeMap, {
    data: [{ " Name": "a", "Net Sales": "(1.234,5 €)" }],
    dataFields: { value: "netsales" },
    negativeValues: "absolute",
  });
  expect(chart.dataItems).toMatchObject([{ name: "a", value: -1234.5 }]);
  chart.config = { data: [{ netsales: "1.234" }], decimalSeparator: "," };
  expect(chart.dataItems[0].value).toBe(1234);
});

test("groups a name however its accents are encoded", async () => {
  const { chart } = await draw(TreeMap, {
    data: [{ city: "K\u00f6ln" }, { city: "Ko\u0308ln" }],
    dataFields: { levels: ["city"] },
  });
  expect(chart.dataItems).toMatchObject([{ name: "Köln", value: 2 }]);
});

test("a payload that a handler takes as config does not become the data", async () => {
  const { url } = await serve({ homeText: "Top", navigationBar: {} });
  const done = (event) => (event.target.component.config = event.data);
  const { chart, texts } = await draw(TreeMap, {
    data: rows("a"),
    dataSource: { url, events: { done } },
  });
  expect([chart.data, texts()]).toEqual([rows("a"), ["Top", "a"]]);
});

describe("an incremental feed", () => {
  test("appends, with its parameters after the first load, and starts again from a new url", async () => {
    const { url, requests } = await serve(
      rows("A", "B", "C"),
      rows("D", "E"),
      rows("F"),
      rows("G"),
    );
    const { chart } = await draw(TreeMap, {
      dataSource: { url: `${url}?x=1#top`, incremental: true, incrementalParams: { "a b": "1&2" } },
    });
    const source = chart.dataSource;
    const reload = () => (source.load(), chart.whenReady().then(() => names(chart).join("")));
    source.adapter.add("incrementalParams", (pairs) =>
      Object.assign(pairs, { n: (pairs.n ?? 0) + 1 }),
    );
    source.keepCount = true;
    expect([await reload(), source.data]).toEqual(["CDE", rows("D", "E")]);
    source.keepCount = false;
    expect(await reload()).toBe("CDEF");
    source.url = url;
    expect(await reload()).toBe("G");
    const withPairs = "/data?x=1&a%20b=1%262&n=1";
    expect(requests.map((each) => each.url)).toEqual(["/data?x=1", withPairs, withPairs, "/data"]);
  });

  test("polls through failures with no row lost or doubled, until it is stopped", async () => {
    const cut = (response) =>
      response
        .writeHead(200, { "content-length": 99 })
        .write("name,value\nx,1\n", () => response.destroy());
    const { url, requests } = await serve(
      rows("a"),
      status(500),
      rows("b"),
      cut,
      "",
      status(204),
      rows("c"),
    );
    const error = vi.fn();
    const { chart } = stage(TreeMap, {
      dataSource: {
        url,
        incremental: true,
        reloadFrequency: 1,
        disableCache: true,
        events: { error },
      },
    });
    while (requests.length < 7) await next(chart.dataSource, "ended");
    chart.dataSource.reloadFrequency = 0;
    await chart.whenReady();
    expect([names(chart), error.mock.calls.length]).toEqual([["a", "b", "c"], 2]);
    expect(new Set(requests.map((each) => each.url)).size).toBe(7);
  });
});

describe("a failed load", () => {
  test("of an empty first answer says so", async () => {
    const { url } = await serve("");
    const { chart } = stage(TreeMap, { dataSource: { url, events: { error() {} } } });
    await expect(chart.whenReady()).rejects.toThrow(/is empty/);
  });

  test.each([
    ["404", status(404), 404, /answered 404 Not Found/],
    ["500", status(500), 500, /answered 500/],
    ["a login page", "<!doctype html><title>Sign in</title>", 0, /login page/],
    ["broken JSON", '[{"name":', 0, /not valid JSON/],
    ["no answer", (response) => response.destroy(), 0, /request failed.*CORS/],
    [
      "a cut connection",
      (response) =>
        response.writeHead(200, { "content-length": 99 }).write("name\n", () => response.destroy()),
      0,
      /was cut/,
    ],
  ])("of %s keeps the picture and names the cause", async (_, answer, code, message) => {
    const { url } = await serve(rows("good"), answer, rows("again"));
    const { chart, texts } = await draw(TreeMap, { dataSource: { url: `${url}?token=hush` } });
    const source = chart.dataSource;
    const [heard, { lastLoad }, failed] = [record(source), source, next(source, "error")];
    source.load();
    await expect(chart.whenReady()).rejects.toThrow(message);
    expect(await failed).toMatchObject({ code, message: expect.not.stringContaining("hush") });
    expect(heard.filter((type) => ORDER.indexOf(type) > 4)).toEqual([
      ...(heard.includes("parsestarted") ? ["parseerror"] : []),
      "error",
      "ended",
    ]);
    expect([names(chart), source.lastLoad]).toEqual([["good"], lastLoad]);
    expect(texts().join(" ").replaceAll("\n", " ")).toMatch(message);
    source.load();
    await chart.whenReady();
    expect(texts()).toEqual(["again"]);
  });

  test("never shows a credential, and goes to the console if nobody listens", async () => {
    const { url } = await serve(rows("a"));
    const sources = [
      { url: url.replace("//", "//ann:hush@") },
      { url, requestOptions: { requestHeaders: [{ key: "Authorization", value: "hush\nhush" }] } },
    ];
    for (const dataSource of sources)
      await expect(draw(TreeMap, { dataSource })).rejects.toThrow("could not be loaded");
    expect(takeConsole()).toEqual([
      expect.not.stringMatching(/hush|ann:/),
      expect.not.stringContaining("hush"),
    ]);
  });

  test("of a local file says to serve the page", async () => {
    await expect(
      draw(TreeMap, { dataSource: { url: "file:///no/such.csv" }, events: { error() {} } }),
    ).rejects.toThrow("Serve the page over HTTP");
  });

  test("is stopped while it streams, once it passes the limit", async () => {
    const { answer, arrived } = held();
    const { url } = await serve(answer);
    const { ready } = stage(TreeMap, {
      limits: { bytes: 1000 },
      dataSource: { url, events: { error() {} } },
    });
    const response = await arrived;
    const closed = new Promise((resolve) => response.on("close", resolve));
    response.write("a,1\n".repeat(300));
    await expect(ready()).rejects.toThrow("limits.bytes");
    await closed;
  });
});

test("a newer load cancels a slow one", async () => {
  const slow = held();
  const { url } = await serve(slow.answer, rows("new"));
  const { chart } = stage(TreeMap, { dataSource: { url } });
  const [response, heard] = [await slow.arrived, record(chart.dataSource)];
  chart.dataSource.load();
  await chart.whenReady();
  response.end(JSON.stringify(rows("old")));
  await chart.whenReady();
  expect([names(chart), heard]).toEqual([["new"], [...ORDER.slice(0, 6), "ended"]]);
});

test("disposal in mid-load ends the request, and fires nothing more", async () => {
  const slow = held();
  const { url } = await serve(slow.answer);
  const { chart } = stage(TreeMap, { dataSource: { url, reloadFrequency: 1 } });
  const [response, heard] = [await slow.arrived, record(chart.dataSource)];
  const timer = vi.spyOn(globalThis, "setTimeout");
  chart.dispose();
  await new Promise((resolve) => response.on("close", resolve));
  expect([heard, timer.mock.calls.filter(([, delay]) => delay === 1)]).toEqual([[], []]);
});

test.skipIf(!hasCorpus).each([
  ["flare-dotted.csv", { dataFields: { path: "id" }, pathSeparator: "." }, 956129],
  [
    "gapminder-2007.csv",
    { dataFields: { levels: ["continent", "country"], value: "pop" } },
    6251013179,
  ],
  ["world-population.csv", { dataFields: { levels: ["region", "subregion", "key"] } }, 6964195249],
  ["spring-files.csv", { dataFields: { value: "bytes" } }, 61244846],
  [
    "us-budget-outlays.csv",
    { dataFields: { levels: ["Agency Name", "Bureau Name", "Account Name"], value: "2017" } },
    4147224000,
  ],
  [
    "visit-sequences.csv",
    { dataFields: { path: "col0", value: "col1" }, pathSeparator: "-" },
    185099,
  ],
  ["titanic.csv", { dataFields: { levels: ["class", "deck"] } }, 891],
  ["coffee-flavors.csv", { dataFields: { id: "ids", name: "labels", parent: "parents" } }, 52],
  ["us-energy.csv", { dataFields: { levels: ["source", "target"] } }, 215.52],
  ["migration.csv", { dataFields: { levels: ["source", "target"] } }, 38.673315],
  [
    "us-flights-2008.csv",
    { dataFields: { levels: ["origin", "destination"], value: "count" } },
    7009728,
  ],
])("%s loads by URL with its true total", async (name, config, total) => {
  const { url } = await serve(corpusBytes(name));
  const { chart } = await draw(TreeMap, {
    ...config,
    dataSource: { url },
    events: { warning() {} },
  });
  expect(chart.dataItems.reduce((sum, item) => sum + (item.value ?? 0), 0)).toBeCloseTo(total, 5);
  expect(chart.diagnostics.map(({ code }) => code)).toEqual([]);
});

test.each(CHART_TYPES)("%s loads a table by URL", async (type) => {
  const { url } = await serve("Kind;Dish;Value\nSoup;Leek;1,5\nSoup;Miso;2\nTea;Green;4\n");
  const { chart } = await draw(Ramify[type], {
    dataFields: { levels: ["kind", "dish"] },
    dataSource: { url },
  });
  expect(nodesOf(chart).find(({ name }) => name === "Soup").value).toBe(3.5);
});

test("finds rows that are wrapped in an object, unless they are named as its children", async () => {
  const { url } = await serve({ status: "ok", results: rows("a", "b") });
  const { chart } = await draw(TreeMap, { dataSource: { url } });
  expect(chart.dataItems.map(({ name }) => name)).toEqual(["a", "b"]);
  chart.dataFields.children = "results";
  expect([chart.diagnostics, chart.dataItems[0].value]).toEqual([[], 2]);
});
