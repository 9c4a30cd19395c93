import { SankeyDiagram, TreeMap } from "@ramify/charts";
import { sqlFlow, sqlHandler, sqlTree } from "@ramify/sql";
import { beforeAll, describe, expect, it } from "vitest";
import { journeySuite } from "./sql-journeys";
import { signSuite } from "./sql-signs";
import { typeSuite } from "./sql-types";
import { stage } from "./stage";

const NAMES = [
  ...[
    "O'Hare",
    'say "hi"',
    "back\\slash",
    "ends in \\",
    "a/b",
    "`tick`",
    "tab\there",
    "line\nfeed",
  ],
  ...["東京", "القاهرة", "🙂", "Zürich", "Zu\u0308rich", " padded ", "padded", "Padded", "Other"],
  ...["$1", "{p1:String}", "%_", "'; DROP TABLE plain; --", "\\N", "NULL", "007", null, ""],
];
const [REGION, CITY, SHOP] = ['re"gion', "ci`ty\\", "店"];
const LEVELS = [REGION, CITY, SHOP];
const ROWS = Array.from({ length: 900 }, (_, i) => ({
  [REGION]: NAMES[(i * 7) % NAMES.length],
  [CITY]: NAMES[(i * i + (i >> 3)) % NAMES.length],
  [SHOP]: `shop ${i % 11}`,
  amount: 1 + ((i * 37) % 101),
  wait: i % 5 ? (i % 13) / 4 : null,
}));
const sum = (rows, field = "value") => rows.reduce((total, row) => total + row[field], 0);

const STANDARD = {
  cents: "decimal(9, 2)",
  text: "text",
  int: "bigint",
  float: "float8",
  date: "date",
  instant: "timestamp",
};
const TYPES = {
  duckdb: STANDARD,
  postgres: STANDARD,
  clickhouse: {
    text: "Nullable(String)",
    cents: "Nullable(Decimal(9, 2))",
    int: "Nullable(Int64)",
    float: "Nullable(Float64)",
    date: "Nullable(Date)",
    instant: "DateTime64(6, 'UTC')",
  },
};

