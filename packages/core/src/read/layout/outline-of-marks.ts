// An outline that shows by something other than white space: a column of levels, bullets, numbering or capitals.

import { addsUp } from "../../model/table/sum";
import { textAt, type LabelColumns, type Line } from "./lines";

/** The rows that have members, and the parent of each member. */
export interface MarkedOutline {
  heads: Line[];
  parents: Map<Line, Line>;
  /** Whether each is the sum of its members, and not just as large. */
  isProved: boolean;
}

const LEVEL_NAME =
  /^(level|lvl|depth|tier|indent|ebene|niveau|nivel|((row|area|geo\w*)[ _])?type|geography)$/i;
const MOST_DEPTHS = 8;
/** Rounded members may pass their parent by this share. */
const NEAR = 1e-3;

/** Each gives a name's depth. Only which of two depths is the greater matters. */
const MARKS: ((name: string) => number)[] = [
  (name) => /^[-–•·*>._ ]*/.exec(name)![0].length,
  (name) => /^\d+(\.\d+)*(?=\.? )/.exec(name)?.[0].split(".").length ?? MOST_DEPTHS,
  (name) => +!/^([A-Z]|[IVX]+)[.)] /.test(name),
  // A shorter word in capitals is an abbreviation.
  (name) => +!/^\P{Ll}*\p{Lu}{5}\P{Ll}*$/u.test(name),
];

/** The outline of some rows with values, if a mark gives one in which no parent is less than its members. */
export function outlineOfMarks(
  lines: readonly Line[],
  { levels }: LabelColumns,
): MarkedOutline | undefined {
  const cellsOf = (key: string): string[] => lines.map(({ row }) => textAt(row, key));
  const columns = Object.keys(lines[0]?.row ?? {}).filter((key) => LEVEL_NAME.test(key));
  const names = cellsOf(levels.at(-1)!);
  const readings = [
    ...columns.map((key) => depthsByOrder(cellsOf(key))),
    ...MARKS.map((depthOf) => names.map(depthOf)),
  ];
  for (const depths of readings) {
    const outline = depths && outlineOf(lines, depths);
    if (outline) return outline;
  }
  return undefined;
}

/** A column names its levels from the top, as each first appears. */
function depthsByOrder(cells: readonly string[]): number[] | undefined {
  const kinds = [...new Set(cells)];
  return kinds.length > MOST_DEPTHS ? undefined : cells.map((cell) => kinds.indexOf(cell));
}

function outlineOf(lines: readonly Line[], depths: readonly number[]): MarkedOutline | undefined {
  const members = new Map<Line, number[]>();
  const parents = new Map<Line, Line>();
  const open: number[] = [];
  lines.forEach((line, i) => {
    while (open.length && depths[open.at(-1)!]! >= depths[i]!) open.pop();
    const parent = lines[open.at(-1) ?? -1];
    open.push(i);
    if (!parent) return;
    parents.set(line, parent);
    if (!members.get(parent)?.push(line.value!)) members.set(parent, [line.value!]);
  });
  const families = [...members];
  const tops = lines.length - parents.size;
  const holds = ([{ value }, parts]: [Line, number[]]): boolean =>
    value! > 0 && value! >= parts.reduce((a, b) => a + b) * (1 - NEAR);
  const isOutline =
    families.filter(([, parts]) => parts.length > 1).length > 1 &&
    families.length * 2 > tops &&
    families.every(holds);
  if (!isOutline) return undefined;
  const isProved = families.every(([{ value }, parts]) => addsUp(value!, parts));
  return { heads: [...members.keys()], parents, isProved };
}
