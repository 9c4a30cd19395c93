import { percent, type LayoutNode, type Length, type TreeItem } from "@ramify/core";
import {
  group,
  kinds,
  sortingKind,
  toPixels,
  type SettingTable,
  type ShapesOf,
  type ShapeType,
} from "@ramify/core/internal";
import { layoutSlices, wheelOf, type Sector, type SunburstOptions } from "./layout";
import { drawShare, holeFor } from "./readout";
import { reframeIn, sliceShape } from "./slice-shape";
import { drawCenter, drawCuts, drawOutsideLabels, takesLeader } from "./surround";

interface SliceOptions {
  radius: Length;
  innerRadius: Length;
  startAngle: number;
  endAngle: number;
  cornerRadius: number;
  padAngle: number;
  outsideLabels: boolean;
}

export const SLICE_OPTIONS = {
  sorting: [sortingKind, "none", "layout"],
  radius: [kinds.length, percent(95), "layout"],
  innerRadius: [kinds.length, 0, "layout"],
  startAngle: [kinds.number, -90, "layout"],
  endAngle: [kinds.number, 270, "layout"],
  cornerRadius: [kinds.size, 0, "paint"],
  padAngle: [kinds.between(0, 360), 0, "paint"],
  outsideLabels: [kinds.flag, false, "layout"],
} as const satisfies SettingTable;

/** The label in the middle. */
export const CENTER_LABEL = { text: "[bold]{name}[/]\n{valueShown}" };

/** `cuts` are the sectors whose children have no ring. `hole` is the middle, where no node fills it. */
export type Slices = ShapesOf<
  Sector,
  SliceOptions,
  { cuts: Sector[]; hole: LayoutNode<Sector> | undefined }
>;

/** A ring is at least as thick as this many lines are tall. */
const LINES_ACROSS = 2;

/** A ring for each level, and what stands around the wheel. */
export const slices: ShapeType<Slices> = {
  shape: sliceShape,
  drawsCurrent: (view) => !!view.current,

  arrange(root, { size: { width, height }, options, drawsCurrent, labelHeight, measure }) {
    const radius = Math.max(0, toPixels(options.radius, Math.min(width, height) / 2));
    const hole = options.trace === "ancestors" ? holeFor(radius) : 0;
    const wheel: SunburstOptions = {
      x: width / 2,
      y: height / 2,
      radius,
      innerRadius: toPixels(options.innerRadius, radius) || hole,
      startAngle: options.startAngle,
      endAngle: options.endAngle,
      hasCenter:
        drawsCurrent ||
        measure("center", (styles) => !!styles.partLabel?.("centerLabel", root.item)),
      leastThickness: options.maxLevels ? 0 : LINES_ACROSS * labelHeight(root.item.level + 1),
      thicknessOf(depth) {
        const level = root.item.level + depth - (root.item.isGroup ? 1 : 0);
        const thickness = measure(`thickness ${depth}`, (styles) =>
          styles.settingOf?.(level, "thickness"),
        ) as Length | undefined;
        return thickness === undefined ? undefined : Math.max(0, toPixels(thickness, radius));
      },
    };
    const cuts = layoutSlices(root, wheel);
    return { cuts, hole: drawsCurrent ? undefined : root, reframe: reframeIn(wheelOf(wheel)) };
  },

  trimmings({ view: { nodes }, arranged, size }, { options, styles }, labelsOf) {
    const cuts = drawCuts(arranged.cuts, styles.surface);
    const center = arranged.hole && drawCenter(arranged.hole, styles);
    if (!options.outsideLabels) return center ? group([cuts, center]) : cuts;
    const unnamed = nodes.filter(
      (node) => node.depth && takesLeader(node) && !labelsOf(node).length,
    );
    const rim = nodes.at(-1)!.geometry!.radius;
    return group([cuts, center, drawOutsideLabels(unnamed, styles, rim, size)]);
  },

  readout: (item, { view }, { styles }) => drawShare(item, view.nodes, styles),

  /** Every slice of the home view, each before its descendants. */
  legendItems({ view, options }) {
    const items: TreeItem[] = [];
    const stack = view.home.children.toReversed();
    for (let item = stack.pop(); item; item = stack.pop()) {
      if (!item.size) continue;
      items.push(item);
      if (item.isGroup || item.level + 1 >= options.maxDepth) continue;
      for (const child of item.children.toReversed()) stack.push(child);
    }
    return items;
  },
};
