import type { Point } from "../../base/geometry/box";
import { PlainMark, type Attributes, type Mark } from "../../output/marks/mark";
import type { Sprite } from "../../objects/sprites/sprite";
import { differs } from "../../objects/styles/template-style";
import { batchesOf, type Batch, type Join } from "./batches";

/** An item's own mark, and its height among the others. */
export interface Drawn {
  mark: Mark | undefined;
  zIndex?: number;
}

/** What a layer asks of its chart. An item is plain unless its own element has been changed. */
export interface LayerSource<Item> {
  /** How a plain item shares a path, if it is to. */
  joinOf(item: Item): Join<Item> | undefined;
  /** Draws an item that shares no path. */
  drawAlone(item: Item): Drawn;
  /** The item's element, if it has one. */
  peek(item: Item): Sprite | undefined;
  /** The item's element, made if need be. */
  elementOf(item: Item): Sprite;
  /** What an item's path goes by from one picture to the next. */
  keyOf(item: Item): unknown;
  /** Which of the items of a path is at a point of the SVG. Without it, such a path has no target. */
  pick?(items: readonly Item[], point: Point): Item;
}

/** A batch, and its mark unless that is stale. */
type Path<Item> = Batch<Item> & { mark?: Mark };

/** Draws an item as a path with some attributes or, if it has none, by its element. */
export function pathOrElement<Element extends Sprite>(
  attrs: Attributes | undefined,
  elementOf: () => Element,
  draw: (element: Element) => Mark | undefined,
): Drawn {
  if (attrs) return { mark: new PlainMark({ tag: "path", attrs }, elementOf) };
  const element = elementOf();
  return { mark: draw(element), zIndex: element.zIndex };
}

/**
 * Draws items that have one style and one layout. A plain item needs no sprite: it is a path of its
 * own, or shares one with others of its paint. One is lifted out of that while it differs from them.
 */
export class ElementLayer<Item> {
  /** The items that have a path of their own, each as last drawn, unless it has moved since. */
  private readonly alone = new Map<Item, Drawn | undefined>();
  private readonly batches: Path<Item>[];
  /** The items that are out of their paths for now. */
  private readonly lifted = new Map<Item, Path<Item>[]>();

  constructor(
    items: readonly Item[],
    private readonly source: LayerSource<Item>,
  ) {
    const joined: Item[] = [];
    const joins: Join<Item>[] = [];
    items.forEach((item) => {
      const join = differs(source.peek(item)) ? undefined : source.joinOf(item);
      if (join) {
        joined.push(item);
        joins.push(join);
      } else this.alone.set(item, undefined);
    });
    this.batches = batchesOf(joined, joins);
  }

  /** The items that have a path of their own. */
  get singles(): Item[] {
    return [...this.alone.keys()];
  }

  /** Notes that an item's element changed. Says whether that changed a shared path. */
  refresh(item: Item): boolean {
    const isDifferent = differs(this.source.peek(item));
    if (isDifferent === this.alone.has(item)) return false;
    const paths = isDifferent
      ? this.batches.filter(({ items }) => items.includes(item))
      : this.lifted.get(item);
    if (!paths?.length) return false;
    for (const path of paths) path.mark = undefined;
    if (isDifferent) {
      this.lifted.set(item, paths);
      this.alone.set(item, undefined);
    } else {
      this.lifted.delete(item);
      this.alone.delete(item);
    }
    return true;
  }

  /** Notes that the items with a path of their own have moved. */
  moved(): void {
    for (const item of this.alone.keys()) {
      this.alone.set(item, undefined);
      this.source.peek(item)?.forgetDrawing();
    }
  }

  /** The paths that items share. */
  drawJoined(): Mark[] {
    return this.batches.map((batch, key) => (batch.mark ??= this.drawBatch(batch, key)));
  }

  /** The paths of single items, with the lowest `zIndex` first. */
  drawSingles(): Mark[] {
    const { source } = this;
    const drawn: Drawn[] = [];
    for (const [item, known] of this.alone) {
      // An element knows for itself whether its mark is stale.
      const now = (!source.peek(item) && known) || source.drawAlone(item);
      if (now !== known) this.alone.set(item, now);
      if (!now.mark) continue;
      now.mark.key = source.keyOf(item);
      drawn.push(now);
    }
    if (drawn.some(({ zIndex }) => zIndex)) drawn.sort((a, b) => (a.zIndex ?? 0) - (b.zIndex ?? 0));
    return drawn.map(({ mark }) => mark!);
  }

  private drawBatch({ join, items }: Batch<Item>, key: number): Mark {
    const { source, lifted } = this;
    const attrs = join.draw(lifted.size ? items.filter((item) => !lifted.has(item)) : items);
    const target = source.pick && ((point: Point) => source.elementOf(source.pick!(items, point)));
    return { tag: "path", attrs, key, target };
  }
}
