import { draw, serve, stage } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { SankeyDiagram, TreeMap } from "./index";

const ROWS = Array.from({ length: 7 }, (_, i) => ({ name: `n${i}`, value: 10 + i }));
const [SOME, SUM] = [ROWS.slice(0, 3), 91];
const total = (chart) => chart.dataItems.reduce((sum, { value }) => sum + value, 0);
const reply =
  (body, headers = {}, status = 200) =>
  (response) =>
    response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));

/** Serves the rows three at a time. `write` gives a page's body and headers. */
const inPages = (write) =>
  serve((response, request) => {
    const page = Number(new URL(request.url, "http://localhost").searchParams.get("page") ?? 0);
    const next = page < 2 ? `http://${request.headers.host}/data?page=${page + 1}` : null;
    reply(...write(ROWS.slice(page * 3, page * 3 + 3), next, page))(response);
  });

async function failureOf(url, { dataSource, ...config } = {}) {
  let failure;
  const events = { error: (event) => (failure = event) };
  const { chart } = stage(TreeMap, { ...config, dataSource: { url, events, ...dataSource } });
  await expect(chart.whenReady()).rejects.toThrow();
  expect(chart.dataItems).toEqual([]);
  return failure;
}

describe("a reply in pages", () => {
  const link = (next) => (next ? { link: `</data?a=1,2>; rel="prev", <${next}>; rel="next"` } : {});
  const csv = (rows) => rows.map(({ name, value }) => `${name},${value}\r\n`).join("");
  const arrays = (rows) => rows.map(Object.values);

  test.each(
    Object.entries({
      Django: (results, next) => [{ count: 7, next, previous: null, results }],
      GitHub: (rows, next) => [rows, link(next)],
      "JSON:API": (data, next) => [{ data, links: { next }, meta: { total: 7 } }],
      HAL: (items, href) => [{ _embedded: { items }, _links: href ? { next: { href } } : {} }],
      OData: (value, next) => [{ "@odata.count": 7, value, "@odata.nextLink": next ?? undefined }],
      Laravel: (data, next, page) => [
        { current_page: page + 1, last_page: 3, data, next_page_url: next },
      ],
      OGC: (items, href) => [{ items, links: href ? [{ rel: "next", href }] : [] }],
      CKAN: (records, _, page) => [
        { result: { records, total: 7, _links: { next: `/data?page=${page + 1}` } } },
      ],
      "a count of the page": (items, next) => [{ count: items.length, items, next }],
      "a relative address": (rows, next, page) => [{ rows, next: next && `?page=${page + 1}` }],
      "arrays below a header": (rows, next) => [[["name", "value"], ...arrays(rows)], link(next)],
      "arrays beside columns": (rows, next) => [
        { columns: ["name", "value"], rows: arrays(rows), next },
      ],
      "one object to a line": (rows, next) => [
        rows.map((row) => JSON.stringify(row)).join("\n"),
        link(next),
      ],
      CSV: (rows, next) => [`name,value\r\n${csv(rows)}`, { ...link(next), "x-total-count": 7 }],
      "CSV with one header": (rows, next, page) => [
        (page ? "" : "name,value\n") + csv(rows),
        link(next),
      ],
    }),
  )("is loaded whole: %s", async (_, write) => {
    const { url, requests } = await inPages(write);
    const requestOptions = { requestHeaders: [{ key: "X-Team", value: "ops" }] };
    const { chart } = await draw(TreeMap, { dataSource: { url, requestOptions } });
    expect([total(chart), chart.dataItems.length]).toEqual([SUM, 7]);
    expect(requests.every(({ headers }) => headers["x-team"] === "ops")).toBe(true);
  });

  test("keeps the shape of its first page for a handler, and serves rowsAt", async () => {
    const { url } = await inPages((mine, next) => [{ next, tags: ROWS, mine }]);
    const parseended = ({ target }) => (target.data = target.data.mine);
    for (const more of [{ events: { parseended } }, { parser: { options: { rowsAt: "mine" } } }])
      expect((await draw(TreeMap, { dataSource: { url, ...more } })).chart.data).toEqual(ROWS);
  });

  test("is not taken for one row where its count has the name of the value", async () => {
    const { url } = await inPages((rows, next) => [
      { count: 7, next, results: rows.map(({ name, value }) => ({ name, count: value })) },
    ]);
    const { chart } = await draw(TreeMap, { dataFields: { value: "count" }, dataSource: { url } });
    expect(total(chart)).toBe(SUM);
  });

  test("reads a column's numbers in one way on all pages", async () => {
    const { url } = await serve(
      { next: "/2", rows: [{ name: "a", value: "1.200" }] },
      { rows: [{ name: "b", value: "1.000,50" }] },
    );
    expect(total((await draw(TreeMap, { dataSource: { url } })).chart)).toBe(2200.5);
  });

  test("keeps equal rows, and lists a graph's nodes once", async () => {
    const graph = { nodes: [{ id: "a" }, { id: "b" }], links: [{ from: "a", to: "b", value: 2 }] };
    const { url } = await serve({ ...graph, next: "/2" }, graph);
    const { chart } = await draw(SankeyDiagram, { dataSource: { url }, events: { warning() {} } });
    expect([chart.data.nodes.length, total(chart)]).toEqual([2, 4]);
  });

  test("warns of long ids that become one", async () => {
    const page = (digit, more = "") =>
      `{${more}"rows":[{"name":"${digit}","n":900719925474099${digit}}]}`;
    const { url } = await serve(page(2, '"next":"/2",'), page(3));
    const { chart } = await draw(TreeMap, { dataSource: { url }, events: { warning() {} } });
    expect(chart.diagnostics.map(({ code }) => code)).toContain("long-integer");
  });

  test.each([
    [{ count: 500, results: SOME }, {}, "3 of 500 rows"],
    [{ total_count: 1500, items: SOME }, {}, "3 of 1,500 rows"],
    [{ meta: { count: 3, total: 33, limit: 3 }, data: SOME }, {}, "3 of 33 rows"],
    [[{ page: 1, pages: 2, total: 6 }, SOME], {}, "3 of 6 rows"],
    [SOME, { "x-total-count": 9 }, "3 of 9 rows"],
    [SOME, { "content-range": "0-2/9" }, "3 of 9 rows"],
    [{ data: SOME, has_more: true }, {}, '"has_more"'],
    [{ items: SOME, nextPageToken: "CAUQAA" }, {}, '"nextPageToken"'],
    [{ Count: 3, Items: SOME, LastEvaluatedKey: { id: 3 } }, {}, '"LastEvaluatedKey"'],
    [{ data: { shops: { nodes: SOME, pageInfo: { hasNextPage: true } } } }, {}, '"hasNextPage"'],
    [{ page: 1, total_pages: 4, results: SOME }, {}, '"total_pages"'],
    [{ next: 2, results: SOME }, {}, '"next"'],
    [{ next: "/data", results: SOME }, {}, "never end"],
  ])(
    "fails where rows are missing, unless the first page is asked for: %j %j",
    async (body, headers, cause) => {
      const { url } = await serve(reply(body, headers));
      expect((await failureOf(url)).message).toContain(cause);
      expect(total((await draw(TreeMap, { dataSource: { url, pages: "first" } })).chart)).toBe(33);
    },
  );

  test.each([
    { count: 3, next: null, results: SOME },
    { total: 33, data: SOME },
    { total: 33, data: [{ name: "all", children: SOME }] },
    { name: "root", count: 500, children: SOME },
    { stats: { total: 500 }, data: SOME },
    { data: SOME, has_more: false, next_cursor: "abc" },
    { data: SOME, errors: [], error: null, success: true },
  ])("is not made of a whole reply: %j", async (body) => {
    const { url } = await serve(body);
    expect(total((await draw(TreeMap, { dataSource: { url } })).chart)).toBe(33);
  });

  test("is never followed to another origin, even after a redirect", async () => {
    const other = await serve({ next: "/more", results: SOME });
    const { url } = await serve(
      { next: `${other.url}?key=hush`, results: SOME },
      reply("", { location: other.url }, 302),
    );
    expect((await failureOf(url)).message).toMatch(/data", and only pages on the same origin/);
    expect(other.requests).toHaveLength(0);
    expect((await failureOf(url)).message).toContain("same origin");
    expect(other.requests).toHaveLength(1);
  });

  test.each([
    [{ pages: 5 }, "limits.pages"],
    [{ bytes: 500 }, "limits.bytes"],
    [{ cells: 50 }, "limits.cells"],
  ])("stops at the limit %j", async (limits, cause) => {
    const { url, requests } = await inPages((_, __, page) => [
      { rows: SOME, next: `?page=${page + 1}` },
    ]);
    expect((await failureOf(url, { limits })).message).toContain(cause);
    expect(requests.length).toBeLessThanOrEqual(5);
  });

  test.each([
    [
      reply({ message: "Slow down" }, {}, 429),
      "Page 2 failed. The server answered 429 Too Many Requests. Slow down",
    ],
    ["<!doctype html><title>Sign in</title>", "Page 2 has no list of rows"],
    [{ count: 4, rows: SOME }, "overlap: they hold 6 of 4 rows"],
  ])("draws nothing if a later page is bad: %#", async (second, cause) => {
    const { url } = await serve({ count: 4, next: "/2", rows: SOME }, second);
    expect((await failureOf(url)).message).toContain(cause);
  });

  test("of status 206 is an error", async () => {
    const { url } = await serve(reply("name,value\na,1", {}, 206));
    expect(await failureOf(url)).toMatchObject({
      code: 206,
      message: expect.stringContaining("a part"),
    });
  });

  test("of an incremental load is not held to the table's count", async () => {
    const { url } = await serve({ count: 3, rows: SOME }, { count: 7, rows: ROWS.slice(3) });
    const { chart } = await draw(TreeMap, { dataSource: { url, incremental: true } });
    chart.dataSource.load();
    await chart.whenReady();
    expect(total(chart)).toBe(SUM);
  });
});

describe("a reply that reports a failure", () => {
  test.each([
    [{ data: null, errors: [{ message: "Not authorised", path: ["shops"] }] }, "Not authorised"],
    [{ data: { shops: SOME }, errors: [{ message: "Timed out" }] }, "Timed out"],
    [{ errors: [{ title: "Bad filter", detail: "No such year" }] }, "No such year"],
    [{ error: { code: 498, message: "Invalid token", details: [] } }, "Invalid token"],
    [{ ok: false, error: "not_authed" }, "not_authed"],
    [{ status: "error", message: "Quota used up", data: [] }, "Quota used up"],
    [{ message: "Rate limit exceeded" }, "Rate limit exceeded"],
    [[{ message: "Session expired", errorCode: "INVALID_SESSION_ID" }], "Session expired"],
    ["Sorry, we are down for maintenance. Please try again later.", "down for maintenance"],
    ["Service Unavailable\n", "Service Unavailable"],
    ["We are very sorry.\n\nThe service will be back at 10:30, we hope.", "back at 10:30"],
    ["Error 503\nBackend fetch failed", "Backend fetch failed"],
    ["Limit of 1,000 requests reached", "1,000 requests"],
    ["Wartungsarbeiten\nDer Dienst ist zurzeit nicht verfügbar.", "nicht verfügbar"],
    ["ただいまメンテナンス中です。", "メンテナンス"],
  ])("is an error with the server's words: %j", async (body, words) => {
    const { url } = await serve(body);
    for (const dataFields of [{}, { levels: ["region", "city"], value: "sales" }])
      expect((await failureOf(url, { dataFields })).message).toContain(words);
  });

  test.each([
    [{ errors: [{ message: "Timeout", n: 2 }] }, { name: "message", value: "n" }, 2],
    [[{ name: "a", value: 2, error: "Timeout" }], {}, 2],
    ["comment\nIt was far too slow.\nI would come again.", { levels: ["comment"] }, 2],
    ["Oslo, 5", { name: "col0", value: "col1" }, 5],
    ["Error,4\nWarning,1", { name: "col0", value: "col1" }, 5],
    ["src/a.ts\nsrc/b.ts", { path: "col0" }, 2],
  ])("is not made of data: %j", async (body, dataFields, sum) => {
    const { url } = await serve(body);
    const { chart } = await draw(TreeMap, {
      dataFields,
      dataSource: { url },
      events: { warning() {} },
    });
    expect(total(chart)).toBe(sum);
  });

  test("is quoted without the request's secrets", async () => {
    const { url } = await serve((response, { url, headers }) =>
      reply({ message: `Cannot GET ${url} as ${headers.authorization}` }, {}, 403)(response),
    );
    const requestOptions = { requestHeaders: [{ key: "Authorization", value: "Bearer quiet" }] };
    const { message } = await failureOf(`${url}?key=hush%21`, { dataSource: { requestOptions } });
    expect(message).toContain("403 Forbidden. Cannot GET /data");
    expect(message).not.toMatch(/hush|quiet/);
  });
});

test("a body is sent by POST", async () => {
  const { url, requests } = await serve((response, request) => request.pipe(response));
  const { chart, ready } = stage(TreeMap, { dataSource: { url } });
  chart.dataSource.body = JSON.stringify(SOME);
  await ready();
  expect([requests[0].method, total(chart)]).toEqual(["POST", 33]);
});
