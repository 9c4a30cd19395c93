const isNested = (value: unknown): value is object => typeof value === "object" && !!value;

/** JSON for a person to read: a row, or a list of names, stays on one line. */
export function tidyJSON(value: unknown, indent = ""): string {
  const spread = JSON.stringify(value, null, 1) ?? "null";
  const line = spread.replace(/\n */g, " ").replace(/^\[ (.*) \]$/, "[$1]");
  if (!isNested(value) || (indent && !Object.values(value).some(isNested))) return line;
  const inner = `${indent}  `;
  const isArray = Array.isArray(value);
  const entries = Object.entries(value).map(
    ([key, each]) => `${inner}${isArray ? "" : `${JSON.stringify(key)}: `}${tidyJSON(each, inner)}`,
  );
  return `${isArray ? "[" : "{"}\n${entries.join(",\n")}\n${indent}${isArray ? "]" : "}"}`;
}
