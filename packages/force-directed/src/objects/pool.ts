import type { DataItem, Sprite } from "@ramify/core";

/** A series' elements of one kind. It makes them on demand, and keeps them through new data. */
export class Pool<Item extends DataItem, Element extends Sprite> {
  readonly elements = new Map<Item, Element>();

  constructor(
    /** Makes an element that the pool does not keep. */
    readonly make: (item: Item) => Element,
    /** Hears of each that it does keep. */
    private readonly added?: (element: Element) => void,
  ) {}

  readonly of = (item: Item): Element => {
    let element = this.elements.get(item);
    if (element) return element;
    this.elements.set(item, (element = this.make(item)));
    this.added?.(element);
    return element;
  };

  /** Hands the elements to the items of a new model, and disposes those that have none. */
  carryOver(match: (item: Item) => DataItem | undefined): void {
    const before = [...this.elements];
    this.elements.clear();
    for (const [old, element] of before) {
      const item = match(old) as Item | undefined;
      if (!item || this.elements.has(item)) element.dispose();
      else this.elements.set((element.item = item), element);
    }
  }
}
