import "./install";
import * as chord from "@ramify/chord";
import * as ramify from "@ramify/core";
import * as legend from "@ramify/legend";
import * as sankey from "@ramify/sankey";
import * as sunburst from "@ramify/sunburst";
import * as treemap from "@ramify/treemap";
import { missing } from "./namespace/missing";
import * as shapes from "./sprites/shapes";
import { offered } from "./new-objects";
import type * as Types from "./types";

export type Chart = Types.Chart;
export const Chart: Types.Class<Chart> = offered(ramify.Chart);
export type Bullet = Types.Container;
export const Bullet: Types.Class<Bullet> = offered(ramify.Bullet);
export type LabelBullet = Types.LabelBullet;
export const LabelBullet: Types.Class<LabelBullet> = offered(ramify.LabelBullet);
export type NavigationBar = Types.NavigationBar;
export const NavigationBar: Types.Class<NavigationBar> = offered(ramify.NavigationBar);
export type CircleBullet = Types.Container;
export const CircleBullet: Types.Class<CircleBullet> = offered(shapes.CircleBullet);
export type TreeMap = Types.HierarchyChart;
export const TreeMap: Types.Class<TreeMap> = offered(treemap.TreeMap);
export type TreeMapSeries = Types.Level;
export const TreeMapSeries: Types.Class<TreeMapSeries> = offered(treemap.TreeMapSeries);
export type Column = Types.Container;
export const Column: Types.Class<Column> = offered(treemap.Column);
export type PieSeries = Types.Level;
export const PieSeries: Types.Class<PieSeries> = offered(sunburst.SunburstSeries);
export type SankeyDiagram = Types.FlowChart;
export const SankeyDiagram: Types.Class<SankeyDiagram> = offered(sankey.SankeyDiagram);
export type SankeyNode = Types.FlowNode;
export const SankeyNode: Types.Class<SankeyNode> = offered(sankey.SankeyNode);
export type SankeyLink = Types.FlowLink;
export const SankeyLink: Types.Class<SankeyLink> = offered(sankey.SankeyLink);
export type ChordDiagram = Types.FlowChart;
export const ChordDiagram: Types.Class<ChordDiagram> = offered(chord.ChordDiagram);
export type ChordNode = Types.FlowNode;
export const ChordNode: Types.Class<ChordNode> = offered(chord.ChordNode);
export type ChordLink = Types.FlowLink;
export const ChordLink: Types.Class<ChordLink> = offered(chord.ChordLink);
export type Legend = Types.Legend;
export const Legend: Types.Class<Legend> = offered(legend.Legend);
export type HeatLegend = Types.Legend;
export const HeatLegend: Types.Class<HeatLegend> = offered(legend.HeatLegend);
export type {
  DataItem as ChordDiagramDataItem,
  DataItem as SankeyDiagramDataItem,
  DataItem as TreeMapDataItem,
  DataItem as TreeMapSeriesDataItem,
} from "./types";

// Each of these throws a message that says that Ramify does not have it.
export const XYChart: Types.Class<Types.Chart> = missing.XYChart!;
export const XYChart3D: Types.Class<Types.Chart> = missing.XYChart3D!;
export const PieChart: Types.Class<Types.Chart> = missing.PieChart!;
export const PieChart3D: Types.Class<Types.Chart> = missing.PieChart3D!;
export const RadarChart: Types.Class<Types.Chart> = missing.RadarChart!;
export const GaugeChart: Types.Class<Types.Chart> = missing.GaugeChart!;
export const SlicedChart: Types.Class<Types.Chart> = missing.SlicedChart!;
export const CategoryAxis: Types.Class<Types.Chart> = missing.CategoryAxis!;
export const DateAxis: Types.Class<Types.Chart> = missing.DateAxis!;
export const DurationAxis: Types.Class<Types.Chart> = missing.DurationAxis!;
export const ValueAxis: Types.Class<Types.Chart> = missing.ValueAxis!;
export const ColumnSeries: Types.Class<Types.Chart> = missing.ColumnSeries!;
export const ColumnSeries3D: Types.Class<Types.Chart> = missing.ColumnSeries3D!;
export const LineSeries: Types.Class<Types.Chart> = missing.LineSeries!;
export const StepLineSeries: Types.Class<Types.Chart> = missing.StepLineSeries!;
export const CandlestickSeries: Types.Class<Types.Chart> = missing.CandlestickSeries!;
export const PieSeries3D: Types.Class<Types.Chart> = missing.PieSeries3D!;
export const RadarSeries: Types.Class<Types.Chart> = missing.RadarSeries!;
export const RadarColumnSeries: Types.Class<Types.Chart> = missing.RadarColumnSeries!;
export const FunnelSeries: Types.Class<Types.Chart> = missing.FunnelSeries!;
export const PyramidSeries: Types.Class<Types.Chart> = missing.PyramidSeries!;
export const PictorialStackedSeries: Types.Class<Types.Chart> = missing.PictorialStackedSeries!;
export const XYCursor: Types.Class<Types.Chart> = missing.XYCursor!;
export const RadarCursor: Types.Class<Types.Chart> = missing.RadarCursor!;
export const XYChartScrollbar: Types.Class<Types.Chart> = missing.XYChartScrollbar!;
export const ClockHand: Types.Class<Types.Chart> = missing.ClockHand!;
