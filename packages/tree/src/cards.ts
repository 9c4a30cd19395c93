import type { Point, Size } from "@ramify/core";
import { project, type ZoomTransform } from "@ramify/core/internal";
import { DOT, type Knot } from "./layout";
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
  /** Pixels between the two outermost middles, and between the cards of two levels. */
  span: number;
  levelGap: number;
  cardOf(spot: Spot<Knot>): Card;
}

/** Pixels kept free around the cards. The count on a collapsed one hangs over its edge. */
const MARGIN = 14;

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
    const { vertical, first, span, levelGap, cardOf } = options;
    const [along, across] = vertical
      ? (["height", "width"] as const)
      : (["width", "height"] as const);
    let [edge, low, high] = [MARGIN, 0, 0];
    columns.forEach((spots, column) => {
      this.edges[column] = edge;
      if (column < first) return;
      let thickest = 0;
      for (const spot of spots) {
        const card = cardOf(spot);
        thickest = Math.max(thickest, card[along]);
        low = Math.min(low, spot.breadth * span - card[across] / 2);
        high = Math.max(high, spot.breadth * span + card[across] / 2);
      }
      edge += thickest + levelGap;
    });
    this.flank = MARGIN - low;
    const [length, breadth] = [edge - levelGap + MARGIN, high - low + 2 * MARGIN];
    this.size = vertical ? { width: breadth, height: length } : { width: length, height: breadth };
  }

  /** Gives each node its geometry. One that has a geometry keeps that object. */
  place(zoom: ZoomTransform, bend: Knot["bend"]): void {
    const { vertical, mirrored, levelGap, cardOf } = this.options;
    const angle = vertical ? Math.PI / 2 : mirrored ? Math.PI : 0;
    for (const spot of this.columns.flat()) {
      const { node, parent } = spot;
      const card = cardOf(spot);
      const at = project(zoom, this.middleOf(spot, card));
      const from = parent?.node.geometry;
      const start = from ? exitOf(from) : at;
      const knot: Knot = {
        ...DOT,
        ...at,
        ...card,
        angle,
        bend,
        course: vertical ? "vertical" : "horizontal",
        fromX: start.x,
        fromY: start.y,
        elbow: levelGap / 2,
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
