import type { Point } from "../base/geometry/box";
import { PlainMark, type Attributes, type Mark } from "../output/marks/mark";
import type { Sprite } from "../scene/sprites/sprite";

/** A way for items to share one path. */
export interface Join<Item> {
  /** Items with the same key may share a path. */
  key: unknown;
  /** The attributes of a path that some of them share, its data included. */
  draw(items: readonly Item[]): Attributes;
}

/** What a layer asks of its chart. An item is plain unless its own element has been changed. */
export interface LayerSource<Item> {
  /** How a plain item shares a path, if it is to. */
  joinOf(item: Item): Join<Item> | undefined;
  /** The attributes of a plain item's own path. Without them, it is drawn by its element. */
  attributesOf(item: Item): Attributes | undefined;
  /** The item's element, if it has one. */
  peek(item: Item): Sprite | undefined;
  /** The item's element, made if need be. */
  elementOf(item: Item): Sprite;
  drawElement(element: Sprite): Mark | undefined;
  /** What an item's path goes by from one picture to the next. */
  keyOf(item: Item): unknown;
  /** Which of the items of a path is at a point of the SVG. Without it, such a path has no target. */
  pick?(items: readonly Item[], point: Point): Item;
}

interface Batch<Item> {
  join: Join<Item>;
  items: Item[];
  mark?: Mark;
}

/** Lifting one item out of a path rewrites that path alone, so this bounds the cost of a hover. */
const BATCH_SIZE = 400;

/** Whether an element may look different from a new one of its template. */
export function differs(element: Sprite | undefined): boolean {
  return !!element && (element.resolver.ownStates.length > 0 || element.assembly.isCustomized);
}

/**
 * Draws items that have one style and one layout. A plain item needs no sprite: it is a path of its
 * own, or shares one with others of its paint. One is lifted out of that while it differs from them.
 */
export class ElementLayer<Item> {
  /** The items that have a path of their own, each with its mark while it is plain and has not moved. */
  private readonly alone = new Map<Item, Mark | undefined>();
  private readonly batches: Batch<Item>[] = [];
  private readonly lifted = new Map<Item, Batch<Item>>();

  constructor(
    items: Iterable<Item>,
    private readonly source: LayerSource<Item>,
  ) {
    const filling = new Map<unknown, Batch<Item>>();
    for (const item of items) {
      const join = differs(source.peek(item)) ? undefined : source.joinOf(item);
      if (!join) {
        this.alone.set(item, undefined);
        continue;
      }
      let batch = filling.get(join.key);
      if (!batch || batch.items.length >= BATCH_SIZE) {
        filling.set(join.key, (batch = { join, items: [] }));
        this.batches.push(batch);
      }
      batch.items.push(item);
    }
  }

  /** The items that have a path of their own. */
  get singles(): Item[] {
    return [...this.alone.keys()];
  }

  /** Notes that an item's element changed. Says whether that changed a shared path. */
  refresh(item: Item): boolean {
    const isDifferent = differs(this.source.peek(item));
    if (isDifferent === this.alone.has(item)) return false;
    const batch = isDifferent
      ? this.batches.find(({ items }) => items.includes(item))
      : this.lifted.get(item);
    if (!batch) return false;
    batch.mark = undefined;
    if (isDifferent) {
      this.lifted.set(item, batch);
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
      this.source.peek(item)?.figure.forget();
    }
  }

  /** The paths that items share. */
  drawJoined(): Mark[] {
    return this.batches.map((batch, key) => (batch.mark ??= this.drawBatch(batch, key)));
  }

  /** The paths of single items, with the lowest `zIndex` first. */
  drawSingles(): Mark[] {
    const { source } = this;
    const marks: Mark[] = [];
    const heights = new Map<Mark, number>();
    for (const [item, known] of this.alone) {
      const plain = source.peek(item) ? undefined : (known ?? this.drawPlain(item));
      const element = plain ? undefined : source.elementOf(item);
      const mark = plain ?? source.drawElement(element!);
      if (!mark) continue;
      mark.key = source.keyOf(item);
      marks.push(mark);
      const height = element?.zIndex;
      if (height) heights.set(mark, height);
    }
    return heights.size
      ? marks.sort((a, b) => (heights.get(a) ?? 0) - (heights.get(b) ?? 0))
      : marks;
  }

  private drawPlain(item: Item): Mark | undefined {
    const { source } = this;
    const attrs = source.attributesOf(item);
    const mark = attrs && new PlainMark({ tag: "path", attrs }, () => source.elementOf(item));
    this.alone.set(item, mark);
    return mark;
  }

  private drawBatch({ join, items }: Batch<Item>, key: number): Mark {
    const { source, lifted } = this;
    const attrs = join.draw(lifted.size ? items.filter((item) => !lifted.has(item)) : items);
    const target = source.pick && ((point: Point) => source.elementOf(source.pick!(items, point)));
    return { tag: "path", attrs, key, target };
  }
}
