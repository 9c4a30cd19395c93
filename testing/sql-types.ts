import { TreeMap } from "@ramify/charts";
import { sqlFlow, SqlRequestError, sqlTree } from "@ramify/sql";
import { beforeAll, describe, expect, it } from "vitest";
import { stage } from "./stage";

const dates = (...texts) => texts.map((text) => new Date(text));
const UUID = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a1";
const INSTANTS = dates("2024-01-01", "2024-01-01T09:30:00Z", "2024-06-30T23:59:59Z");
const TIMES = [
  ...dates("2024-01-01T00:00:00.001Z", "1960-01-01", "2400-01-01"),
  "2024-01-01T10:30+01:00",
];

/** Each column's type in DuckDB, PostgreSQL and ClickHouse, its cells in order, and values that none has. */
const COLUMNS = {
  small: [
    ["smallint", "smallint", "Int16"],
    [-3, 0, 10, 2024],
    [9.5, -2.5, 1e30, -1e30, 65546],
  ],
  price: [
    ["decimal(6, 2)", "numeric(6, 2)", "Decimal(6, 2)"],
    [-0.5, 5, 5.1, 100],
    [5.001, 5.099, -0.501, 1e9],
  ],
  wide: [["decimal(30, 10)", "numeric", "Decimal(30, 10)"], [0, 0.001, 5, 1500], [1e-30]],
  double: [
    ["double", "float8", "Float64"],
    [1e-7, 0.1 + 0.2, 2024, 1e15, 1e21],
    [0.3, 0],
  ],
  single: [
    ["float", "real", "Float32"],
    [0, 0.1, 1.5, 2024],
    [0.2, 1e300],
  ],
  flag: [["boolean", "boolean", "Bool"], [false, true], []],
  day: [["date", "date", "Date"], dates("2024-01-01", "2024-01-02", "2024-02-29"), TIMES],
  local: [["timestamp", "timestamp", "DateTime"], INSTANTS, TIMES.slice(0, 3)],
  zoned: [
    ["timestamptz", "timestamptz", "DateTime64(3, 'Asia/Tokyo')"],
    [...INSTANTS, new Date("2024-07-01T00:00:00.250Z")],
    TIMES,
  ],
  uuid: [["uuid", "uuid", "UUID"], [`${UUID}1`, `${UUID}2`], [`${UUID}3`]],
  mood: [
    ["mood", "mood", "Enum8('low' = 1, 'it''s ok' = 2, 'high' = 3)"],
    ["low", "it's ok", "high"],
    [],
  ],
};
const NAMES = Object.keys(COLUMNS);

/** Each row's weight is a power of two, so a sum tells which rows were picked. The last is all NULL. */
const ROWS = Array.from({ length: 11 }, (_, i) => ({
  ...Object.fromEntries(
    NAMES.map((name) => [name, i < 10 ? COLUMNS[name][1][i % COLUMNS[name][1].length] : null]),
  ),
  weight: 2 ** i,
}));
const ALL = 2 ** ROWS.length - 1;

const COMPARE = {
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
};

