import { readFileSync } from "node:fs";

/** The `run` function that the manual gives under an engine's heading, with the driver's object that it uses. */
export async function runFromManual(heading, scope) {
  const manual = readFileSync(new URL("../docs/databases.md", import.meta.url), "utf8");
  const section = manual.slice(manual.indexOf(`### ${heading}`));
  const [code] = /^async function run\([^]*?^\}/m.exec(section);
  const module = `export default ({ ${Object.keys(scope)} }) => ${code}`;
  return (await import(`data:text/javascript,${encodeURIComponent(module)}`)).default(scope);
}
