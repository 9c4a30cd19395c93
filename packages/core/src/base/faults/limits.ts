import { RamifyError } from "./ramify-error";

/** The most input that a chart accepts. Each limit can be raised. */
export interface Limits {
  /** Nodes in a tree. Default 2,000,000. */
  nodes: number;
  /** Levels in a tree. Default 10,000. */
  depth: number;
  /** Links in a flow or a network. Default 200,000. */
  links: number;
  /** Nodes in a force simulation. Default 50,000. */
  simulatedNodes: number;
  /** Bytes of loaded text. Default 256 MB. */
  bytes: number;
  /** Cells in a loaded file. A row counts as four at least. Default 20,000,000. */
  cells: number;
  /** Pages of a server's reply. Default 1,000. */
  pages: number;
  /** Nesting of a JSON config. Default 100. */
  configDepth: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  nodes: 2_000_000,
  depth: 10_000,
  links: 200_000,
  simulatedNodes: 50_000,
  bytes: 256 * 2 ** 20,
  cells: 20_000_000,
  pages: 1000,
  configDepth: 100,
};

/** Refuses the input once a count has passed its limit. `noun` names what was counted. */
export function checkLimit(
  limits: Partial<Limits>,
  name: keyof Limits,
  count: number,
  noun: string,
): void {
  const limit = limits[name] ?? DEFAULT_LIMITS[name];
  if (count <= limit) return;
  throw new RamifyError(
    "limit",
    `The data has more than ${limit.toLocaleString("en")} ${noun}. Use less, or raise limits.${name}.`,
  );
}
