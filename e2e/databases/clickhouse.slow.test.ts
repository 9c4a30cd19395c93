import { createRequire } from "node:module";
import { join } from "node:path";
import { runFromManual } from "ramify-testing/sql-manual";
import { sqlSuite } from "ramify-testing/sql-suite";
import { afterAll } from "vitest";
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

sqlSuite("clickhouse", await runFromManual("ClickHouse", { session }));
