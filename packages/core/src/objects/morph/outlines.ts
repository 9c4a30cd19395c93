import { NO_BOX, type Point } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import type { Chart } from "../chart/chart";
import type { DataElement } from "../chart/data-element";
import type { DataItem } from "../../model/rows/data-item";
import type { Attributes, Mark } from "../../output/marks/mark";

/** How one item is drawn. */
export interface Outline {
  d: string;
  paint: Attributes;
  /** Where the plot lies in the SVG. */
  origin: Point;
}

/** So many shapes move. The smaller ones fade. */
const MOST = 600;

/** The shapes of a chart's last picture by their items' ids, the lowest first. */
export function outlinesOf(chart: Chart): Map<string, Outline> {
  const items = chart.pipeline.drawnItems;
  const sizeOf = ({ value }: DataItem): number => Math.abs(value ?? 0);
  const largest = new Set(items.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST));
  const { x, y } = chart.plotArea.toGlobalBox(NO_BOX);
  const outlines = new Map<string, Outline>();
  for (const item of items) {
    const sprite = largest.has(item) ? (item.sprite as DataElement | undefined) : undefined;
    const d = sprite?.isDrawable && sprite.outlinePath;
    if (d)
      outlines.set(item.id, {
        d,
        paint: sprite.paintSource.paintAttributes(),
        origin: { x, y },
      });
  }
  return outlines;
}

/** An outline as it was, in a plot that lies at `origin`. */
export function outlineMark({ d, paint, origin: was }: Outline, origin: Point): Mark {
  const transform = `translate(${round(was.x - origin.x)},${round(was.y - origin.y)})`;
  return { tag: "path", attrs: { ...paint, d, transform } };
}
