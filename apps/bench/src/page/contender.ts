import type { Branch, Flow } from "../data.ts";
import type { Scenario } from "../scenarios.ts";

export const WIDTH = 1200;
export const HEIGHT = 800;
/** The colours for a `change` of -1, 0 and 1. */
export const HEAT = { min: "#b04a42", mid: "#f3ecdc", max: "#1f6f94" };

const SHADES = ["#e3eef4", "#b5d3e3", "#7fb1cd", "#4a8db3", "#1f6f94"];

/** What each library is given to colour a leaf by its value: a darker shade for each doubling. */
export const shadeOf = (value: number): string =>
  SHADES[Math.min(SHADES.length - 1, Math.floor(Math.log2(1 + value / 40)))]!;

/** What each library is given to rewrite a leaf's label. */
export const labelOf = (name: string, value: number): string => `${name}: ${value}`;

export type Data = Branch[] | Flow;

/** A drawn chart. Each call resolves once the library has nothing more to draw. */
export interface Drawn {
  update(data: Data): unknown;
  /** Fills the view with the first top-level node. */
  drill(): unknown;
  /** Dims all but the nodes whose names hold some text. */
  search?(text: string): unknown;
  /** Selects the first top-level node, and shows its share as a linked chart does. */
  select?(): unknown;
  /** Undoes both. */
  clear?(): unknown;
  /** Percentage points by which the worst cell of a Voronoi treemap misses its share of its parent. */
  areaError?(): number;
}

/** Draws with all levels showing, labels and tooltips on, and animation off unless the scenario asks. */
export type Contender = (element: HTMLElement, scenario: Scenario, data: Data) => Promise<Drawn>;

export const HEADER = 18;

/** How many levels of a treemap have a header. Beyond 1,000 leaves the second has no room for one. */
export const headedLevels = (leaves: number): number => (leaves > 1000 ? 1 : 2);
