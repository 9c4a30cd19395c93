// A program that follows a released manual keeps working. Never edit those pages to get past a
// failure: if users gain by the difference, list it in testing/manuals/changes.ts.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CHANGES } from "../../testing/manuals/changes";
import { applyChanges } from "./apply-changes";
import { fencesOf } from "./markdown";
import { runExamples } from "./run-examples";

const root = join(import.meta.dirname, "../..");
const manuals = join(root, "testing/manuals");
const log = readFileSync(join(root, "CHANGELOG.md"), "utf8");
const pages = readdirSync(manuals, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => name.replaceAll("\\", "/"));

const read = (page) =>
  applyChanges(
    readFileSync(join(manuals, page), "utf8"),
    CHANGES.filter((change) => change.page === page),
    log,
  );

test.each(pages)("the examples of %s run and give what they state", (page) =>
  runExamples(read(page), join(manuals, page), { anyWording: true }),
);

test
  .skipIf(process.platform === "win32")
  .each(pages.filter((page) => readFileSync(join(manuals, page), "utf8").includes("```sh")))(
  "the commands of %s run, and write their files",
  (page) => {
    const cwd = mkdtempSync(join(tmpdir(), "ramify-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const fences = fencesOf(read(page));
    for (const { info, code } of fences) if (info[1]) writeFileSync(join(cwd, info[1]), code);
    const commands = fences.flatMap(({ info, code }) => (info[0] === "sh" ? code : [])).join("");
    const BIN = join(root, "packages/cli/dist/ramify.js");
    const { status, stderr } = spawnSync(
      "sh",
      ["-ec", `ramify() { "$NODE" "$BIN" "$@"; }\n${commands}`],
      { cwd, env: { ...process.env, NODE: process.execPath, BIN }, encoding: "utf8" },
    );
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/warning|error/)]);
    const outputs = [...commands.matchAll(/ -o (\S+)/g)].map((match) => match[1]);
    expect(outputs.map((name) => existsSync(join(cwd, name)))).toEqual(outputs.map(() => true));
  },
);

describe("a deliberate change", () => {
  const change = { page: "a.md", was: "→ 50", now: "→ $&", changelog: "Every row counts" };
  const apply = (text, more = {}) =>
    applyChanges(text, [{ ...change, ...more }], "- Every row\n  counts.");

  test("names a released page", () => {
    expect(CHANGES.filter(({ page }) => !pages.includes(page))).toEqual([]);
  });

  test("puts its result in place of the old one", () => {
    expect(apply("total; // → 50")).toBe("total; // → $&");
  });

  test("must fit one place, and be in the changelog", () => {
    expect(() => apply("→ 5")).toThrow("0 times");
    expect(() => apply("→ 50 → 50")).toThrow("2 times");
    expect(() => apply("→ 50", { changelog: "No row counts" })).toThrow("does not say");
    expect(() => apply("→ 50", { changelog: "" })).toThrow("does not say");
  });
});
