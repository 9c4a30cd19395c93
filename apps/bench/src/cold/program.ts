import type { Branch, Flow } from "../data.ts";

export interface Leaf {
  group: string;
  team: string;
  name: string;
  value: number;
}

/** The same data in each shape that a library asks for, so that none pays for turning it. */
export interface Given {
  tree: Branch[];
  leaves: Leaf[];
  flow: Flow;
}

/** What a page that shows one chart holds. It resolves once the library has nothing more to draw. */
export type Program = (element: HTMLElement, given: Given) => Promise<unknown>;
