import type { Class } from "../types";
import { List, RamifyError } from "@ramify/core";
import { Entity } from "@ramify/core/internal";
import { override, type Untyped } from "../extend";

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

const voids = new WeakSet<object>();

/** Something that takes any setting and any call, and does nothing. */
function nothing(): Untyped {
  const made: Untyped = new Proxy(() => {}, {
    get: (_, key) =>
      key === Symbol.toPrimitive
        ? () => ""
        : key === "then" || typeof key === "symbol"
          ? undefined
          : made,
    set: () => true,
    apply: () => made,
  });
  voids.add(made);
  return made;
}

// It takes no place in a list, and none as a setting.
override(
  List,
  (Base) =>
    class extends Base {
      override push<Entry>(entry: Entry): Entry {
        return voids.has(entry as object) ? entry : super.push(entry);
      }
    },
);
override(
  Entity,
  (Base) =>
    class extends Base {
      override writeSetting(key: string, value: unknown): void {
        if (!voids.has(value as object)) super.writeSetting(key, value);
      }
    },
);

/** For each of those names, a class that logs an error. The program goes on, and draws the rest. */
export const missing: Record<string, Class<Untyped>> = Object.fromEntries(
  NAMES.map((name) => [
    name,
    class {
      static readonly typeName = name;

      constructor() {
        console.error(missingError(name));
        return nothing();
      }
    },
  ]),
);
