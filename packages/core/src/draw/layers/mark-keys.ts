/**
 * What the marks of items go by. A key follows its item to new data, so that its SVG element stays,
 * whether or not the item has a sprite.
 */
export class MarkKeys<Item> {
  private keys = new Map<Item, number>();
  private count = 0;

  of(item: Item): number {
    let key = this.keys.get(item);
    // Positions, by which marks with no key go, are never negative.
    if (!key) this.keys.set(item, (key = --this.count));
    return key;
  }

  carryOver(match: (item: Item) => Item | undefined): void {
    const old = this.keys;
    this.keys = new Map();
    for (const [item, key] of old) {
      const current = match(item);
      if (current) this.keys.set(current, key);
    }
  }
}
