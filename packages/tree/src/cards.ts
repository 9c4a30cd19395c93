import type { LayoutNode, Point, Size } from "@ramify/core";
import { project, type ZoomTransform } from "@ramify/core/internal";
import { DOT, type Knot } from "./layout";
import type { Stack } from "./stacks";
import type { Spot } from "./tidy";

/** Pixels between a card's edge and its content, and the side of its image. */
export const [CARD_PADDING, IMAGE_SIZE] = [8, 32];
/** Longer text is wrapped. */
export const CARD_TEXT = { width: 160, height: 90 };

/** A card's size, and the pixels that its image takes at its start. */
export interface Card extends Size {
  inset: number;
}

export function cardFor(text: Size, hasImage: boolean): Card {
  const inset = hasImage ? IMAGE_SIZE + CARD_PADDING : 0;
  return {
    inset,
    width: Math.ceil(Math.max(text.width, IMAGE_SIZE)) + 1 + inset + 2 * CARD_PADDING,
    height: Math.ceil(Math.max(text.height, hasImage ? IMAGE_SIZE : 12)) + 2 * CARD_PADDING - 2,
  };
}

export interface CardOptions {
  vertical: boolean;
  mirrored: boolean;
  /** The first column that is drawn. */
  first: number;
  /** Pixels between the two outermost middles. */
  span: number;
  /** Pixels between the cards of two levels, and between those of a stack. */
  levelGap: number;
  stackGap: number;
  /** How far before a card its link turns. */
  elbow: number;
  cardOf(node: LayoutNode<Knot>): Card;
  stackOf(node: LayoutNode<Knot>): Stack<Knot> | undefined;
}

/** Pixels kept free around the cards. The count on a collapsed one hangs over its edge. */
const MARGIN = 14;
/** Pixels between a stack and the line that runs along it. */
export const SPINE_GAP = 8;

/** The cards of a tidy tree, in pixels of their own. The cards of a level line up on the parents' side. */
export class CardSheet {
  readonly size: Size;
  /** Where each column starts, in the direction of growth. */
  private readonly edges: number[] = [];
  private readonly flank: number;

  constructor(
    private readonly columns: readonly Spot<Knot>[][],
    private readonly options: CardOptions,
  ) {
    const { vertical, first, span, levelGap, stackGap, cardOf, stackOf } = options;
    const [along, across] = vertical
      ? (["height", "width"] as const)
      : (["width", "height"] as const);
    let [edge, low, high] = [MARGIN, 0, 0];
    columns.forEach((spots, column) => {
      if (column > first)
        edge += spots.every(({ node }) => node.depth < column) ? stackGap : levelGap;
      this.edges[column] = edge;
      if (column < first) return;
      let thickest = 0;
      for (const { node, breadth } of spots) {
        const card = cardOf(node);
        thickest = Math.max(thickest, card[along]);
        low = Math.min(low, breadth * span - card[across] / 2 - (stackOf(node) ? SPINE_GAP : 0));
        high = Math.max(high, breadth * span + card[across] / 2);
      }
      edge += thickest;
    });
    this.flank = MARGIN - low;
    const [length, breadth] = [edge + MARGIN, high - low + 2 * MARGIN];
    this.size = vertical ? { width: breadth, height: length } : { width: length, height: breadth };
  }

  /**
   * Gives each node its geometry. One that has a geometry keeps that object. Cards shrink as the view zooms out,
   * and move apart as it zooms in.
   */
  place(zoom: ZoomTransform, bend: Knot["bend"], isInSight: (point: Point) => boolean): void {
    const { edges, options } = this;
    const { vertical, mirrored, cardOf, stackOf } = options;
    const angle = vertical ? Math.PI / 2 : mirrored ? Math.PI : 0;
    const scale = Math.min(1, zoom.level);
    for (const spot of this.columns.flat()) {
      const { node, column } = spot;
      const card = cardOf(node);
      const at = project(zoom, this.middleOf(spot, card));
      const from = node.parent?.geometry;
      const start = from ? exitOf(from) : at;
      const [along, across] = vertical ? [card.height, card.width] : [card.width, card.height];
      const isStacked = !!stackOf(node);
      // The links of one parent turn on one line, whatever the size and the row of each card.
      const beyondTurn = edges[column]! - edges[node.depth]! + options.elbow + along / 2;
      const knot: Knot = {
        ...DOT,
        ...at,
        width: card.width * scale,
        height: card.height * scale,
        inset: card.inset * scale,
        scale,
        isInSight: isInSight(at),
        angle,
        bend: isStacked ? "elbow" : bend,
        course: vertical ? "vertical" : "horizontal",
        fromX: start.x,
        fromY: start.y,
        elbow: beyondTurn * zoom.level - (along * scale) / 2,
        spine: isStacked ? (across / 2 + SPINE_GAP) * (vertical && mirrored ? scale : -scale) : 0,
      };
      node.geometry = node.geometry ? Object.assign(node.geometry, knot) : knot;
    }
  }

  private middleOf({ column, breadth }: Spot<Knot>, { width, height }: Card): Point {
    const { vertical, mirrored, span } = this.options;
    const [far, side] = [
      this.edges[column]! + (vertical ? height : width) / 2,
      this.flank + breadth * span,
    ];
    const x = vertical ? side : far;
    return { x: mirrored ? this.size.width - x : x, y: vertical ? far : side };
  }
}

/** The point of a node's edge where the links to its children start or, with -1, where its own ends. */
export function exitOf({ x, y, angle, width, height }: Knot, sign = 1): Point {
  return {
    x: x + (sign * Math.cos(angle) * width) / 2,
    y: y + (sign * Math.sin(angle) * height) / 2,
  };
}
