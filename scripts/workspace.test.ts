import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGES, ROOT } from "./workspace.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const root = JSON.parse(read(ROOT, "package.json"));

test.each(PACKAGES)("$name has the one version, the licence and a README", ({ path, manifest }) => {
  expect(manifest).toMatchObject({ version: root.version, license: "MIT" });
  expect(read(path, "LICENSE")).toBe(read(ROOT, "LICENSE"));
  expect(read(path, "README.md")).toContain(`# ${manifest.name}\n`);
});

test.each(PACKAGES.filter(({ name }) => !["core", "charts", "cli", "compat"].includes(name)))(
  "$name has no side effects, and takes the app's copy of core",
  ({ manifest }) => {
    expect(manifest.sideEffects).toBe(false);
    expect(manifest.peerDependencies["@ramify/core"]).toBe("workspace:*");
    expect(manifest.dependencies ?? {}).not.toHaveProperty("@ramify/core");
  },
);

test("an install from git brings what the packages depend on", () => {
  const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const others = needed.filter(([name]) => !name.startsWith("@ramify/"));
  expect(root.dependencies).toEqual(Object.fromEntries(others));
});
