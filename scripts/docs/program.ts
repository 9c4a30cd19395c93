import type { Fence } from "./markdown.ts";

const IMPORT = /^import\s+(?:([^"]+?)\s+from\s+)?("[^"]+");?$/gm;
const RESULT = /^(\s*)(\S.*); \/\/ → (.+)$/gm;
const WARNING = /\/\/ Warns: (.+)$/gm;

/** One example as statements: its imports are loaded, and its stated results are checked. */
export function statementsOf(code: string): string {
  return code
    .replace(IMPORT, (_, names: string | undefined, source: string) => {
      if (!names) return `await docs.load(${source});`;
      const pattern = names.startsWith("{")
        ? names.replaceAll(" as ", ": ")
        : (/^\* as (\w+)/.exec(names)?.[1] ?? `{ default: ${names} }`);
      return `const ${pattern} = await docs.load(${source});`;
    })
    .replace(/^export (default )?/gm, "")
    .replace(RESULT, "$1docs.expect($2).toEqual($3);");
}

/**
 * A page's examples as one async function of its globals. Each example is a block inside the one
 * before, so it can use that one's variables or declare them again. Lines keep their numbers.
 */
export function programOf(examples: readonly Fence[], globals: readonly string[]): string {
  let program = `(async ({ ${globals.join(", ")} }) => {`;
  for (const { code, line } of examples) {
    const warnings = [...code.matchAll(WARNING)].map((match) => match[1]);
    program += `{${"\n".repeat(line + 1 - program.split("\n").length)}${statementsOf(code)}`;
    program += `;await docs.settle(${line}, ${JSON.stringify(warnings)});`;
  }
  return `${program}${"}".repeat(examples.length)}})`;
}
