import type { Contents } from "../items/contents";

/** Gathers what holds for all periods, so that each is drawn in one order and one set of colours. */
export abstract class Survey<Model extends Contents> {
  private readonly categories = new Set<string>();

  /** Takes in one of `count` periods. */
  add(model: Model, count: number): void {
    for (const name of model.categories?.names ?? []) this.categories.add(name);
    this.gather(model, count);
  }

  /** Tells the items of one period what is usual for them. */
  inform(model: Model): void {
    if (model.categories) model.categories.ofAllPeriods = [...this.categories];
    this.gather(model);
  }

  /** Gives each item its `usual`. With a count of periods, it also adds the item's share to that. */
  protected abstract gather(model: Model, count?: number): void;
}
