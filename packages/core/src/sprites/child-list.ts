import { isEntity, typeIn, type ConfigPath } from "../entity/config";
import { List } from "../lists/list";
import { Sprite } from "./sprite";

/** A container's children: one for each child of its template, and then its own. */
export class ChildList extends List<Sprite> {
  override entryType = { base: Sprite };
  private copies = new Map<Sprite, Sprite>();

  /** @internal */
  override get entries(): readonly Sprite[] {
    if (!this.basis) return this.own;
    const copies = new Map<Sprite, Sprite>();
    for (const model of (this.basis as ChildList).entries) {
      const copy = this.copies.get(model) ?? model.instantiate();
      copy.owner ??= this;
      copies.set(model, copy);
    }
    for (const [model, copy] of this.copies) if (!copies.has(model)) copy.dispose();
    this.copies = copies;
    return [...[...copies.values()].filter((copy) => !copy.isDisposed()), ...this.own];
  }

  override push<Entry extends Sprite>(child: Entry): Entry {
    child.leaveParent();
    super.push(child).invalidate("paint");
    return child;
  }

  override dispose(): void {
    for (const copy of this.copies.values()) copy.dispose();
    super.dispose();
  }

  /** An entry with no `type` configures the child that is already at its index. */
  protected override configureEntry(config: unknown, index: number, path: ConfigPath): void {
    const child = typeIn(config) == null && !isEntity(config) && this.getIndex(index);
    if (child) child.applyConfig(config, path);
    else super.configureEntry(config, index, path);
  }
}
