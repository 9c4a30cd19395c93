import { defineConfig } from "tsdown";
import { writerByScriptTag } from "../../scripts/build/pdf-writer.ts";

const shared = { dts: false, logLevel: "warn", tsconfig: false } as const;

export default defineConfig([
  {
    ...shared,
    entry: "src/main.ts",
    fixedExtension: false,
    deps: { alwaysBundle: [/^e2e/], neverBundle: ["@playwright/test"] },
  },
  { ...shared, entry: { page: "src/page/index.ts" }, format: "iife", platform: "browser" },
  {
    ...shared,
    entry: "src/page/networks.ts",
    format: "iife",
    platform: "browser",
    deps: { alwaysBundle: [/./], onlyBundle: false },
  },
  {
    ...shared,
    entry: "src/page/sources.ts",
    tsconfig: "../../tsconfig.base.json",
    plugins: [writerByScriptTag],
    format: "iife",
    platform: "browser",
    globalName: "Ramify",
    deps: { alwaysBundle: [/./], onlyBundle: false },
    sourcemap: true,
  },
]);
