export type Kind = "treemap" | "sunburst" | "voronoi" | "sankey" | "chord" | "force";

/** One row of the benchmark. */
export interface Scenario {
  kind: Kind;
  /** How many leaves, or links. */
  size: number;
  /** `"heat"` colours each tile by a number of its own. `"animated"` measures a drill's frames.
   * `"editorial"` is under that theme, with the same levels showing. `"one adapter"` colours each leaf
   * by a function of its value, and `"two adapters"` also rewrites its label. */
  variant?: "heat" | "animated" | "editorial" | "one adapter" | "two adapters";
  /** Left out of a brief run. */
  slow?: true;
}

/** A variant follows its plain row, so that the machine is in much the same state for both. */
export const SCENARIOS: Scenario[] = [
  { kind: "treemap", size: 100 },
  { kind: "treemap", size: 1000 },
  { kind: "treemap", size: 1000, variant: "editorial" },
  { kind: "treemap", size: 1000, variant: "two adapters" },
  { kind: "treemap", size: 10_000 },
  { kind: "treemap", size: 10_000, variant: "editorial" },
  { kind: "treemap", size: 10_000, variant: "heat" },
  { kind: "treemap", size: 10_000, variant: "two adapters" },
  { kind: "treemap", size: 100_000 },
  { kind: "sunburst", size: 10_000 },
  { kind: "sunburst", size: 10_000, variant: "editorial" },
  { kind: "sankey", size: 100 },
  { kind: "sankey", size: 100, variant: "editorial" },
  { kind: "sankey", size: 5000 },
  { kind: "chord", size: 2000 },
  { kind: "voronoi", size: 1000 },
  { kind: "treemap", size: 1000, variant: "animated" },
  { kind: "treemap", size: 10_000, variant: "animated" },
  { kind: "treemap", size: 1_000_000, slow: true },
  { kind: "sunburst", size: 100_000, slow: true },
  { kind: "sankey", size: 50_000, slow: true },
  { kind: "force", size: 2000, slow: true },
];

/** The rows whose calls are counted, unless others are chosen. */
export const COUNTED: Scenario[] = [
  { kind: "treemap", size: 100 },
  { kind: "treemap", size: 100, variant: "one adapter" },
];

export function nameOf({ kind, size, variant }: Scenario): string {
  return [variant, kind, size.toLocaleString("en")].filter(Boolean).join(" ");
}
