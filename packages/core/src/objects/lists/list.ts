import { Entity } from "../entity/entity";
import { construct, refuse, typeIn } from "../entity/config";
import type { ConfigPath } from "../entity/configurable";
import { isObject } from "../../base/faults/wording";

/** An ordered list that its owner redraws from. */
export class List<T> extends Entity implements Iterable<T> {
  static override readonly typeName: string = "List";

  /** @internal What an entry of a config has to be, and the class that one with no `type` gets. */
  entryType?: { base: abstract new () => object; implied?: string };
  /** The entries that are not its template's. */
  protected readonly own: T[] = [];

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
    if (entry instanceof Entity) entry.holdingList = this;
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
    for (const entry of this.own.splice(0)) if (entry instanceof Entity) entry.dispose();
    super.dispose();
  }

  /** @internal */
  override instantiate(): this {
    const list = Object.assign(super.instantiate(), { isModel: this.isModel });
    list.entryType = this.entryType;
    return list;
  }

  /** @internal */
  override get isCustomized(): boolean {
    return this.own.length > 0;
  }

  /** @internal Appends an object for each entry of a config. */
  override applyConfig(config: unknown, path: ConfigPath): void {
    [config].flat().forEach((entry, index) => this.configureEntry(entry, index, [...path, index]));
  }

  /** @internal */
  protected configureEntry(config: unknown, _index: number, path: ConfigPath): void {
    const type = typeIn(config) ?? this.entryType?.implied;
    if (!(config instanceof Entity) && (!isObject(config) || type == null))
      return refuse(this, config, path, 'an object with a "type"');
    const entry = config instanceof Entity ? config : construct(this, type, path);
    if (!(entry instanceof (this.entryType?.base ?? Entity)))
      return refuse(this, type, [...path, "type"], "a class that belongs in this list");
    this.push(entry as T);
    if (entry !== config) entry.applyConfig(config, path);
  }

  protected added(entry: T): void {
    if (entry instanceof Entity) entry.joinAsPart(this);
  }

  protected removed(entry: T): void {
    if (entry instanceof Entity && entry.holdingList === this)
      entry.owner = entry.holdingList = undefined;
  }
}

/** A list that takes instances of `base`. */
export function listOf<T extends object>(base: abstract new () => T, implied?: string): List<T> {
  const list = new List<T>();
  list.entryType = { base, implied };
  return list;
}
