import { register } from "@ramify/core";
import type { NamedClass } from "@ramify/core/internal";
import * as annotate from "@ramify/annotate";
import * as chord from "@ramify/chord";
import * as exporting from "@ramify/export";
import * as forceDirected from "@ramify/force-directed";
import * as legend from "@ramify/legend";
import * as pack from "@ramify/pack";
import * as partition from "@ramify/partition";
import * as sankey from "@ramify/sankey";
import * as sunburst from "@ramify/sunburst";
import * as time from "@ramify/time";
import * as tree from "@ramify/tree";
import * as treemap from "@ramify/treemap";
import * as voronoi from "@ramify/voronoi";

function isNamedClass(value: unknown): value is NamedClass {
  return typeof value === "function" && Object.hasOwn(value, "typeName");
}

const PACKAGES: Record<string, object> = {
  annotate,
  chord,
  export: exporting,
  "force-directed": forceDirected,
  legend,
  pack,
  partition,
  sankey,
  sunburst,
  time,
  tree,
  treemap,
  voronoi,
};

const classesOf = (exported: object): NamedClass[] => Object.values(exported).filter(isNamedClass);

/** Makes the classes of every package known to JSON configs. */
export function registerAll(): void {
  register(...Object.values(PACKAGES).flatMap(classesOf));
}

/** The packages whose classes a JSON config needs, from `"core"` on. */
export function packagesFor(config: object): string[] {
  const types = new Set<unknown>();
  JSON.stringify(config, (key, value) => {
    if (key === "type" || (key === "legend" && value)) types.add(key === "type" ? value : "Legend");
    return key === "data" ? undefined : value;
  });
  const isUsed = (name: string): boolean =>
    classesOf(PACKAGES[name]!).some(({ typeName }) => types.has(typeName));
  return ["core", ...Object.keys(PACKAGES).filter(isUsed)];
}
