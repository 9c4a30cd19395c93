import { breakCycles, type Vertex } from "./break-cycles";
import { type GraphInput, max } from "./graph";

export type NodeAlign = "left" | "right" | "center" | "justify";

/** Pins that leave more columns than this empty, such as years, are read as an order. */
const MAX_EMPTY_COLUMNS = 32;

/** Gives each node's column. */
export function assignColumns(input: GraphInput, align: NodeAlign): number[] {
  const sequence = breakCycles(input);
  const columns = input.nodes.map(() => 0);
  const columnOf = (vertex: Vertex): number => columns[vertex.index]!;
  const pinOf = (vertex: Vertex): number | undefined => input.nodes[vertex.index]!.column;

  for (const vertex of sequence) {
    columns[vertex.index] = pinOf(vertex) ?? max(vertex.incoming, ({ from }) => columnOf(from) + 1);
  }

  const last = max(columns, (column) => column);
  for (const vertex of sequence.reverse()) {
    const isEnd = vertex.outgoing.length === 0;
    const moves =
      align === "right" ||
      (align === "justify" && isEnd) ||
      (align === "center" && !isEnd && vertex.incoming.length === 0);
    if (!moves || pinOf(vertex) !== undefined) continue;
    const latest = last - max(vertex.outgoing, ({ to }) => last - columnOf(to) + 1);
    columns[vertex.index] = Math.max(columnOf(vertex), latest);
  }

  const used = [...new Set(columns)].sort((a, b) => a - b);
  if (last < used.length + MAX_EMPTY_COLUMNS) return columns.map((column) => column - used[0]!);
  const places = new Map(used.map((column, place) => [column, place]));
  return columns.map((column) => places.get(column)!);
}
