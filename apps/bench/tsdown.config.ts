import { defineConfig } from "tsdown";

const shared = { dts: false, logLevel: "warn", tsconfig: false } as const;

export default defineConfig([
  {
    ...shared,
    entry: "src/main.ts",
    fixedExtension: false,
    deps: { alwaysBundle: [/^e2e/], neverBundle: ["@playwright/test"] },
  },
  { ...shared, entry: { page: "src/page/index.ts" }, format: "iife", platform: "browser" },
]);
