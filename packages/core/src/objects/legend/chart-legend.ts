import type { DataItem } from "../../model/rows/data-item";
import type { Container } from "../sprites/container";
import type { Side } from "./dock";

/** What a chart needs of a legend. */
export interface Dockable extends Container {
  position: Side | "absolute";
  /** @internal Where it stands just now, which on a phone need not be its `position`. */
  readonly dockedSide: Side | "absolute";
  /** @internal Hears that one node may look different or, with no item, that anything may. */
  chartChanged(item?: DataItem): void;
}

/** `@ramify/legend` adds its class here, so that `chart.legend` has its exact type. */
export interface LegendTypes {
  base: Dockable;
}

/** The type of `chart.legend`. */
export type ChartLegend = LegendTypes extends { legend: infer Legend } ? Legend : Dockable;
