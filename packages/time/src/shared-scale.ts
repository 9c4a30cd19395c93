import { TreeItem, type Box, type Chart, type DataItem, type Size } from "@ramify/core";
import { boxAround, clamp, isFlowNode, typeNamesOf } from "@ramify/core/internal";

/** How a kind of chart shows an amount. */
export interface Gauge {
  /** The sides of its plot that shrink with the amounts. */
  sides: readonly (keyof Size)[];
  /** Whether it is round, and so sits in the middle of its cell. */
  isRound?: boolean;
  /** The pixels along a side that it gives one unit, from the shapes that are drawn. */
  unitOf(shapes: readonly Shape[]): number;
}

interface Shape extends Box {
  item: DataItem;
  size: number;
}

/** Panels agree this well in the end, or after this many tries. */
const [TOLERANCE, MOST_TRIES] = [0.002, 6];
const BOTH = ["width", "height"] as const;

const sumOf = (shapes: readonly Shape[], of: (shape: Shape) => number): number =>
  shapes.reduce((sum, shape) => sum + of(shape), 0);
const sizeOf = (shapes: readonly Shape[]): number => sumOf(shapes, ({ size }) => size);
const areaOf = ({ width, height }: Size): number => width * height;
const around = (shapes: readonly Shape[]): Box =>
  boxAround(
    shapes.flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width, y: y + height },
    ]),
  );

/** The shapes that have none inside them, or that lie inside none. */
function ends(shapes: readonly Shape[], end: "inner" | "outer"): Shape[] {
  const parentOf = ({ item }: Shape): unknown => (item as TreeItem).parent;
  const others = new Set(shapes.map(end === "inner" ? parentOf : ({ item }) => item));
  return shapes.filter((shape) => !others.has(end === "inner" ? shape.item : parentOf(shape)));
}

const byTiles = (shapes: readonly Shape[]): number =>
  Math.sqrt(sumOf(shapes, areaOf) / sizeOf(shapes));
const byWhole = (shapes: readonly Shape[]): number =>
  Math.sqrt(areaOf(around(shapes)) / sizeOf(ends(shapes, "outer")));
const along = (side: keyof Size, pick: (shapes: readonly Shape[]) => Shape[]): Gauge => ({
  sides: [side],
  unitOf: (shapes) => sumOf(pick(shapes), (shape) => shape[side]) / sizeOf(pick(shapes)),
});
const nodes = (shapes: readonly Shape[]): Shape[] => shapes.filter(({ item }) => isFlowNode(item));

/** There is none for a chart whose sizes are not in proportion to its amounts. */
export function gaugeOf(chart: Chart): Gauge | undefined {
  const isVertical = (chart as { orientation?: string }).orientation === "vertical";
  const side = isVertical ? "width" : "height";
  const gauges: Record<string, Gauge | undefined> = {
    TreeMap: { sides: BOTH, unitOf: (shapes) => byTiles(ends(shapes, "inner")) },
    Pack: { sides: BOTH, isRound: true, unitOf: (shapes) => byTiles(ends(shapes, "inner")) },
    Sunburst: { sides: BOTH, isRound: true, unitOf: byWhole },
    VoronoiTreemap: { sides: BOTH, isRound: true, unitOf: byWhole },
    Partition: along(side, (shapes) => ends(shapes, "outer")),
    SankeyDiagram: along(side, nodes),
    ChordDiagram: {
      sides: BOTH,
      isRound: true,
      unitOf: (shapes) => Math.sqrt(areaOf(around(nodes(shapes)))) / sizeOf(nodes(shapes)),
    },
  };
  return typeNamesOf(chart.constructor)
    .map((name) => gauges[name])
    .find(Boolean);
}

/**
 * The size of each panel at which all give a unit the same pixels, and the largest fills `room`. Headers, gaps
 * and labels do not shrink with a plot, so each panel is drawn and measured until it is right.
 */
export function sizesToScale(panels: readonly Chart[], gauge: Gauge, room: Size): Size[] {
  const sizeAt = (share: number): Size => {
    const size = { width: room.width, height: room.height };
    for (const side of gauge.sides) size[side] *= share;
    return size;
  };
  const unitAt = (panel: Chart, share: number): number => {
    panel.drawAt({ x: 0, y: 0 }, sizeAt(share));
    const { drawnItems, lastPicture } = panel.pipeline;
    const shapes = drawnItems.flatMap((item) => {
      const bounds =
        item instanceof TreeItem || isFlowNode(item)
          ? lastPicture?.shapeOf(item)?.bounds
          : undefined;
      return bounds ? { ...bounds, item, size: item.sizeShown } : [];
    });
    return (shapes.length && gauge.unitOf(shapes)) || 0;
  };

  const units = panels.map((panel) => unitAt(panel, 1));
  const target = Math.min(...units.filter((unit) => unit > 0));
  return panels.map((panel, i) => {
    let [last, now] = [
      { share: 0, unit: 0 },
      { share: 1, unit: units[i]! },
    ];
    let best = now;
    const missOf = ({ unit }: typeof now): number => Math.abs(unit / target - 1);
    for (let tries = 0; tries < MOST_TRIES && units[i] && missOf(best) > TOLERANCE; tries++) {
      const slope = (now.unit - last.unit) / (now.share - last.share);
      const next =
        slope > 0
          ? now.share + (target - now.unit) / slope
          : (now.share * target) / (now.unit || target / 2);
      const share = clamp(next, now.share / 1000, 1);
      [last, now] = [now, { share, unit: unitAt(panel, share) }];
      if (missOf(now) < missOf(best) || best.share === 1) best = now;
    }
    return sizeAt(best.share);
  });
}
