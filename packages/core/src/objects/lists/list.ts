import { isEntity } from "../entity/config";
import { Entity } from "../entity/entity";
import { ListAssembly } from "./list-assembly";
import { collaborators } from "../entity/collaborators";

/** An ordered list that its owner redraws from. */
@collaborators({ assembly: ListAssembly })
export class List<T> extends Entity implements Iterable<T> {
  static override readonly typeName: string = "List";
  /** @internal */
  declare readonly assembly: ListAssembly;
  protected get own(): T[] {
    return this.assembly.own as T[];
  }

  /** @internal */
  get entries(): readonly T[] {
    return this.own;
  }

  /** @internal The templates' entries, and then this list's own. */
  get allEntries(): readonly T[] {
    return this.basis ? [...(this.basis as List<T>).allEntries, ...this.own] : this.own;
  }

  get length(): number {
    return this.entries.length;
  }

  /** Appends an entry, and returns it. */
  push<Entry extends T>(entry: Entry): Entry {
    this.own.push(entry);
    if (isEntity(entry)) entry.assembly.holder = this;
    this.added(entry);
    this.invalidate("paint");
    return entry;
  }

  getIndex(index: number): T | undefined {
    return this.entries[index];
  }

  indexOf(entry: T): number {
    return this.entries.indexOf(entry);
  }

  /** Takes an entry out of the list, without disposing it. */
  removeValue(entry: T): void {
    const index = this.own.indexOf(entry);
    if (index < 0) return;
    this.own.splice(index, 1);
    this.removed(entry);
    this.invalidate("paint");
  }

  clear(): void {
    for (const entry of this.own.splice(0)) this.removed(entry);
    this.invalidate("paint");
  }

  each(visit: (entry: T, index: number) => void): void {
    [...this.entries].forEach((entry, index) => visit(entry, index));
  }

  [Symbol.iterator](): Iterator<T> {
    return [...this.entries][Symbol.iterator]();
  }

  override dispose(): void {
    for (const entry of this.own.splice(0)) if (isEntity(entry)) entry.dispose();
    super.dispose();
  }

  /** @internal */
  override instantiate(): this {
    const list = Object.assign(super.instantiate(), { isModel: this.isModel });
    list.assembly.entryType = this.assembly.entryType;
    return list;
  }

  protected added(entry: T): void {
    if (isEntity(entry)) entry.assembly.joinAsPart(this);
  }

  protected removed(entry: T): void {
    if (isEntity(entry) && entry.assembly.holder === this)
      entry.owner = entry.assembly.holder = undefined;
  }
}

/** A list that takes instances of `base`. */
export function listOf<T extends object>(base: abstract new () => T, implied?: string): List<T> {
  const list = new List<T>();
  list.assembly.entryType = { base, implied };
  return list;
}
