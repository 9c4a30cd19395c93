import { Color } from "../base/color/color";

/** Gives the value that one key of a style has for an item. A key that is the same for all needs none. */
export type Channel<Item> = (item: Item) => unknown;

interface Branch<Look> {
  next?: Map<unknown, Branch<Look>>;
  look?: Look;
}

/** The looks of one style: plain records for drawing, one for each combination of its channels' values. */
export class Looks<Item, Look> {
  private readonly root: Branch<Look> = {};

  constructor(
    private readonly channels: readonly Channel<Item>[],
    /** Works out the look of the first item that has some combination. */
    private readonly resolve: (item: Item) => Look,
  ) {}

  /** What decides an item's look. `context` is all that does beside the channels. */
  keyOf(item: Item, context: unknown[]): unknown[] {
    for (let i = 0; i < this.channels.length; i++) context.push(this.channels[i]!(item));
    return context;
  }

  get(item: Item, key: readonly unknown[]): Look {
    let branch = this.root;
    for (let i = 0; i < key.length; i++) {
      const step = key[i] instanceof Color ? `${key[i]}` : key[i];
      let next = (branch.next ??= new Map<unknown, Branch<Look>>()).get(step);
      if (!next) branch.next.set(step, (next = {}));
      branch = next;
    }
    if (!("look" in branch)) branch.look = this.resolve(item);
    return branch.look!;
  }
}
