import { createRequire } from "node:module";
import { join } from "node:path";
import { runFromManual } from "ramify-testing/sql-manual";
import { sqlSuite } from "ramify-testing/sql-suite";
import { sqlTree } from "@ramify/sql";
import { afterAll, expect, it } from "vitest";
import { UserApp } from "../support/user-app";

// At 550 MB it is no dependency of the workspace, and is installed for this test alone.
const app = new UserApp();
await app.install(["chdb@3.4.0"]);
const { Session } = createRequire(join(app.folder, "package.json"))("chdb");
const session = new Session(join(app.folder, "data"));

afterAll(() => {
  session.close();
  app.remove();
});

const run = await runFromManual("ClickHouse", { session });
sqlSuite("clickhouse", run);

it.each([
  ["UInt32", "number", 7],
  ["Decimal(9, 2)", "number", 7],
  ["Float64", "number", 7],
  ["Date", "number", "1970-01-08T00:00:00.000Z"],
  ["DateTime('Asia/Tokyo')", "number", "1970-01-01T00:00:07.000Z"],
  [
    "UUID",
    "toUUID(concat('00000000-0000-0000-0000-', leftPad(toString(number), 12, '0')))",
    "00000000-0000-0000-0000-000000000007",
  ],
  ["Enum8('rare' = 1, 'usual' = 2)", "if(number = 7, 'rare', 'usual')", "rare"],
])("reads a small part of a table in the order of a %s", async (type, cell, name) => {
  const table = `ordered ${type}`;
  await run(
    `CREATE TABLE "${table}" ENGINE = MergeTree ORDER BY a SETTINGS index_granularity = 100
     AS SELECT CAST(${cell} AS ${type}) AS a, 1 AS b FROM numbers(5000)`,
    {},
  );
  const limited = (sql, params) => run(`${sql} SETTINGS max_rows_to_read = 300`, params);
  const tree = sqlTree({ dialect: "clickhouse", table, levels: ["a", "b"], run: limited });
  expect(await tree.children([name])).toMatchObject([{ value: 1 }]);
  expect(await tree.children([], { filter: { a: { gte: name, lte: name } } })).toHaveLength(1);
  await expect(tree.children()).rejects.toThrow("max_rows_to_read");
});
