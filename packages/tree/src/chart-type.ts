import type { Box, LayoutNode, TreeItem } from "@ramify/core";
import {
  centerOf,
  crossLinks,
  flagReader,
  group,
  isEmpty,
  labelSize,
  NO_BOX,
  project,
  textOf,
  unproject,
  UNZOOMED,
  type Run,
  type ShapesOf,
  type ShapeType,
  type TreeKinds,
  type TreeRoom,
  type ZoomTransform,
} from "@ramify/core/internal";
import { CARD_TEXT, cardFor, type Card } from "./cards";
import { FoldingView } from "./folding-view";
import { LABEL_GAP, SHORTEST } from "./label-room";
import { RING, type Knot } from "./layout";
import { hasCards, type KnotExtras, type KnotOptions } from "./options";
import { descendantCount } from "./roomy-start";
import { linkShape, nodeShape, ringShape } from "./shapes";
import { cardSheet, circleSheet, sheetBox, type Sheet } from "./sheet";
import type { Spot } from "./tidy";
import { drawBadge, drawCrossLinks, drawImage } from "./trimmings";

/** The whole tree, and where it lies in the plot before any zoom. */
interface Spread {
  sheet: Sheet;
  box: Box;
}

export interface Knots extends ShapesOf<Knot, KnotOptions, Spread> {
  view: FoldingView;
  extras: KnotExtras;
}

type TreeRun = Run<TreeKinds<Knots>>;

/** The room at either end of the tree goes by this many of the longest names there. */
const MEASURED_LABELS = 12;

const UNLIMITED = { width: 10_000, height: 10_000 };
const ON_A_CARD = { wrap: true, truncate: true };

/** Gives the nodes their places for a zoom. */
function placeKnots({ sheet, box }: Spread, transform: ZoomTransform): void {
  sheet.place({ level: transform.level, ...project(transform, box) });
}

/** A tree on a sheet, in which a click collapses or expands a node in place of drilling. */
export const knots: ShapeType<Knots> = {
  shape: nodeShape,
  sizesByValue: false,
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

  readExtras: (model, fields, diagnostics) => ({
    startsCollapsed: flagReader(fields, "collapsed"),
    imageOf: fields.reader("image"),
    crossed: fields.isMapped("linkWith") ? [...crossLinks(model, fields, diagnostics)] : [],
  }),

  arrange(root, room) {
    const { size: plot, options, view } = room;
    const { orientation, clustered, nodeSpacing, levelSpacing, linkShape: bend } = options;
    const [mirrored, first] = [room.isRightToLeft(), room.drawsCurrent ? 0 : 1];
    const spacing = { clustered, nodeSpacing, levelSpacing };
    const settings = { plot, orientation, mirrored, first, bend, ...spacing };
    const sheet = hasCards(options)
      ? cardSheet(root, settings, cardsOf(root, room))
      : circleSheet(root, settings, options.nodeRadius, {
          lineOf: room.labelHeight,
          marginOf: (end, spots) => labelMargin(end, spots, room),
        });
    sheet.place(UNZOOMED);
    const nodes = root.placed();
    const pin = view.pinned && nodes.find(({ item }) => item === view.pinned!.item);
    const place = pin ? view.pinned!.place : centerOf({ x: 0, y: 0, ...plot });
    const box = sheetBox(sheet, plot, (pin ?? nodes[first] ?? root).geometry!, place, !!pin);
    for (const node of nodes) node.caption = room.captionOf(node.item);
    if (box.x || box.y || view.transform !== UNZOOMED) placeKnots({ sheet, box }, view.transform);
    const across = orientation === "horizontal";
    const flow = !across ? "down" : mirrored ? "left" : "right";
    return { sheet, box, flow, mirrored: mirrored && !across, reachesRoot: true };
  },

  viewport({ arranged, size }, run, draw) {
    const { view } = run;
    const [old, now] = [view.transform, view.zoom.update(size, arranged?.box)];
    view.transform = now;
    if (arranged && (now.level !== old.level || now.x !== old.x || now.y !== old.y)) {
      placeKnots(arranged, now);
      run.rearranged();
    }
    return view.zoom.frame(draw());
  },

  captionOf(item, run) {
    const count = !hasCards(run.options) && countOn(item, run);
    return count ? `${item.name} (${count})` : undefined;
  },

  trimmings({ view }, run) {
    const { options, styles, model } = run;
    const { imageOf, crossed } = model.extras!;
    const knotOf = (item: TreeItem): Knot | undefined => view.nodeOf(item)?.geometry;
    const pairs = crossed.flatMap(({ source, target }) => {
      const [parent, child] = [knotOf(target), knotOf(source)];
      return parent && child && parent !== child ? [[parent, child] as const] : [];
    });
    const marks = (hasCards(options) ? view.drawn : []).flatMap(({ item, geometry }) => {
      const href = geometry!.inset && textOf(imageOf!(item.dataContext!));
      const count = countOn(item, run);
      return [
        !!href && drawImage(geometry!, href, run.notices),
        !!count && drawBadge(geometry!, count, styles.surface),
      ];
    });
    const lines = pairs.length > 0 && drawCrossLinks(pairs, styles.paintOf?.("crossLink"));
    return group([lines, ...marks], { "pointer-events": "none" });
  },

  respondsToClick: (item, { options, view }) => options.drillable && view.canEnter(item),

  click(item, { options, view, lastLayout }) {
    const knot = lastLayout?.view.nodeOf(item)?.geometry;
    if (knot) view.pinned = { item, place: unproject(view.transform, knot) };
    if (options.drillable && view.canEnter(item)) view.fold(item, !view.isCollapsed(item));
  },
};

