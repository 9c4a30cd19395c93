import { typeIn } from "../entity/config";
import type { ConfigPath } from "../entity/configurable";
import { RamifyError } from "../../base/faults/ramify-error";
import { quote } from "../../base/faults/wording";
import { List } from "../lists/list";
import { Sprite } from "./sprite";
import { Entity } from "../entity/entity";

/** A container's children: one for each child of its template, and then its own. */
export class ChildList extends List<Sprite> {
  copies = new Map<Sprite, Sprite>();
  /** The copies that this one container has let go of. */
  released?: WeakSet<Sprite>;

  /** @internal */
  override entryType = { base: Sprite };

  /** @internal */
  override get entries(): readonly Sprite[] {
    if (!this.basis) return this.own;
    const copies = new Map<Sprite, Sprite>();
    for (const model of (this.basis as ChildList).entries) {
      copies.set(
        model,
        this.copies.get(model) ?? Object.assign(model.instantiate(), { owner: this }),
      );
    }
    for (const [model, copy] of this.copies) if (!copies.has(model)) this.discard(copy);
    this.copies = copies;
    const kept = [...copies.values()].filter((copy) => !this.released?.has(copy));
    return [...kept, ...this.own];
  }

  override push<Entry extends Sprite>(child: Entry): Entry {
    if (!(child instanceof Sprite)) {
      throw new RamifyError(
        "bad-child",
        `A container's child is ${quote(child)}. Expected a sprite.`,
      );
    }
    for (let each = this.owner; each; each = each.owner) {
      if (each === child)
        throw new RamifyError("bad-child", "A container cannot be put inside itself.");
    }
    child.leaveParent();
    super.push(child).invalidate("paint");
    return child;
  }

  override removeValue(child: Sprite): void {
    if (child.owner !== this || this.own.includes(child)) return super.removeValue(child);
    (this.released ??= new WeakSet()).add(child);
    this.removed(child);
    this.invalidate("paint");
  }

  override clear(): void {
    this.each((child) => this.removeValue(child));
  }

  override dispose(): void {
    for (const copy of this.copies.values()) this.discard(copy);
    super.dispose();
  }

  /** Disposes a copy without telling the container, which may be in the middle of drawing. */
  private discard(copy: Sprite): void {
    if (this.released?.has(copy)) return;
    copy.owner = undefined;
    copy.dispose();
  }

  /** @internal */
  override get isCustomized(): boolean {
    const copies = [...this.copies.values()];
    return super.isCustomized || !!this.released || copies.some((copy) => copy.isCustomized);
  }

  /** @internal An entry with no `type` configures the child that is already at its index. */
  protected override configureEntry(config: unknown, index: number, path: ConfigPath): void {
    const child = typeIn(config) == null && !(config instanceof Entity) && this.getIndex(index);
    if (child) child.applyConfig(config, path);
    else super.configureEntry(config, index, path);
  }
}
