import { indentOf, withoutStrays } from "../rows/indentation";
import { parentsByPrefix } from "./code-prefixes";

const CODE = /^\s*((?:\w{1,4}\.)*\w{1,4})\.?(?:\s|$)/;

/**
 * The index of each line's parent in an outline, or -1. The outline is shown by indentation, with
 * parents above or below their members, or else by codes such as `1.2` or `K012`.
 */
export function outlineParents(cells: readonly string[]): number[] {
  const given = withoutStrays(cells.filter((cell) => cell.trim()).map(indentOf));
  let line = 0;
  const widths = cells.map((cell) => (cell.trim() ? given[line++] : undefined));
  if (given.every((width) => width === given[0]))
    return parentsByPrefix(cells) ?? parentsByCode(cells);

  const order = [...cells.keys()];
  if (given[0]! > given.at(-1)!) order.reverse();
  const parents = cells.map(() => -1);
  const open: number[] = [];
  for (const i of order) {
    const width = widths[i];
    if (width === undefined) continue;
    while (open.length && widths[open.at(-1)!]! >= width) open.pop();
    parents[i] = open.at(-1) ?? -1;
    open.push(i);
  }
  return parents;
}

/**
 * A node may have a line for each year, of which a filter leaves one. This gives the lines that pass
 * that one for a parent. Lines are of one node if they are alike, and follow one another.
 */
export function parentsThatPass(
  cells: readonly string[],
  parents: readonly number[],
  passes: readonly boolean[],
): number[] {
  const nodes: number[] = [];
  const passing = new Map<number, number>();
  cells.forEach((cell, i) => {
    nodes.push(cell === cells[i - 1] ? nodes[i - 1]! : i);
    if (passes[i]) passing.set(nodes[i]!, i);
  });
  return parents.map((parent, i) =>
    passes[i] && !passes[parent] ? (passing.get(nodes[parent]!) ?? parent) : parent,
  );
}

function parentsByCode(cells: readonly string[]): number[] {
  const written = cells.map((cell) => CODE.exec(cell)?.[1] ?? "");
  const listed = new Set(written);
  // "1.0" is the heading 1, unless that is listed too.
  const codes = written.map((code) =>
    listed.has(code.replace(/(\.0+)+$/, "")) ? code : code.replace(/(\.0+)+$/, ""),
  );
  const byCode = new Map(codes.map((code, i) => [code, i] as const).reverse());
  return codes.map((code, i) => {
    // Where the outline is repeated for each year, a line lies in the parent of its own year.
    byCode.set(code, i);
    const steps = code.split(".");
    while (steps.pop() && steps.length) {
      const parent = byCode.get(steps.join("."));
      if (parent !== undefined) return parent;
    }
    return -1;
  });
}
