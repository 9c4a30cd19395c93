import { ChordDiagram } from "@ramify/chord";
import { CORE_TYPES, Entity, findType, typesKnownTo, type NamedClass } from "@ramify/core/internal";
import { ForceDirectedSeries, ForceDirectedTree } from "@ramify/force-directed";
import { HeatLegend, Legend } from "@ramify/legend";
import { SankeyDiagram } from "@ramify/sankey";
import { Sunburst } from "@ramify/sunburst";
import { TreeMap } from "@ramify/treemap";
import { override, subclassOf } from "../extend";
import { BlurFilter, DesaturateFilter, LightenFilter } from "../sprites/filters";
import { CircleBullet, TextLink, Triangle, ZoomOutButton } from "../sprites/shapes";

const NAMED: readonly NamedClass[] = [
  ...CORE_TYPES,
  ...[TreeMap, Sunburst, SankeyDiagram, ChordDiagram, ForceDirectedTree, ForceDirectedSeries],
  ...[Legend, HeatLegend, TextLink, Triangle, CircleBullet, ZoomOutButton],
  ...[BlurFilter, DesaturateFilter, LightenFilter],
];

/** The class that a config's `type` stands for. A name gives this package's. */
export function classNamed(
  type: unknown,
  where: string,
  local: readonly NamedClass[] = [],
): new () => object {
  const found = findType(type, where, [...local, ...NAMED]);
  return typeof type === "string" ? subclassOf(found) : found;
}

override(
  Entity,
  (Base) =>
    class extends Base {
      override classNamed(type: unknown, where: string): new () => object {
        return classNamed(type, where, typesKnownTo(this));
      }
    },
);