/** That an engine names and picks the cells of each type as a chart of the same rows does. */
export function typeSuite(dialect, run) {
  const engine = ["duckdb", "postgres", "clickhouse"].indexOf(dialect);
  const isClickHouse = dialect === "clickhouse";
  const typed = { dialect, run, table: "typed", value: "weight", filters: NAMES };
  const sum = (rows, field = "value") => rows.reduce((total, row) => total + row[field], 0);
  const picked = async (filter, where?) =>
    sum(await sqlTree({ ...typed, levels: ["flag"], where }).children([], { filter }));

  function literal(cell, name) {
    if (cell === null) return "NULL";
    if (!(cell instanceof Date)) return `'${`${cell}`.replaceAll("'", "''")}'`;
    const text = cell
      .toJSON()
      .slice(0, name === "day" ? 10 : -1)
      .replace("T", " ");
    if (name === "day") return `'${text}'`;
    return isClickHouse
      ? `toDateTime64('${text}', 3, 'UTC')`
      : `'${text}${name === "zoned" ? "+00" : ""}'`;
  }

  describe("the types of columns", () => {
    beforeAll(async () => {
      const none = isClickHouse ? {} : [];
      if (!isClickHouse) await run("CREATE TYPE mood AS ENUM ('low', 'it''s ok', 'high')", none);
      const columns = NAMES.map((name) => {
        const type = COLUMNS[name][0][engine];
        return `"${name}" ${isClickHouse ? `Nullable(${type})` : type}`;
      });
      await run(
        `CREATE TABLE typed (${columns}, weight integer)${isClickHouse ? " ENGINE = Memory" : ""}`,
        none,
      );
      const rows = ROWS.map(
        (row) => `(${Object.entries(row).map(([name, cell]) => literal(cell, name))})`,
      );
      await run(`INSERT INTO typed VALUES ${rows}`, none);
    }, 300_000);

    it.each(NAMES)(
      "names %s as a chart does, and drills by each name and through Other",
      async (name) => {
        const levels = [name, "weight"];
        const { chart } = stage(TreeMap, { data: ROWS, dataFields: { levels, value: "weight" } });
        chart.events.on("warning", () => {});
        const listed = (rows) => rows.map(({ name, value }) => [name, value]).sort();
        const rows = await sqlTree({ ...typed, levels }).children();
        expect(listed(rows)).toEqual(listed(chart.dataItems));

        const tree = sqlTree({ ...typed, levels, limit: 2 });
        for (const row of [...rows, ...(await tree.children())])
          expect(sum(await tree.children([row.key ?? row.name])), row.name).toBe(row.value);
        const { nodes } = await sqlFlow({ ...typed, levels }).links();
        expect(nodes.filter(({ column }) => !column).map(({ name }) => name)).toEqual(
          rows.map(({ name }) => name),
        );
      },
    );

    it.each(NAMES)("picks %s by value, in a filter and in where", async (name) => {
      const [, cells, others] = COLUMNS[name];
      const plain = (cell) => (cells[0] instanceof Date ? +new Date(cell) : cell);
      for (const cell of [...cells, ...others]) {
        const rows = ROWS.filter((row) => row[name] !== null && plain(row[name]) === plain(cell));
        const weight = sum(rows, "weight");
        const sent = JSON.parse(JSON.stringify(cell));
        expect(await picked({ [name]: sent }), `${sent}`).toBe(weight);
        expect(await picked([], { [name]: { except: [cell] } }), `not ${sent}`).toBe(ALL - weight);
      }
      expect(await picked({ [name]: { except: [null, ...cells.slice(1)] } })).toBe(
        await picked({ [name]: cells[0] }),
      );
      expect(await picked({ [name]: ["nonsense", null] })).toBe(ROWS.at(-1).weight);
    });

    it.each(NAMES.filter((name) => !["flag", "uuid"].includes(name)))("bounds %s", async (name) => {
      const [, cells, others] = COLUMNS[name];
      const order = (cell) =>
        name === "mood" ? cells.indexOf(cell) : cells[0] instanceof Date ? +new Date(cell) : cell;
      for (const bound of [...cells.slice(0, 2), ...others])
        for (const [word, holds] of Object.entries(COMPARE)) {
          const rows = ROWS.filter(
            (row) => row[name] !== null && holds(order(row[name]), order(bound)),
          );
          const filter = JSON.parse(JSON.stringify({ [name]: { [word]: bound } }));
          expect(await picked(filter), JSON.stringify(filter)).toBe(sum(rows, "weight"));
        }
    });

    it("picks no label of an enum by its number", async () => {
      expect([await picked({ mood: 1 }), await picked({ mood: { except: [1] } })]).toEqual([
        0,
        ALL,
      ]);
    });

    it("takes any spelling of a value", async () => {
      for (const [name, ...spellings] of [
        ["price", 5, "5.00", "5e0"],
        ["double", 2024, "2024.0"],
        ["flag", true, 1, "TRUE"],
        ["uuid", `${UUID}1`, `${UUID}1`.toUpperCase()],
        ["local", INSTANTS[1], "2024-01-01 09:30:00"],
      ])
        expect(await Promise.all(spellings.map((cell) => picked({ [name]: cell })))).toEqual(
          spellings.map(() =>
            sum(
              ROWS.filter((row) => `${row[name]}` === `${spellings[0]}`),
              "weight",
            ),
          ),
        );
    });

    it("refuses a bound of another kind, and an except in where that could exclude nothing", async () => {
      for (const filter of [
        { price: { gt: "five" } },
        { day: { lt: "2024-02-30" } },
        { day: { lt: 5 } },
      ])
        await expect(picked(filter)).rejects.toThrow(SqlRequestError);
      await expect(picked([], { price: { except: ["5,00"] } })).rejects.toThrow(
        "Expected a number",
      );
    });

    it("shares a node between stages of different types, and sums a flag", async () => {
      const { nodes } = await sqlFlow({
        ...typed,
        levels: ["small", "double"],
        sharedNodes: true,
      }).links();
      expect(nodes.filter(({ name }) => name === "2024")).toHaveLength(1);
      expect(sum(await sqlTree({ ...typed, levels: ["mood"], value: "flag" }).children())).toBe(5);
    });
  });
}
