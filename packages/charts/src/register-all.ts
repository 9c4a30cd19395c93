import { register } from "@ramify/core";
import type { NamedClass } from "@ramify/core/internal";
import * as chord from "@ramify/chord";
import * as exporting from "@ramify/export";
import * as forceDirected from "@ramify/force-directed";
import * as legend from "@ramify/legend";
import * as pack from "@ramify/pack";
import * as partition from "@ramify/partition";
import * as sankey from "@ramify/sankey";
import * as sunburst from "@ramify/sunburst";
import * as tree from "@ramify/tree";
import * as treemap from "@ramify/treemap";
import * as voronoi from "@ramify/voronoi";

function isNamedClass(value: unknown): value is NamedClass {
  return typeof value === "function" && Object.hasOwn(value, "typeName");
}

/** Makes the classes of every package known to JSON configs. */
export function registerAll(): void {
  const packages: object[] = [
    chord,
    exporting,
    forceDirected,
    legend,
    pack,
    partition,
    sankey,
    sunburst,
    tree,
    treemap,
    voronoi,
  ];
  register(...packages.flatMap((exported) => Object.values(exported)).filter(isNamedClass));
}
