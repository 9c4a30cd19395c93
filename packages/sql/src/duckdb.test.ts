import { DuckDBInstance } from "@duckdb/node-api";
import { runFromManual } from "ramify-testing/sql-manual";
import { sqlSuite } from "ramify-testing/sql-suite";

const database = await DuckDBInstance.create(":memory:");
sqlSuite("duckdb", await runFromManual("DuckDB", { database }));
