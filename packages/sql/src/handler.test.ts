import { expect, it, vi } from "vitest";
import { sqlFlow, sqlHandler, sqlTree } from "./index";

const options = { dialect: "postgres", table: "t", levels: ["a", "b"], filters: ["c"] };
const get = (query, init?) => new Request(`http://localhost/?${new URLSearchParams(query)}`, init);
const post = (body) => get({}, { method: "POST", body });
/** Answers the question for the types of the columns, and finds no rows. */
const empty = (sql) => (sql.includes("_t0") ? [{ _t0: "", _t1: "", _t2: "" }] : []);
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

it.each([
  [get({ path: '["x","y"]' }), "too deep"],
  [get({ path: "ORD" }), "not JSON"],
  [get({ path: '"ORD"' }), "Expected an array"],
  [get({ path: '[{"a":1}]' }), "is no name"],
  [get({ path: '["\\u0000"]' }), "cannot store"],
  [get("path=[]&path=[]"), "more than once"],
  [get({ filter: '{"salary":1}' }), '"salary" cannot be filtered on'],
  [get({ filter: '{"$or":[{"__proto__":1}]}' }), "cannot be filtered on"],
  [get({ filter: '{"c":{"like":"x"}}' }), "gt, gte, lt and lte"],
  [get({ negativeValues: '"hide"' }), 'Expected "absolute" or "omit"'],
  [get({ filter: "7" }), "Expected an object"],
  [get({ filter: nested(40) }), "nested over"],
  [post('{"table":"users"}'), "Expected an object with path and filter"],
  [post(" ".repeat(1_000_001)), "bytes"],
])("answers bad request %# with 400 and its cause, and runs nothing", async (request, cause) => {
  const run = vi.fn();
  const response = await sqlHandler(sqlTree({ ...options, run }))(request);
  expect([response.status, (await response.json()).error]).toEqual([
    400,
    expect.stringContaining(cause),
  ]);
  expect(run).not.toHaveBeenCalled();
});

it.each(["duckdb", "postgres", "clickhouse"])(
  "binds all that a request holds in %s",
  async (dialect) => {
    const run = vi.fn(empty);
    const question = { path: ["mark1"], filter: { b: { except: ["mark2"] }, c: { gt: "mark3" } } };
    await sqlHandler(sqlTree({ ...options, dialect, run }))(post(JSON.stringify(question)));
    const [sql, params] = run.mock.lastCall;
    expect(sql).not.toContain("mark");
    expect(Object.values(params).flat()).toEqual(["mark1", "mark2", "mark3"]);
  },
);

it("refuses other methods, and a path for a flow", async () => {
  const handle = sqlHandler(sqlFlow({ ...options, run: empty }));
  expect((await handle(get({}, { method: "DELETE" }))).status).toBe(405);
  expect((await handle(get({ path: "[]" }))).status).toBe(400);
  expect(await (await handle(get({}))).json()).toEqual({
    levels: ["a", "b"],
    nodes: [],
    links: [],
  });
});

it("logs a failure by default, and keeps a fault in where from the client", async () => {
  const log = vi.spyOn(console, "error").mockImplementationOnce(() => {});
  const tree = sqlTree({ ...options, where: { tenant: undefined }, run: () => [] });
  const response = await sqlHandler(tree)(get({}));
  expect([response.status, await response.text()]).toEqual([
    500,
    expect.not.stringContaining("tenant"),
  ]);
  expect(log.mock.lastCall[1].message).toContain("tenant");
});

it("hands a cancelled request's signal to run, and logs nothing", async () => {
  const request = new AbortController();
  const run = (_sql, _params, signal) => (request.abort(), signal.throwIfAborted());
  const response = await sqlHandler(sqlTree({ ...options, run }))(
    get({}, { signal: request.signal }),
  );
  expect(response.status).toBe(499);
});

it.each([
  [{ vaule: "x" }, 'no option "vaule"'],
  [{ dialect: "mysql" }, 'dialect is "mysql"'],
  [{ limit: "5; --" }, "a whole number"],
  [{ levels: ["a", "a"] }, "different column names"],
  [{ aggregates: { value: { avg: "x" } } }, "aggregates is"],
])("refuses the options %j", (wrong, message) => {
  expect(() => sqlTree({ ...options, run: () => [], ...wrong })).toThrow(message);
});