/** What every engine must do. `run` is as a user would give it. */
export function sqlSuite(dialect, run) {
  const isClickHouse = dialect === "clickhouse";
  const quoted = (text, mark) =>
    mark +
    (isClickHouse ? text.replaceAll("\\", "\\\\") : text).replaceAll(mark, mark + mark) +
    mark;
  const literal = (cell) => (typeof cell === "string" ? quoted(cell, "'") : `${cell}`);

  async function createTable(name, columns, rows) {
    const [table, none] = [quoted(name, '"'), isClickHouse ? {} : []];
    const list = Object.entries(columns).map(
      ([column, type]) => `${quoted(column, '"')} ${TYPES[dialect][type]}`,
    );
    await run(`CREATE TABLE ${table} (${list})${isClickHouse ? " ENGINE = Memory" : ""}`, none);
    const values = rows.map((row) => `(${Object.values(row).map(literal)})`);
    await run(`INSERT INTO ${table} VALUES ${values}`, none);
  }

  const sales = { dialect, run, table: "my 'sales'", levels: LEVELS, value: "amount" };
  const plain = { dialect, run, table: "plain", levels: ["kind", "year"] };

  describe(dialect, () => {
    beforeAll(async () => {
      const texts = Object.fromEntries(LEVELS.map((level) => [level, "text"]));
      await createTable(sales.table, { ...texts, amount: "int", wait: "float" }, ROWS);
      const columns = { kind: "text", year: "int", day: "date", big: "int", odd: "float" };
      await createTable("plain", columns, [
        ["a", 2024, "2024-01-31", 9_000_000_000_000_000_000n, 0.5],
        ["a", 2025, "2025-02-01", 9_000_000_000_000_000_000n, -3],
        ["b", 2025, "2025-03-01", 4_000_000_000_000_001n, "NaN"],
        ["b", null, null, 4_000_000_000_000_002n, 2],
        ["c", 2025, "2025-04-01", null, null],
      ]);
    }, 300_000);

    it.each([["amount"], [undefined]])(
      "gives every level as core builds it, by %s",
      async (value) => {
        const data = value ? ROWS : ROWS.map((row) => ({ ...row, one: 1 }));
        const { chart } = stage(TreeMap, { subtotals: "keep" });
        chart.events.on("warning", () => {});
        chart.dataFields = { levels: LEVELS, value: value ?? "one" };
        chart.data = data;
        const tree = sqlTree({ ...sales, value });
        const listed = (rows) => rows.map(({ name, value }) => [name.normalize(), value]).sort();
        async function compare(items, path) {
          const rows = await tree.children(path);
          expect(listed(rows), JSON.stringify(path)).toEqual(listed(items));
          for (const row of rows) {
            expect(row.hasChildren).toBe(path.length < 2);
            const item = items.find(({ name }) => name.normalize() === row.name.normalize());
            if (row.hasChildren && (value || !path.length))
              await compare(item.children, [...path, row.key ?? row.name]);
          }
        }
        await compare(chart.dataItems, []);
      },
    );

    it("takes a path of plain names, and NULL as (blank)", async () => {
      const tree = sqlTree(sales);
      const rowsOf = (...names) => ROWS.filter((row) => names.includes(row[REGION]));
      for (const name of ["O'Hare", "ends in \\", "Other", "'; DROP TABLE plain; --"])
        expect(sum(await tree.children([name]))).toBe(sum(rowsOf(name), "amount"));
      expect(sum(await tree.children(["(blank)"]))).toBe(sum(rowsOf(null, ""), "amount"));
      expect(await tree.children(["nowhere"])).toEqual([]);
    });

    it("bounds a reply by the limit, in one query, and drills through Other to every name", async () => {
      const fetched = [];
      const counted = async (...args) => fetched.at(fetched.push(await run(...args)) - 1);
      const tree = sqlTree({ ...sales, limit: 4, run: counted });
      const [found, path] = [[], []];
      // The first query asks for the types of the columns.
      await tree.children();
      fetched.length = 0;
      for (let rest = { value: sum(ROWS, "amount") }; rest;) {
        const rows = await tree.children(path);
        expect(fetched.splice(0).map(({ length }) => length <= 8)).toEqual([true]);
        expect(sum(rows)).toBe(rest.value);
        found.push(...rows.slice(0, 4));
        rest = rows[4];
        path.push(rest?.key);
      }
      expect(found).toEqual(await sqlTree(sales).children());
    });

    it("sums past 32 and 64 bits, and gives numbers", async () => {
      expect(await sqlTree({ ...plain, value: "big" }).children()).toEqual([
        { name: "a", value: 1.8e19, hasChildren: true },
        { name: "b", value: 8_000_000_000_000_003, hasChildren: true },
        { name: "c", value: 0, hasChildren: true },
      ]);
    });

    it("nets negative values within a leaf, and counts what it leaves out", async () => {
      const tree = sqlTree({ ...plain, value: "odd" });
      expect(await tree.children()).toEqual([
        { name: "a", value: -2.5, magnitude: 3.5, hasChildren: true },
        { name: "b", value: 2, omitted: 1, hasChildren: true },
        { name: "c", value: 0, hasChildren: true },
      ]);
      expect(await tree.children(["a"], { negativeValues: "omit" })).toEqual([
        { name: "2024", value: 0.5, hasChildren: false },
        { name: "2025", value: 0, omitted: 1, isOmitted: true, hasChildren: false },
      ]);
    });

    it("drills by numbers and dates", async () => {
      const tree = sqlTree({ ...plain, levels: ["year", "day", "kind"] });
      const names = async (...path) => (await tree.children(path)).map(({ name }) => name);
      expect(await names()).toEqual(["2025", "(blank)", "2024"]);
      expect(await names(2024)).toEqual(["2024-01-31"]);
      expect(await names("2025", "2025-03-01")).toEqual(["b"]);
      expect(await names(null, "(blank)")).toEqual(["b"]);
      expect(await names("no year")).toEqual([]);
    });

    it("works out aggregates over the rows, for Other too", async () => {
      const aggregates = { mean: { avg: "wait" }, most: { max: "wait" }, all: { sum: "wait" } };
      const tree = sqlTree({ ...sales, levels: [SHOP], limit: 1, aggregates });
      const [first, other] = await tree.children();
      const rest = ROWS.filter((row) => row[SHOP] !== first.name && row.wait !== null);
      const all = sum(rest, "wait");
      expect(other).toMatchObject({ name: "Other", mean: all / rest.length, most: 3, all });
    });

    it.each([
      [{ kind: "a" }, 2],
      [{ kind: ["a", "c"], year: 2025 }, 2],
      [{ kind: [] }, 0],
      [{ year: { except: [2025] } }, 2],
      [{ year: { gt: 2024.5 } }, 3],
      [{ day: { gte: "2025-02-01", lt: "2025-04-01" } }, 2],
      [{ $or: [{ kind: "c" }, { year: null }] }, 2],
    ])("filters by %j", async (filter, count) => {
      const tree = sqlTree({ ...plain, filters: ["day"] });
      expect(sum(await tree.children([], { filter }))).toBe(count);
      expect(sum(await sqlTree({ ...plain, where: filter }).children())).toBe(count);
    });

    it("gives the links that core builds", async () => {
      const { chart } = stage(SankeyDiagram, { subtotals: "keep" });
      chart.events.on("warning", () => {});
      chart.dataFields = { levels: LEVELS, value: "amount" };
      chart.data = ROWS;
      const { nodes, links } = await sqlFlow({ ...sales, limit: 100 }).links();
      const nameOf = (id) => nodes.find((node) => node.id === id).name;
      const listed = (triples) => triples.map((each) => JSON.stringify(each).normalize()).sort();
      expect(listed(links.map(({ from, to, value }) => [nameOf(from), nameOf(to), value]))).toEqual(
        listed(chart.dataItems.map((link) => [link.fromName, link.toName, link.value])),
      );
    });

    it.each([false, true])(
      "keeps a flow's total under a limit, with sharedNodes %s",
      async (sharedNodes) => {
        const flow = sqlFlow({ ...sales, levels: [REGION, CITY], limit: 3, sharedNodes });
        const { nodes, links } = await flow.links();
        expect(nodes).toHaveLength(sharedNodes ? 4 : 8);
        expect(sum(links)).toBe(sum(ROWS, "amount"));
      },
    );

    typeSuite(dialect, run);
    signSuite(dialect, run, createTable);
    journeySuite(dialect, run, createTable);

    it("tells the log of a database error, and not the client", async () => {
      const logged = [];
      const onError = (error) => logged.push(error.message);
      const handle = sqlHandler(sqlTree({ ...plain, value: "secret" }), { onError });
      const response = await handle(new Request("http://localhost/"));
      expect(response.status).toBe(500);
      expect(response.statusText + (await response.text())).not.toMatch(/secret|plain/);
      expect(logged).toEqual([expect.stringContaining("secret")]);
    });
  });
}
