import type { Chart } from "@ramify/charts";
import { transform } from "sucrase";
import { evaluate, loadPackage } from "./modules";
import { watching, type Report } from "./problems";

/** The default export of an example: it draws in the element and returns what it made. */
export type Draw = (element: HTMLElement) => Chart | Chart[] | Promise<Chart | Chart[]>;

type Factory = (require: (name: string) => unknown, exports: object) => Promise<void>;

/** The default export of an example's TypeScript. */
export async function compileExample(source: string, report: Report): Promise<Draw> {
  const { code } = transform(source, {
    transforms: ["typescript", "jsx", "imports"],
    jsxRuntime: "automatic",
    production: true,
  });
  const packages = new Map<string, object>();
  for (const [, name] of code.matchAll(/\brequire\(["']([^"']+)["']\)/g))
    packages.set(name!, { ...watching(await loadPackage(name!), report), __esModule: true });
  const exports: { default?: Draw } = {};
  const factory = await evaluate<Factory>(`async (require, exports) => {${code}\n}`);
  await factory((name) => packages.get(name), exports);
  if (!exports.default) throw new Error("An example needs a default export that draws its chart.");
  return exports.default;
}
