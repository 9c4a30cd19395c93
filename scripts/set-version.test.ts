import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { PACKAGES, ROOT } from "./workspace.js";

const manifests = ["package.json", ...PACKAGES.map(({ name }) => `packages/${name}/package.json`)];
const copy = mkdtempSync(join(tmpdir(), "ramify-version-"));
for (const file of [
  ...manifests,
  "docs/install.md",
  "scripts/set-version.js",
  "scripts/workspace.js",
])
  cpSync(join(ROOT, file), join(copy, file));
afterAll(() => rmSync(copy, { recursive: true }));

const read = (root, file) => readFileSync(join(root, file), "utf8");
const run = (...given) =>
  execFileSync(process.execPath, ["scripts/set-version.js", ...given], {
    cwd: copy,
    stdio: "pipe",
  });

test("one command sets every package's version, and nothing else in its manifest", () => {
  run("9.8.7-rc.1");
  run("9.8.7");
  for (const file of manifests)
    expect(JSON.parse(read(copy, file))).toEqual({
      ...JSON.parse(read(ROOT, file)),
      version: "9.8.7",
    });
  expect(read(copy, "docs/install.md")).toContain("ramify-core-9.8.7.tgz");
});

test.each([[[]], [["v1.0.0"]], [["1.0"]]])("%j is refused", (given) => {
  const before = read(copy, "package.json");
  expect(() => run(...given)).toThrow("is no version");
  expect(read(copy, "package.json")).toBe(before);
});
