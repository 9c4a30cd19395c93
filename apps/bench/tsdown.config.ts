import { writerByScriptTag } from "../../scripts/build/pdf-writer.ts";
import { defineConfig, type UserConfig } from "tsdown";

const shared = { dts: false, logLevel: "warn", tsconfig: false } as const;
const forPage: UserConfig = {
  platform: "browser",
  minify: true,
  checks: { pluginTimings: false },
  // The packages as they are shipped, and not their sources.
  inputOptions: { tsconfig: false },
  define: { "process.env.NODE_ENV": '"production"' },
  deps: { alwaysBundle: [/./], onlyBundle: false },
};

/** Each is a page's whole script, built as an app's bundler would. */
const coldPrograms = ["function", "class", "echarts", "unovis"].flatMap((library) =>
  ["treemap", "sankey"].map((kind): UserConfig => ({
    ...shared,
    ...forPage,
    // As in Vite, the entry keeps what it shares with code that loads later. A library's build splits that off.
    inputOptions: { tsconfig: false, preserveEntrySignatures: "allow-extension" },
    entry: { program: `src/cold/${library}-${kind}.ts` },
    outDir: `dist/cold/${library}-${kind}`,
  })),
);

export default defineConfig([
  ...coldPrograms,
  { ...shared, ...forPage, entry: "src/ways/*.ts", outDir: "dist/ways" },
  {
    ...shared,
    entry: "src/main.ts",
    fixedExtension: false,
    deps: { alwaysBundle: [/^e2e/], neverBundle: ["@playwright/test"] },
  },
  { ...shared, entry: { page: "src/page/index.ts" }, format: "iife", platform: "browser" },
  {
    ...shared,
    ...forPage,
    entry: "src/page/jobs.ts",
    format: "iife",
    // The page gets d3-flame-graph's styles by a tag.
    plugins: [
      {
        name: "no-styles",
        resolveId: (id) => (id.endsWith(".css") ? "\0styles" : undefined),
        load: (id) => (id === "\0styles" ? "" : undefined),
      },
    ],
  },
  { ...shared, entry: "src/page/periods.ts", format: "iife", platform: "browser" },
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
