import { DuckDBInstance } from "@duckdb/node-api";
import { sqlHandler, sqlTree } from "@ramify/sql";
import { median } from "./median.ts";
import { figure, printTable, withRatio } from "./report.ts";

const BARE = "SELECT destination, sum(distance) FROM flights WHERE origin = $1 GROUP BY 1";

/** A drill through the handler, from request to JSON text, beside the plain `GROUP BY` that gives all its groups. */
export async function benchDatabase(runs: number): Promise<void> {
  const table: string[][] = [];
  for (const rows of [3_000_000, 30_000_000]) {
    const database = await DuckDBInstance.create(":memory:");
    const connection = await database.connect();
    let queries = 0;
    const run = async (sql: string, params: (string | number)[]): Promise<object[]> => {
      queries++;
      return (await connection.runAndReadAll(sql, params)).getRowObjects();
    };
    await connection.run(
      `CREATE TABLE flights AS SELECT 'O' || hash(i) % 20 AS origin, 'D' || hash(i, 1) % 2000 AS destination,
         CAST(hash(i, 2) % 3000 AS integer) AS distance FROM range(${rows}) AS t(i)`,
    );
    const levels = ["origin", "destination"];
    const handle = sqlHandler(
      sqlTree({ dialect: "duckdb", table: "flights", levels, value: "distance", run }),
    );
    const drill = async (): Promise<string> =>
      (await handle(new Request('http://localhost/?path=["O7"]'))).text();

    const reply = await drill();
    const perDrill = queries;
    const [own, bare]: [number[], number[]] = [[], []];
    for (let i = 0; i < runs; i++) {
      const start = performance.now();
      await drill();
      const middle = performance.now();
      await run(BARE, ["O7"]);
      own.push(middle - start);
      bare.push(performance.now() - middle);
    }
    table.push([
      rows.toLocaleString("en"),
      figure(median(own)),
      withRatio(median(bare), median(own)),
      `${perDrill}`,
      `${JSON.parse(reply).children.length}`,
      figure(reply.length / 1000),
    ]);
    connection.closeSync();
    database.closeSync();
  }
  const header = ["Rows", "Drill, ms", "Bare query, ms", "Queries", "Children", "Reply, kB"];
  printTable("A drill into 2,000 names in DuckDB", header, table);
}
