// Two of core's modules have a second form for a page. Unless told otherwise, a build takes the first.

import { fileURLToPath } from "node:url";
import type { Rolldown } from "tsdown";

const sourceOf = (file: string): string =>
  fileURLToPath(new URL(`../../packages/core/src/${file}.ts`, import.meta.url));

const [COLORS, CODE] = ["base/color/modern-color", "view/optional-code"];
export const PLATFORM_MODULES = [COLORS, CODE]
  .flatMap((file) => [file, `${file}.browser`])
  .map(sourceOf);

/** Leaves the choice to whatever loads the modules, by the `imports` of core's package.json. */
export const eitherPlatform: Rolldown.Plugin = {
  name: "either-platform",
  resolveId: { order: "pre", filter: { id: /^#/ }, handler: (id) => ({ id, external: true }) },
};

/** A script has the browser read colours, and fetches no code. */
export const scriptPlatform: Rolldown.Plugin = {
  name: "script-platform",
  resolveId: {
    order: "pre",
    filter: { id: /^#(modern-color|optional-code)$/ },
    handler: (id) => sourceOf(id === "#modern-color" ? `${COLORS}.browser` : CODE),
  },
};
