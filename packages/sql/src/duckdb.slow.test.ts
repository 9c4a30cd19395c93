import { DuckDBInstance } from "@duckdb/node-api";
import { runFromManual } from "ramify-testing/sql-manual";
import { sqlSuite } from "ramify-testing/sql-suite";
import { expect, it, vi } from "vitest";
import { sqlTree } from "./index";

const database = await DuckDBInstance.create(":memory:");
const run = await runFromManual("DuckDB", { database });
sqlSuite("duckdb", run);

it("drills into a view of constants", async () => {
  await run(
    "CREATE VIEW constants AS FROM (VALUES ('p', 'x', 7), ('p', 'y', 5), ('q', 'x', 1)) AS t(a, b, n)",
    [],
  );
  const options = { dialect: "duckdb", table: "constants", levels: ["a", "b"], value: "n", run };
  expect(await sqlTree(options).children(["p"])).toMatchObject([{ value: 7 }, { value: 5 }]);
});

it("interrupts an abandoned query", async () => {
  await run("CREATE VIEW endless AS SELECT range % 7 AS a FROM range(1000000000000000)", []);
  const tree = sqlTree({ dialect: "duckdb", table: "endless", levels: ["a"], run });
  await expect(tree.children([], { signal: AbortSignal.timeout(300) })).rejects.toThrow(
    /interrupt|abort/i,
  );
});

it("asks for a column's type once for all sources, and again after a minute or a failure", async () => {
  await run("CREATE TABLE altered AS SELECT 5 AS a", []);
  const counted = vi.fn(run);
  const ask = async (a) => {
    const options = { dialect: "duckdb", table: "altered", levels: ["a"], run: counted };
    return (await sqlTree({ ...options, where: { a } }).children()).map(({ name }) => name);
  };
  expect([await ask(5), await ask(6), counted.mock.calls.length]).toEqual([["5"], [], 3]);

  await run("ALTER TABLE altered ALTER a TYPE double USING a + 0.5", []);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  expect(await ask(5.5)).toEqual(["5.5"]);
  await run("ALTER TABLE altered ALTER a TYPE text USING 'five'", []);
  await expect(ask(5)).rejects.toThrow();
  expect(await ask("five")).toEqual(["five"]);
  clock.mockRestore();
});
