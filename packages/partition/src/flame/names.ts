import type { Row } from "@ramify/core";
import { textOf } from "@ramify/core/internal";

/** What stands between the parts of a name: `a/b`, `a.b`, `a::b`, `a;.b` and ``library`b``. */
const SEPARATOR = /::|[/.`;#\\]+/g;
/** A last part that is no longer than this, such as the `js` of a file, tells nothing alone. */
const EXTENSION = 3;

const LIBRARY = /^(.+)`/;
/** Java has a class between its package and its method, and Go has none. */
const OF_CLASS = /^L?([a-z][\w./]*?)[./][A-Z][\w$]*;?[.:]/;
const OUTERMOST = /^((?:[^:]*\/)?[^/.:]+)(?:\.|::)./;

/** A name without its parameters, those of its templates, and where it is defined. */
function bare(name: string): string {
  if (!/[<(]/.test(name)) return name;
  let text = name;
  for (let before = ""; text !== before;)
    [before, text] = [text, text.replace(/(?<=\w)<[^<>]*>/g, "")];
  return text.replace(/(?<=[\w$]) ?\([^()]*\)( const)?$/, "");
}

/** The ways to write a frame's name, longest first. All keep its end, which tells it from its neighbours. */
export function formsOf(name: string): string[] {
  const text = bare(name);
  const starts = [...text.matchAll(SEPARATOR)].map(({ 0: mark, index }) => index + mark.length);
  const tails = starts.map((start) => text.slice(start)).filter(({ length }) => length > EXTENSION);
  return [name, text, ...tails.map((tail) => `…${tail}`), ...tails.slice(-1)];
}

/** The package, module or library that a frame's code is in, as far as its row or its name says. */
export function packageOf(name: string, row: Row | undefined): string {
  if (row?.package) return textOf(row.package);
  const file = textOf(row?.file) || /\(([^()]+\.\w+):\d+\)$/.exec(name)?.[1];
  if (file) return packageOfFile(file.replaceAll("\\", "/"));
  if (name.endsWith("_[k]")) return "kernel";
  // A C++ function may have its type before its name.
  const whole = bare(name);
  const text = whole.slice(whole.lastIndexOf(" ") + 1);
  return (LIBRARY.exec(text) ?? OF_CLASS.exec(text) ?? OUTERMOST.exec(text))?.[1] ?? "";
}

function packageOfFile(file: string): string {
  const [, installed] = /^.*(?:node_modules|-packages)\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
  if (installed || file.startsWith("node:")) return installed ?? "node";
  return file.replace(/^file:\/\//, "").replace(/\/[^/]*$/, "") || file;
}
