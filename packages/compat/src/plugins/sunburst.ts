import "../install";
import * as sunburst from "@ramify/sunburst";
import { itemClass } from "../items/item-class";
import { offered } from "../new-objects";
import type * as Types from "../types";

export type Sunburst = Types.HierarchyChart;
export const Sunburst: Types.Class<Sunburst> = offered(sunburst.Sunburst);
export type SunburstSeries = Types.Level;
export const SunburstSeries: Types.Class<SunburstSeries> = offered(sunburst.SunburstSeries);
export type SunburstDataItem = Types.DataItem;
export const SunburstDataItem: Types.Class<SunburstDataItem> = itemClass(sunburst.Sunburst);
export type SunburstSeriesDataItem = Types.DataItem;
export const SunburstSeriesDataItem: Types.Class<SunburstSeriesDataItem> = itemClass(
  sunburst.Sunburst,
);
