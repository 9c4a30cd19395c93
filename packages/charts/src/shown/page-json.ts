import { isObject, textOf } from "@ramify/core/internal";

/** Text that stands in the output as it is. */
class Literal {
  constructor(readonly text: string) {}
}

/** A workbook's dates and Parquet's long integers go into JSON as the text that a chart shows. */
function asCell(this: Record<string, unknown>, key: string, value: unknown): unknown {
  return this[key] instanceof Date || typeof value === "bigint" ? textOf(this[key]) : value;
}

/** JSON that can stand in a `<script>`. It keeps its own stack, since nested rows may be deeper than the engine's. */
export function pageJSON(value: unknown): string {
  const nests = (each: unknown): boolean => isObject(each) && !(each instanceof Date);
  const pending = [value];
  let text = "";
  while (pending.length) {
    const next = pending.pop();
    if (next instanceof Literal) text += next.text;
    else if (!nests(next) || !Object.values(next!).some(nests))
      text += JSON.stringify(next, asCell) ?? "null";
    else {
      const isList = Array.isArray(next);
      const entries = isList
        ? Array.from(next, (each) => ["", each])
        : Object.entries(next!).filter(([, each]) => each !== undefined);
      text += isList ? "[" : "{";
      pending.push(new Literal(isList ? "]" : "}"));
      for (let i = entries.length; i--;) {
        const [key, each] = entries[i]!;
        pending.push(each, new Literal((i ? "," : "") + (isList ? "" : `${JSON.stringify(key)}:`)));
      }
    }
  }
  return text.replaceAll("<", "\\u003c");
}
