// Runs the unit tests, then the browser tests, and ends with one line that counts both.
// With --slow it runs the files named *.slow.test.ts and *.slow.spec.ts, and no others.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./run.js";

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

if (process.argv.includes("--slow")) process.env.RAMIFY_SLOW = "1";

const reports = mkdtempSync(join(tmpdir(), "ramify-test-"));
const total = { passed: 0, failed: 0, skipped: 0 };

/**
 * @param {boolean} succeeded Whether the runner exited cleanly.
 * @param {string} file The runner's JSON report.
 * @param {(report: any) => Counts} count
 */
function tally(succeeded, file, count) {
  const counts = existsSync(file) ? count(JSON.parse(readFileSync(file, "utf8"))) : undefined;
  total.passed += counts?.passed ?? 0;
  total.skipped += counts?.skipped ?? 0;
  // A runner can fail with no failed test: a file that does not load, a build that breaks.
  total.failed += Math.max(counts?.failed ?? 1, succeeded ? 0 : 1);
}

const unit = join(reports, "unit.json");
tally(
  run("vitest", ["run", "--reporter=default", "--reporter=json", `--outputFile.json=${unit}`]),
  unit,
  (report) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
  }),
);

const browser = join(reports, "browser.json");
process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = browser;
tally(run("playwright", ["test", "-c", "e2e", "--reporter=list,json"]), browser, ({ stats }) => ({
  passed: stats.expected,
  failed: stats.unexpected + stats.flaky,
  skipped: stats.skipped,
}));

rmSync(reports, { recursive: true });
console.log(`\n${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
process.exitCode = total.failed > 0 ? 1 : 0;
