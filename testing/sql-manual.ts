import { readFileSync } from "node:fs";

/**
 * Runs the recipe that the manual gives under an engine's heading, and gives its `run` function.
 * `scope` stands in for what the recipe imports, and for any of its constants.
 */
export async function runFromManual(heading, scope) {
  const manual = readFileSync(new URL("../docs/databases.md", import.meta.url), "utf8");
  const [, recipe] = /```ts\n([^]*?)```/.exec(manual.slice(manual.indexOf(`### ${heading}`)));
  const given = new RegExp(`^(import |const (${Object.keys(scope).join("|")}) =).*`, "gm");
  const module = `export default ({ ${Object.keys(scope)} }) => { ${recipe.replace(given, "")}; return run; }`;
  const run = (await import(`data:text/javascript,${encodeURIComponent(module)}`)).default(scope);
  return (sql, params, signal = new AbortController().signal) => run(sql, params, signal);
}
