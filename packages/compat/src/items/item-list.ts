/** An array that also answers as a list does. */
export class ItemList<T> extends Array<T> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  getIndex(index: number): T | undefined {
    return this[index];
  }

  each(visit: (entry: T, index: number) => void): void {
    this.forEach(visit);
  }

  contains(entry: T): boolean {
    return this.includes(entry);
  }

  iterator(): this {
    return this;
  }

  get last(): T | undefined {
    return this.at(-1);
  }
}

export function itemList<T>(entries: Iterable<T>): ItemList<T> {
  const list = ItemList.from(entries) as ItemList<T>;
  // It hides an array's method of that name, which iteration does not go through.
  return Object.defineProperty(list, "values", { get: () => [...list] });
}