/** The number to show on a node, if it is collapsed and counts are wanted. */
function countOn(item: TreeItem, { options, view, words }: TreeRun): string | undefined {
  const isCounted =
    item.children.length &&
    (options.collapsedCounts ?? hasCards(options)) &&
    view.isCollapsed(item);
  return isCounted ? words.number(descendantCount(item), false) : undefined;
}

/** The card of each node in view. The layout is redone if a change of style gives any another size. */
function cardsOf(
  root: LayoutNode<Knot>,
  { model, measure }: TreeRoom<Knots>,
): (node: LayoutNode<Knot>) => Card {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  const cards = new Map<LayoutNode<Knot>, Card>();
  measure("cards", (styles) =>
    nodes
      .map((node) => {
        const { item } = node;
        const label = item.up && styles.looseLabel(item, ON_A_CARD);
        const hasImage = !!item.dataContext && !isEmpty(model.extras!.imageOf?.(item.dataContext));
        const card = cardFor(label ? labelSize(label, CARD_TEXT) : NO_BOX, hasImage);
        if (!cards.has(node)) cards.set(node, card);
        return `${card.width} ${card.height}`;
      })
      .join(),
  );
  return (node) => cards.get(node)!;
}

/** The pixels that the labels of the first or the last column need beyond it. */
function labelMargin(
  end: string,
  spots: readonly Spot<Knot>[],
  { size, options, measure }: TreeRoom<Knots>,
): number {
  const items = spots
    .map(({ node }) => node.item)
    .sort((a, b) => b.name.length - a.name.length)
    .slice(0, MEASURED_LABELS);
  const room = options.orientation === "vertical" ? size.width / (1.6 * spots.length) : 0;
  const text = measure(end, (styles) => {
    const sizes = items.map((item) => {
      const label = styles.looseLabel(item);
      const { width, height } = label ? labelSize(label, UNLIMITED) : NO_BOX;
      return width < room ? height : width;
    });
    return Math.ceil(Math.max(0, ...sizes));
  });
  return (text && Math.max(text, SHORTEST)) + options.nodeRadius * RING + LABEL_GAP + 1;
}
