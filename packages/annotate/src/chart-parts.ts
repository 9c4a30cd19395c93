import {
  Chart,
  FlowLink,
  TreeItem,
  type Box,
  type DataItem,
  type Point,
  type Sprite,
} from "@ramify/core";
import { DataElement, pathPoints, rectangleOutline } from "@ramify/core/internal";

/** The chart that a sprite was added to. It warns where there is none. */
export function chartAround(sprite: Sprite, typeName: string): Chart | undefined {
  if (sprite.outer instanceof Chart) return sprite.outer;
  sprite.warn("no-chart", `${typeName} does nothing here. Make it a child of the chart itself.`);
  return undefined;
}

/** The node that a chart is drilled to. */
export function drilledItem(chart: Chart): TreeItem | undefined {
  return (chart as { currentItem?: TreeItem }).currentItem;
}

/** The plot's box, in the chart's pixels. */
export function plotBox(chart: Chart): Box {
  const { bounds } = chart.plotArea;
  return { ...bounds, ...chart.toLocal(bounds) };
}

/** An item's outline in the chart's pixels, if it is drawn. */
export function outlineOf(chart: Chart, item: DataItem): Point[] | undefined {
  const { sprite } = item;
  if (!sprite?.isDrawable || item.hidden) return undefined;
  const own = sprite instanceof DataElement && sprite.outlinePath;
  const { bounds } = sprite;
  if (!bounds.width && !bounds.height) return undefined;
  if (!own) return pathPoints(rectangleOutline(bounds)).map((point) => chart.toLocal(point));
  const origin = plotBox(chart);
  return pathPoints(own).map(({ x, y }) => ({ x: x + origin.x, y: y + origin.y }));
}

/** The items at the top of the view: a tree's nodes, or the links of a flow. */
export function topItems(chart: Chart): readonly DataItem[] {
  const drilled = drilledItem(chart);
  if (drilled) return drilled.children;
  const all = chart.pipeline.allContents().flatMap(({ everything }) => everything);
  const links = all.filter((item) => item instanceof FlowLink);
  if (links.length) return links;
  return all.filter((item) => item instanceof TreeItem && item.level === 0);
}
