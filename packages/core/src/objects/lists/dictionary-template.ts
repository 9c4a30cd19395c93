import { configEntries } from "../entity/config";
import type { ConfigPath } from "../entity/configurable";
import { Entity } from "../entity/entity";

/** Objects by key that all delegate to one `template`. */
export class DictionaryTemplate<T extends Entity> extends Entity implements Iterable<[string, T]> {
  static override readonly typeName: string = "DictionaryTemplate";

  private readonly entries = new Map<string, T>();

  constructor(
    /** Its settings reach every entry. An entry's own settings override them. */
    readonly template: T,
  ) {
    super();
    template.isModel = true;
    template.owner = this;
  }

  /** The entry for a key, made from the template if there is none yet. */
  create(key: string | number): T {
    // A new entry has no settings of its own, so it changes nothing that is drawn.
    return this.getKey(key) ?? this.adopt(key, this.template.instantiate());
  }

  getKey(key: string | number): T | undefined {
    return this.entries.get(`${key}`);
  }

  /** Stores the caller's own instance under a key, and returns it. */
  setKey(key: string | number, entry: T): T {
    this.adopt(key, entry).setBasis(this.template);
    this.invalidate("layout");
    return entry;
  }

  [Symbol.iterator](): Iterator<[string, T]> {
    return this.entries[Symbol.iterator]();
  }

  override dispose(): void {
    for (const entry of this.entries.values()) entry.dispose();
    super.dispose();
  }

  /** @internal */
  override instantiate(): this {
    const copy = new (this.constructor as new (template: T) => this)(this.template.instantiate());
    copy.setBasis(this);
    return copy;
  }

  private adopt(key: string | number, entry: T): T {
    entry.owner = this;
    this.entries.set(`${key}`, entry);
    return entry;
  }

  /** @internal */
  override setBasis(basis: DictionaryTemplate<Entity> | undefined): void {
    super.setBasis(basis);
    this.template.setBasis(basis?.template);
    for (const [key, model] of basis ?? []) this.create(key).setBasis(model);
  }

  /** @internal */
  override applyConfig(config: unknown, path: ConfigPath): void {
    for (const [key, entry] of configEntries(this, config, path)) {
      if (entry instanceof Entity) this.setKey(key, entry as T);
      else
        (key === "template" ? this.template : this.create(key)).applyConfig(entry, [...path, key]);
    }
  }
}
