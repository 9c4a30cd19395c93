import type { Box, TreeItem } from "@ramify/core";
import {
  crossLinks,
  flagReader,
  group,
  project,
  textOf,
  UNZOOMED,
  type Run,
  type ShapesOf,
  type ShapeType,
  type TreeKinds,
  type ZoomTransform,
} from "@ramify/core/internal";
import { FoldingView } from "./folding-view";
import type { Knot } from "./layout";
import { readLengths } from "./lengths";
import { drawLinkLabels } from "./link-labels";
import { sheetOf } from "./measure";
import { fillsPlot, hasCards, type KnotExtras, type KnotOptions } from "./options";
import { descendantCount } from "./roomy-start";
import { linkShape, nodeShape, ringShape } from "./shapes";
import { fitting, sheetBox, type Sheet } from "./sheet";
import { drawBadge, drawCrossLinks, drawImage, drawScaleBar } from "./trimmings";
import { hasAmounts } from "./tooltip";

/** The whole tree, and where it lies in the plot before any zoom. */
interface Spread {
  sheet: Sheet;
  box: Box;
  /** The first view, and what there is to see beyond the plot from there. */
  home: ZoomTransform;
  overflow: Box | undefined;
}

export interface Knots extends ShapesOf<Knot, KnotOptions, Spread> {
  view: FoldingView;
  extras: KnotExtras;
}

type TreeRun = Run<TreeKinds<Knots>>;

/** Gives the nodes their places for a zoom. */
function placeKnots({ sheet, box }: Spread, transform: ZoomTransform): void {
  sheet.place({ level: transform.level, ...project(transform, box) });
}

/** A tree on a sheet, in which a click collapses or expands a node in place of drilling. */
export const knots: ShapeType<Knots> = {
  shape: nodeShape,
  sizesByValue: false,
  tracesMatches: true,
  roles: ["collapsed", "image", "linkWith"],
  view: (run) => new FoldingView(run),
  drawsCurrent: (view) => !!view.current,
  underlays: [
    {
      name: "links",
      shape: linkShape,
      appliesTo: ({ parent }, { view }) => !!parent && view.isDrawn(parent),
    },
    {
      name: "outerCircles",
      shape: ringShape,
      appliesTo: ({ item, geometry }, placed) => !geometry!.width && placed.canEnter(item),
    },
  ],

  readExtras: (model, fields, reading) => ({
    startsCollapsed: flagReader(fields, "collapsed"),
    imageOf: fields.reader("image"),
    crossed: fields.isMapped("linkWith") ? [...crossLinks(model, fields, reading.diagnostics)] : [],
    hasAmounts: hasAmounts(model, fields),
    lengths: readLengths(model, fields, reading),
  }),

  arrange(root, room) {
    const { size: plot, options, view } = room;
    const { orientation } = options;
    const [mirrored, first] = [room.isRightToLeft(), room.drawsCurrent ? 0 : 1];
    const sheet = sheetOf(root, room, { mirrored, first });
    sheet.place(UNZOOMED);
    const nodes = root.placed();
    const pin =
      !fillsPlot(options) && nodes.find(({ item }) => item === view.pinned?.item)?.geometry;
    const start = sheetBox(sheet, plot, (nodes[first] ?? root).geometry!);
    const { place } = view.pinned ?? {};
    const box = pin ? { ...start, x: place!.x - pin.x, y: place!.y - pin.y } : start;
    // Circles at a fixed spacing keep that, and cards shrink until all show.
    const shifted = pin ? { level: 1, x: start.x - box.x, y: start.y - box.y } : UNZOOMED;
    const [home, overflow] = hasCards(options) ? [fitting(box, plot)] : [shifted, start];
    const spread = { sheet, box, home, overflow };
    for (const node of nodes) node.caption = room.captionOf(node.item);
    if (box.x || box.y || view.transform !== UNZOOMED) placeKnots(spread, view.transform);
    const across = orientation === "horizontal";
    const flow = !across ? "down" : mirrored ? "left" : "right";
    return { ...spread, flow, mirrored: mirrored && !across, reachesRoot: true };
  },

  viewport({ arranged, size }, run, draw) {
    const { view } = run;
    const { zoom, whole, transform: old } = view;
    whole.awaitPrint();
    const now =
      whole.isDrawing && arranged
        ? fitting(arranged.box, size)
        : zoom.update(size, arranged?.overflow, arranged?.home);
    view.transform = now;
    if (arranged && (now.level !== old.level || now.x !== old.x || now.y !== old.y)) {
      placeKnots(arranged, now);
      run.rearranged();
    }
    return whole.isDrawing ? draw() : zoom.frame(draw());
  },

  captionOf(item, run) {
    const count = !hasCards(run.options) && countOn(item, run);
    return count ? `${item.name} (${count})` : undefined;
  },

  trimmings({ view, size, arranged: { sheet } }, run) {
    const { options, styles, model, words } = run;
    const { imageOf, crossed } = model.extras!;
    const knotOf = (item: TreeItem): Knot | undefined => view.nodeOf(item)?.geometry;
    const pairs = crossed.flatMap(({ source, target }) => {
      const [parent, child] = [knotOf(target), knotOf(source)];
      return parent && child && parent !== child ? [[parent, child] as const] : [];
    });
    const marks = (hasCards(options) ? view.drawn : []).flatMap(({ item, geometry }) => {
      if (!geometry!.isInSight) return [];
      const href = geometry!.inset && textOf(imageOf!(item.dataContext!));
      const count = countOn(item, run);
      return [
        !!href && drawImage(geometry!, href, run.notices),
        !!count && drawBadge(geometry!, count, styles.surface),
      ];
    });
    const lines = pairs.length > 0 && drawCrossLinks(pairs, styles.paintOf?.("crossLink"));
    const { linkLabel } = options;
    const linked = view.drawn.filter(({ parent }) => parent && view.isDrawn(parent));
    const labels = !!linkLabel && drawLinkLabels(linked, linkLabel, styles);
    const unit = sheet.unit && sheet.unit / run.view.transform.level;
    const bar =
      !!unit && drawScaleBar(unit, size, styles.surface, (length) => lengthText(length, words));
    return group([lines, ...marks, labels, bar], { "pointer-events": "none" });
  },

  respondsToClick: (item, { options, view }) => options.drillable && view.canEnter(item),

  click(item, { options, view }) {
    if (options.drillable && view.canEnter(item)) view.toggleFold(item);
  },
};

/** A format with few decimals would make 0 of a short length. */
function lengthText(length: number, words: TreeRun["words"]): string {
  return length < 1
    ? `${length}`.replace(".", words.translate("_decimalSeparator"))
    : words.number(length, false);
}

/** The number to show on a node, if it is collapsed and counts are wanted. */
function countOn(item: TreeItem, { options, view, words }: TreeRun): string | undefined {
  const isCounted =
    item.children.length &&
    (options.collapsedCounts ?? hasCards(options)) &&
    view.isCollapsed(item);
  return isCounted ? words.number(descendantCount(item), false) : undefined;
}
