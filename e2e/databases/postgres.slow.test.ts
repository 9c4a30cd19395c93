import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { runFromManual } from "ramify-testing/sql-manual";
import { sqlSuite } from "ramify-testing/sql-suite";
import { takeConsole } from "ramify-testing";
import { sqlTree } from "@ramify/sql";
import { afterAll, expect, it, vi } from "vitest";
import { installWithApt, onPath } from "../support/apt";

const DEBIAN = "/usr/lib/postgresql";

function findPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const debian = versions.map((version) => join(DEBIAN, version, "bin/initdb")).filter(existsSync);
  return [...debian, ...onPath(["initdb"])].map((file) => dirname(file))[0];
}

const programs = findPrograms() ?? (installWithApt("postgresql"), findPrograms());
if (!programs) throw new Error("PostgreSQL was not found. Install it, and put initdb on the PATH.");

// The server refuses to run as root, so root runs it as nobody. It listens only on a socket in its folder.
const folder = mkdtempSync(join(tmpdir(), "ramify-pg-"));
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
if (user) chownSync(folder, user.uid, user.gid);
const call = (program, ...args) =>
  execFileSync(join(programs, program), ["-D", "data", ...args], { ...user, cwd: folder });
call("initdb", "--username=test", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
const control = (action, ...args) =>
  call("pg_ctl", action, "--wait", "--log=log", "-o", `-h '' -k ${folder}`, ...args);
control("start");

const pools = [];
class Pool extends pg.Pool {
  constructor(options) {
    super({ ...options, host: folder, port: 5432, user: "test", database: "postgres" });
    pools.push(this);
  }
}
const run = await runFromManual("PostgreSQL", { pg: { Pool } });
/** A pool for the test itself, beside those of the recipe. */
const ownPool = (options?) => new Pool({ options }).on("error", () => {});

afterAll(async () => {
  await Promise.all(pools.map((pool) => pool.end()));
  call("pg_ctl", "stop", "--wait", "--mode=smart");
  rmSync(folder, { recursive: true });
});

sqlSuite("postgres", run);

it("sums money, and picks it and a domain by their value", async () => {
  await run("CREATE DOMAIN price AS numeric(6, 2)");
  await run("CREATE TABLE tills (cash money, price price, code char(4))");
  await run("INSERT INTO tills VALUES (1234.5, 5, 'ab'), (1234.5, 5, 'ab'), (7, 6, 'c')");
  const tills = { dialect: "postgres", run, table: "tills", levels: ["cash", "price", "code"] };
  const tree = sqlTree({ ...tills, value: "cash", aggregates: { most: { max: "cash" } } });
  expect(await tree.children()).toMatchObject([
    { name: "1234.5", value: 2469, most: 1234.5 },
    { name: "7", value: 7 },
  ]);
  expect(
    await tree.children([1234.5, 5], { filter: { code: "ab", cash: { gt: 7.001 } } }),
  ).toMatchObject([{ name: "ab", value: 2469 }]);
});

it("names a date alike under any DateStyle, and drills into one that never ends", async () => {
  const german = ownPool("-c DateStyle=German -c TimeZone=Europe/Berlin");
  await run("CREATE TABLE terms (day date, at timestamptz)");
  await run("INSERT INTO terms VALUES ('2024-03-01', '2024-02-29 23:30Z'), ('infinity', NULL)");
  const tree = sqlTree({
    dialect: "postgres",
    table: "terms",
    levels: ["day", "at"],
    run: async (sql, params) => (await german.query(sql, params)).rows,
  });
  const names = async (...args) => (await tree.children(...args)).map(({ name }) => name);
  expect(await names()).toEqual(["2024-03-01", "infinity"]);
  expect(await names(["infinity"])).toEqual(["(blank)"]);
  const filter = { at: { gte: "2024-03-01" } };
  expect(await names(["2024-03-01"], { filter })).toEqual(["2024-02-29T23:30:00.000Z"]);
});

it.each([
  ["integer", "i", 7],
  ["numeric(9, 2)", "i", 7],
  ["float8", "i", 7],
  ["varchar(9)", "i", "7"],
  ["date", "date '2024-01-01' + i", "2024-01-08"],
  ["timestamptz", "to_timestamp(i)", "1970-01-01T00:00:07.000Z"],
  ["uuid", "lpad(i::text, 32, '0')", "00000000-0000-0000-0000-000000000007"],
  ["rarity", "CASE i WHEN 7 THEN 'rare' ELSE 'usual' END", "rare"],
])("uses an ordinary index on %s for a drill and a range", async (type, cell, name) => {
  const table = `indexed ${type}`;
  if (type === "rarity") await run("CREATE TYPE rarity AS ENUM ('rare', 'usual')");
  await run(
    `CREATE TABLE "${table}" AS SELECT CAST(${cell} AS ${type}) AS a, 1 AS b FROM generate_series(1, 5000) AS i`,
  );
  await run(`CREATE INDEX ON "${table}" (a); ANALYZE "${table}"`);
  // An enum has too few labels for the planner to choose its index unforced.
  const forced = ownPool("-c enable_seqscan=off");
  let plan;
  async function explained(sql, params) {
    plan = JSON.stringify((await forced.query(`EXPLAIN ${sql}`, params)).rows);
    return run(sql, params);
  }
  const tree = sqlTree({ dialect: "postgres", table, levels: ["a", "b"], run: explained });
  expect(await tree.children([name])).toMatchObject([{ value: 1 }]);
  expect(plan).toContain("Index Cond");
  await tree.children([], { filter: { a: { gte: name, lte: name } } });
  expect(plan).toContain("Index Cond");
});

const SLEEPERS = "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
const watcher = ownPool();
const sleepers = (count) =>
  vi.waitFor(async () => expect((await watcher.query(SLEEPERS)).rows).toHaveLength(count), 20_000);

it("stops abandoned queries in the database, even when they fill the pool", async () => {
  await run("CREATE VIEW slow AS SELECT 'a' AS a FROM pg_sleep(300)");
  const tree = sqlTree({ dialect: "postgres", table: "slow", levels: ["a"], run });
  const request = new AbortController();
  const asked = Array.from({ length: 12 }, () => tree.children([], { signal: request.signal }));
  const results = Promise.allSettled(asked);
  await sleepers(10);
  request.abort();
  expect((await results).map(({ status }) => status)).not.toContain("fulfilled");
  await sleepers(0);
  expect(await run("SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

// An error that the recipe does not handle is an uncaught exception, which fails the run.
it.each(["fast", "immediate"])(
  "outlives a %s restart, with idle and busy connections",
  async (mode) => {
    await Promise.all([run("SELECT 1"), run("SELECT 1")]);
    const busy = run("SELECT pg_sleep(300)").catch((error) => error);
    await sleepers(1);
    control("restart", `--mode=${mode}`);
    expect(await busy).toBeInstanceOf(Error);
    await vi.waitFor(() => expect(pools[0].totalCount + pools[1].totalCount).toBe(0), 20_000);
    expect(takeConsole()).toContainEqual(expect.stringContaining("PostgreSQL:"));
    expect(await run("SELECT 1 AS one")).toEqual([{ one: 1 }]);
  },
);
