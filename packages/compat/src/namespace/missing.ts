import type { Class } from "../types";
import { RamifyError } from "@ramify/core";
import type { Untyped } from "../extend";

/** The classes of the kinds of chart that Ramify does not have. */
const NAMES = (
  "XYChart XYChart3D PieChart PieChart3D RadarChart GaugeChart SlicedChart MapChart WordCloud VennDiagram " +
  "SerpentineChart SpiralChart CurveChart CategoryAxis DateAxis DurationAxis ValueAxis ColumnSeries ColumnSeries3D " +
  "LineSeries StepLineSeries CandlestickSeries PieSeries3D RadarSeries RadarColumnSeries FunnelSeries PyramidSeries " +
  "PictorialStackedSeries XYCursor RadarCursor XYChartScrollbar ClockHand Scrollbar"
).split(" ");

export function isMissing(name: unknown): name is string {
  return NAMES.includes(name as string);
}

export function missingError(name: string): RamifyError {
  return new RamifyError(
    "unknown-type",
    `${name} is not in Ramify, which draws hierarchies and flows only: TreeMap, Sunburst, SankeyDiagram, ChordDiagram and ForceDirectedTree.`,
  );
}

/** For each of those names, a class that says so when it is used. */
export const missing: Record<string, Class<Untyped>> = Object.fromEntries(
  NAMES.map((name) => [
    name,
    class {
      constructor() {
        throw missingError(name);
      }
    },
  ]),
);
