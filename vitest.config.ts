import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@ramify\/core\/(.+)$/, replacement: `${root}packages/core/src/$1.ts` },
      { find: "ramify-testing", replacement: `${root}testing/index.ts` },
      { find: /^@ramify\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    isolate: false,
    setupFiles: ["testing/fresh-modules.ts", "testing/console-guard.ts"],
    include: ["{packages,apps,e2e,scripts}/**/*.test.ts"],
    maxWorkers: availableParallelism(),
    testTimeout: 60_000,
  },
});
