import { createRequire } from "node:module";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";

const PARQUET = join(
  createRequire(import.meta.url).resolve("vega-datasets"),
  "../../data/flights-3m.parquet",
);

/** The expression of each level. Only these reach the SQL text; a request's values are parameters. */
const LEVELS = ["origin", "destination", "monthname(date)", "strftime(date, '%d')"];

export const DEPTH = LEVELS.length;

export interface Child {
  name: string;
  /** How many flights. */
  value: number;
  /** Their mean delay in minutes. */
  delay: number;
  hasChildren: boolean;
}

let database: Promise<DuckDBInstance> | undefined;

/** The children of the node at a path of names: one `GROUP BY` over the 3,000,000 flights. */
export async function childrenOf(path: string[]): Promise<Child[]> {
  // The Parquet reader is built in, so nothing is ever downloaded.
  database ??= DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
  const connection = await (await database).connect();
  try {
    const conditions = path.map((_, level) => `AND ${LEVELS[level]} = ?`).join(" ");
    const result = await connection.runAndReadAll(
      `SELECT ${LEVELS[path.length]} AS name, count(*)::INTEGER AS value, round(avg(delay), 1) AS delay
       FROM read_parquet(?) WHERE true ${conditions} GROUP BY 1 ORDER BY 2 DESC, 1`,
      [PARQUET, ...path],
    );
    return result
      .getRowObjectsJson()
      .map((row) => ({ ...(row as unknown as Child), hasChildren: path.length + 1 < DEPTH }));
  } finally {
    connection.closeSync();
  }
}
