import { configEntries, isEntity, type ConfigPath } from "../entity/config";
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
    this.adopt(key, entry).link(this.template);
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
    copy.link(this);
    return copy;
  }

  /** @internal */
  override link(basis: Entity | undefined): void {
    super.link(basis);
    this.template.link((basis as this | undefined)?.template);
    for (const [key, model] of (basis as this | undefined) ?? []) this.create(key).link(model);
  }

  /** @internal */
  override copyFrom(source: DictionaryTemplate<T>): void {
    this.template.copyFrom(source.template);
    for (const [key, entry] of source) this.create(key).copyFrom(entry);
  }

  /** @internal */
  override applyConfig(config: unknown, path: ConfigPath): void {
    for (const [key, entry] of configEntries(this, config, path)) {
      if (isEntity(entry)) this.setKey(key, entry as T);
      else
        (key === "template" ? this.template : this.create(key)).applyConfig(entry, [...path, key]);
    }
  }

  private adopt(key: string | number, entry: T): T {
    entry.owner = this;
    this.entries.set(`${key}`, entry);
    return entry;
  }
}
