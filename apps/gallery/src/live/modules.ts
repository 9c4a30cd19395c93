const PACKAGES: Record<string, () => Promise<object>> = {
  "@ramify/import": () => import("@ramify/import"),
  "@ramify/react": () => import("@ramify/react"),
  "@ramify/sql": () => import("@ramify/sql"),
  "@ramify/core/lang/de_DE": () => import("@ramify/core/lang/de_DE"),
  "@ramify/core/lang/fr_FR": () => import("@ramify/core/lang/fr_FR"),
  "@ramify/core/lang/pl_PL": () => import("@ramify/core/lang/pl_PL"),
  "@ramify/core/lang/ru_RU": () => import("@ramify/core/lang/ru_RU"),
  "d3-dsv": () => import("d3-dsv"),
  react: () => import("react"),
  "react/jsx-runtime": () => import("react/jsx-runtime"),
  "react-dom/client": () => import("react-dom/client"),
};

/** What edited code may import. `@ramify/charts` holds all that core and the charts' own packages export. */
export async function loadPackage(name: string): Promise<object> {
  if (Object.hasOwn(PACKAGES, name)) return PACKAGES[name]!();
  if (/^@ramify\/[\w-]+$/.test(name)) return import("@ramify/charts");
  throw new Error(`"${name}" cannot be imported on this page.`);
}

/** The value of a JavaScript expression. It comes from the site or from the visitor's typing, never from an address. */
export async function evaluate<Value>(expression: string): Promise<Value> {
  const module = new Blob([`export default ${expression}`], { type: "text/javascript" });
  const url = URL.createObjectURL(module);
  try {
    return (await import(/* @vite-ignore */ url)).default;
  } catch (error) {
    // Not every browser says where a syntax error is, and the compiler throws one that does.
    if (error instanceof SyntaxError)
      (await import("sucrase")).transform(expression, { transforms: [] });
    throw error;
  } finally {
    URL.revokeObjectURL(url);
  }
}
