import type { Branch, Flow, Kind } from "../data.ts";

export const WIDTH = 1200;
export const HEIGHT = 800;

export type Data = Branch[] | Flow;

/** A drawn chart. Each call resolves once the library has nothing more to draw. */
export interface Drawn {
  update(data: Data): unknown;
  /** Fills the view with the first top-level node. */
  drill(): unknown;
}

/** Draws with all levels showing, labels and tooltips on, and animation off. */
export type Contender = (element: HTMLElement, kind: Kind, data: Data) => Promise<Drawn>;
