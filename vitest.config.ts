import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));
const slow = Boolean(process.env.RAMIFY_SLOW);

export default defineConfig({
  resolve: {
    alias: [
      { find: "#modern-color", replacement: `${root}packages/core/src/base/color/modern-color.ts` },
      { find: "#optional-code", replacement: `${root}packages/core/src/view/optional-code.ts` },
      {
        find: /^@ramify\/core\/lang\/(.+)$/,
        replacement: `${root}packages/core/src/text/locales/$1.ts`,
      },
      { find: /^@ramify\/(core|compat)\/(.+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: "@ramify/charts/internal", replacement: `${root}packages/charts/src/internal.ts` },
      { find: /^ramify-testing\/(.+)$/, replacement: `${root}testing/$1.ts` },
      { find: "ramify-testing", replacement: `${root}testing/index.ts` },
      { find: /^@ramify\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    isolate: false,
    setupFiles: ["testing/fresh-modules.ts", "testing/console-guard.ts"],
    include: [`{packages,apps,e2e,scripts}/**/*.${slow ? "slow.test" : "test"}.ts`],
    exclude: [...configDefaults.exclude, ...(slow ? [] : ["**/*.slow.test.ts"])],
    maxWorkers: availableParallelism(),
    testTimeout: slow ? 480_000 : 60_000,
  },
});
