import type { Chart } from "@ramify/charts";
import { type Header, readHeader } from "./header";

/** The default export of an example: it draws in the element and returns what it made. */
type Draw = (element: HTMLElement) => Chart | Chart[] | Promise<Chart | Chart[]>;

export interface Example extends Header {
  /** The folder and the file name, as in "treemap/drill-down". */
  id: string;
  /** The folder. */
  group: string;
  load(): Promise<Draw>;
}

/** Other groups follow these, by name. */
const FIRST_GROUPS = [
  "treemap",
  "sunburst",
  "partition",
  "pack",
  "tree",
  "sankey",
  "force-directed",
];

const modules = import.meta.glob<Draw>("../examples/*/*.ts", { import: "default" });
const sources = import.meta.glob<string>("../examples/*/*.ts", {
  import: "default",
  query: "?raw",
  eager: true,
});

/** Every file of `examples/<group>/`, in the order of the menu. */
export const examples: Example[] = Object.entries(modules)
  .map(([file, load]) => {
    const id = file.slice("../examples/".length, -".ts".length);
    return {
      id,
      group: id.slice(0, id.indexOf("/")),
      load,
      ...readHeader(sources[file] ?? "", file),
    };
  })
  .sort((a, b) => rank(a) - rank(b) || a.group.localeCompare(b.group) || a.order - b.order);

/** The example that the address names after its "#", or else the first. */
export function currentExample(): Example {
  const example = examples.find(({ id }) => `#${id}` === location.hash) ?? examples[0];
  if (!example) throw new Error("The examples folder is empty.");
  return example;
}

function rank({ group }: Example): number {
  return FIRST_GROUPS.includes(group) ? FIRST_GROUPS.indexOf(group) : FIRST_GROUPS.length;
}
