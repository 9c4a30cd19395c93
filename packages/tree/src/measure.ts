import type { LayoutNode } from "@ramify/core";
import { isEmpty, labelSize, NO_BOX, type ShapesOf, type TreeRoom } from "@ramify/core/internal";
import { CARD_TEXT, cardFor, type Card } from "./cards";
import type { FoldingView } from "./folding-view";
import { LABEL_GAP, SHORTEST } from "./label-room";
import { RING, type Knot } from "./layout";
import { LINK_LABEL_HEIGHT, linkText } from "./link-labels";
import { hasCards, type KnotExtras, type KnotOptions } from "./options";
import { cardSheet, circleSheet, type Sheet } from "./sheet";
import type { Spot } from "./tidy";

type Room = TreeRoom<ShapesOf<Knot, KnotOptions> & { extras: KnotExtras; view: FoldingView }>;

/** The room at either end of the tree goes by this many of the longest names there. */
const MEASURED_LABELS = 12;
/** Pixels that a link shows on either side of its label, together. */
const AROUND_LINK_LABEL = 14;

const UNLIMITED = { width: 10_000, height: 10_000 };
const ON_A_CARD = { wrap: true, truncate: true };

/** The sheet of a view, with the room that its texts need. */
export function sheetOf(
  root: LayoutNode<Knot>,
  room: Room,
  sides: { mirrored: boolean; first: number },
): Sheet {
  const { size: plot, options, model } = room;
  const { orientation, clustered, nodeSpacing, levelSpacing, compact, linkShape } = options;
  const settings = { plot, orientation, clustered, nodeSpacing, levelSpacing, ...sides };
  if (hasCards(options)) {
    const cards = cardsOf(root, room);
    const bend = linkShape ?? (compact ? "elbow" : "curve");
    return cardSheet(cards, { ...settings, bend, compact, linkRoom: linkRoom(cards.keys(), room) });
  }
  const [{ lengths }, { folds }] = [model.extras!, room.view.state];
  const bend = linkShape ?? (lengths?.size ? "elbow" : "curve");
  return circleSheet(
    root,
    {
      ...settings,
      bend,
      lengths,
      radius: options.nodeRadius,
      isOpened: (item) => folds.get(item) === false,
    },
    { lineOf: room.labelHeight, marginOf: (end, spots) => labelMargin(end, spots, room) },
  );
}

function linkRoom(nodes: Iterable<LayoutNode<Knot>>, { options, measure }: Room): number {
  const { linkLabel, orientation } = options;
  if (!linkLabel) return 0;
  if (orientation === "vertical") return LINK_LABEL_HEIGHT + AROUND_LINK_LABEL;
  const items = [...nodes].slice(1).map(({ item }) => item);
  const widest = measure("links", (styles) =>
    items.reduce((most, item) => Math.max(most, linkText(item, linkLabel, styles).width), 0),
  );
  return widest + AROUND_LINK_LABEL;
}

/** The card of each node in view. The layout is redone if a change of style gives any another size. */
function cardsOf(root: LayoutNode<Knot>, { model, measure }: Room): Map<LayoutNode<Knot>, Card> {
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
  return cards;
}

/** The pixels that the labels of some nodes need beside them. */
function labelMargin(
  end: string,
  spots: readonly Spot<Knot>[],
  { size, options, measure }: Room,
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
