import "../install";
import * as sunburst from "@ramify/sunburst";
import { offered } from "../new-objects";
import type * as Types from "../types";

export type Sunburst = Types.HierarchyChart;
export const Sunburst: Types.Class<Sunburst> = offered(sunburst.Sunburst);
export type SunburstSeries = Types.Level;
export const SunburstSeries: Types.Class<SunburstSeries> = offered(sunburst.SunburstSeries);
export type { DataItem as SunburstDataItem, DataItem as SunburstSeriesDataItem } from "../types";
