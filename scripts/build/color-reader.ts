// Core imports `#modern-color`, which is culori or the browser. Unless told otherwise, a build takes culori.

import { fileURLToPath } from "node:url";
import type { Rolldown } from "tsdown";

const NAME = "#modern-color";
const sourceOf = (file: string): string =>
  fileURLToPath(new URL(`../../packages/core/src/base/color/${file}`, import.meta.url));

const IN_BROWSER = sourceOf("modern-color.browser.ts");
export const COLOR_READERS = [sourceOf("modern-color.ts"), IN_BROWSER];

function resolvedAs(target: Rolldown.PartialResolvedId): Rolldown.Plugin {
  const filter = { id: new RegExp(`^${NAME}$`) };
  return { name: "color-reader", resolveId: { order: "pre", filter, handler: () => target } };
}

/** Leaves the choice to whatever loads the module, by the `imports` of core's package.json. */
export const eitherColorReader = resolvedAs({ id: NAME, external: true });
export const browserColorReader = resolvedAs({ id: IN_BROWSER });
