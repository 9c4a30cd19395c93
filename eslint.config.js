import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/*.spec.ts"];
/** Core's layers, lowest first. Each imports only from those before it, types included. */
const LAYERS = [
  "base",
  "output",
  "style",
  "text",
  "model",
  "read",
  "draw",
  "pipeline",
  "input",
  "view",
  "objects",
];
const LOAD_READ_LATER = {
  regex: "^(\\.\\./)+read/",
  allowTypeImports: true,
  message: "Load the reading of files by import(), so that a plain chart does not carry it.",
};
const PAGE_GLOBALS = ["document", "window"];
const USE_THE_HOST = "Only src/output/host/browser may touch the page. Go through the host.";

export default defineConfig(
  globalIgnores(["**/dist", "**/.turbo", "**/test-results", "**/playwright-report"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".js"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [
        createTypeScriptImportResolver({ project: `${import.meta.dirname}/tsconfig.base.json` }),
      ],
    },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
      // `import { type A }` still loads the module, and so could hide a cycle from the next rule.
      "@typescript-eslint/no-import-type-side-effects": "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-self-import": "error",
      "import-x/no-relative-packages": "error",
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^@ramify/[^/]+/(src|dist)(/|$)",
              message: "Import another package through its public entry.",
            },
          ],
        },
      ],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["e2e/apps/vue-svelte/**"], languageOptions: { globals: globals.browser } },
  // The root package cannot be a workspace dependency. These files need its scripts, or build for it.
  {
    files: [
      "scripts/build/compat.ts",
      "apps/bench/tsdown.config.ts",
      "apps/gallery/site/**",
      "apps/gallery/src/live/manual.ts",
      "e2e/specs/*.slow.spec.ts",
      "e2e/support/installs.ts",
    ],
    rules: { "import-x/no-relative-packages": "off" },
  },
  ...LAYERS.map((layer, i) => ({
    files: [`packages/core/src/${layer}/**`],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${[...LAYERS.slice(i + 1), "index", "internal"].join("|")})(/|$)`,
              message: `The layer "${layer}" may import only from those below it.`,
            },
            ...(i > LAYERS.indexOf("read") ? [LOAD_READ_LATER] : []),
          ],
        },
      ],
    },
  })),
  // These are themselves loaded by import().
  {
    files: ["packages/core/src/objects/loading/replies/**"],
    rules: { "@typescript-eslint/no-restricted-imports": "off" },
  },
  {
    files: ["packages/*/src/**"],
    ignores: TESTS,
    // The compiler lets brackets reach a private or protected member.
    rules: { "dot-notation": "error" },
  },
  {
    files: ["packages/*/src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "TSTypeReference > Identifier[name='Upper'], TSInterfaceDeclaration[id.name='UpperTypes']",
          message:
            "A lower layer names no type of an upper one. Give it an interface of what it uses.",
        },
      ],
    },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["packages/core/**"],
    ignores: ["packages/core/src/output/host/browser/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...PAGE_GLOBALS.map((name) => ({ name, message: USE_THE_HOST })),
      ],
      "no-restricted-properties": [
        "error",
        ...["globalThis", "self"].flatMap((object) =>
          PAGE_GLOBALS.map((property) => ({ object, property, message: USE_THE_HOST })),
        ),
      ],
    },
  },
);
