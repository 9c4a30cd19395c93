import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { runFromManual } from "ramify-testing/sql-manual";
import { sqlSuite } from "ramify-testing/sql-suite";
import { afterAll } from "vitest";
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
call("pg_ctl", "start", "--wait", "--log=log", "-o", `-h '' -k ${folder}`);
const pool = new pg.Pool({ host: folder, port: 5432, user: "test", database: "postgres" });

afterAll(async () => {
  await pool.end();
  call("pg_ctl", "stop", "--wait", "--mode=smart");
  rmSync(folder, { recursive: true });
});

sqlSuite("postgres", await runFromManual("PostgreSQL", { pool }));
