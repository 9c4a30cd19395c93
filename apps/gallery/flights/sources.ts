import { createRequire } from "node:module";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { sqlFlow, sqlHandler, sqlTree } from "@ramify/sql";

const PARQUET = join(
  createRequire(import.meta.url).resolve("vega-datasets"),
  "../../data/flights-3m.parquet",
);

// The Parquet reader is built in, so nothing is ever downloaded.
const database = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });

async function run(sql: string, params: (string | number)[]): Promise<object[]> {
  const connection = await database.connect();
  try {
    return (await connection.runAndReadAll(sql, params)).getRowObjects();
  } finally {
    connection.closeSync();
  }
}

// A level that is worked out is a column of a view, which cannot have parameters.
await run(
  `CREATE VIEW flights AS SELECT *, monthname(date) AS month, strftime(date, '%d') AS day,
     CASE WHEN delay < 0 THEN 'Early' WHEN delay < 15 THEN 'On time' ELSE 'Late' END AS arrival
   FROM read_parquet('${PARQUET.replaceAll("'", "''")}')`,
  [],
);

const flights = { dialect: "duckdb", table: "flights", run } as const;
const levels = ["origin", "destination", "month", "day"];

export const tree = sqlHandler(
  sqlTree({ ...flights, levels, limit: 100, aggregates: { delay: { avg: "delay" } } }),
);
export const flow = sqlHandler(
  sqlFlow({ ...flights, levels: ["origin", "arrival", "destination"], limit: 10, filters: levels }),
);
