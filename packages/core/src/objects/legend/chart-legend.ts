import type { Box } from "../../base/geometry/box";
import type { DataItem } from "../../model/rows/data-item";
import type { Mark } from "../../output/marks/mark";
import type { Container } from "../sprites/container";
import type { Slot } from "../sprites/container-layout";
import type { Sprite } from "../sprites/sprite";

/** A legend's place along one side of a box, and what is left of the box. */
export interface Docked {
  slot: Slot<Sprite>;
  rest: Box;
}

/** What a chart needs of a legend. */
export interface Dockable extends Container {
  position: "top" | "bottom" | "left" | "right" | "absolute";
  /** @internal */
  dockIn(box: Box): Docked;
  /** @internal The exported picture of a chart that the legend stands outside of, with the legend. */
  addTo(picture: Mark): Mark;
  /** @internal Hears that one node may look different or, with no item, that anything may. */
  chartChanged(item?: DataItem): void;
}

/** `@ramify/legend` adds its class here, so that `chart.legend` has its exact type. */
export interface LegendTypes {
  base: Dockable;
}

/** The type of `chart.legend`. */
export type ChartLegend = LegendTypes extends { legend: infer Legend } ? Legend : Dockable;
