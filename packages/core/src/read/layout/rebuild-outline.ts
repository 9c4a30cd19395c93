import { cellOf, setCell, textOf, type Row } from "../../model/rows/row";
import { textAt, type Line } from "./lines";

function ancestry(parents: Map<Line, Line>): (line: Line) => Line[] {
  const byIndex = new Map([...parents].map(([{ index }, parent]) => [index, parent]));
  return (line) => {
    const path = [line];
    for (let up; (up = byIndex.get(path[0]!.index));) path.unshift(up);
    return path;
  };
}

/** Moves each branch of an outline in by as many spaces as its top has new ancestors. */
export function indented(lines: readonly Line[], parents: Map<Line, Line>, key: string): Row[] {
  const pathOf = ancestry(parents);
  const cells = lines.map(({ row }) => textOf(cellOf(row, key)));
  let depth = 0;
  return lines.map((line, i) => {
    const cell = cells[i]!;
    if (cell === cell.trimStart() && cell !== cells[i - 1]) {
      // A node may have a row for each year, of which only one was searched.
      depth = 0;
      for (let at = i; cells[at] === cell; at++)
        depth = Math.max(depth, pathOf(lines[at]!).length - 1);
    }
    const row = { ...line.row };
    setCell(row, key, " ".repeat(depth) + cell);
    return row;
  });
}

/** Adds a column for each level of an outline. The one that held all the names stays, for any filter. */
export function withLevels(
  lines: readonly Line[],
  parents: Map<Line, Line>,
  key: string,
  keys: readonly string[],
): { rows: Row[]; levels: string[] } {
  const pathOf = ancestry(parents);
  const levels: string[] = [];
  const rows = lines.map((line) => {
    const row = { ...line.row };
    pathOf(line).forEach((step, i) => {
      levels[i] ??= `${key} ${i + 1}`;
      while (keys.includes(levels[i])) levels[i] += "_";
      row[levels[i]] = textAt(step.row, key);
    });
    return row;
  });
  return { rows, levels };
}
