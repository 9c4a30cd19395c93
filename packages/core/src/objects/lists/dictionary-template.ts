import { configEntries, isEntity, type ConfigPath } from "../entity/config";
import { Entity } from "../entity/entity";

class DictionaryAssembly extends Assembly {
  declare readonly entity: DictionaryTemplate<Entity>;

  override link(basis: DictionaryTemplate<Entity> | undefined): void {
    super.link(basis);
    this.entity.template.assembly.link(basis?.template);
    for (const [key, model] of basis ?? []) this.entity.create(key).assembly.link(model);
  }

  override copyFrom(source: DictionaryTemplate<Entity>): void {
    this.entity.template.assembly.copyFrom(source.template);
    for (const [key, entry] of source) this.entity.create(key).assembly.copyFrom(entry);
  }

  override applyConfig(config: unknown, path: ConfigPath): void {
    const { entity } = this;
    for (const [key, entry] of configEntries(entity, config, path)) {
      if (isEntity(entry)) entity.setKey(key, entry);
      else
        (key === "template" ? entity.template : entity.create(key)).assembly.applyConfig(entry, [
          ...path,
          key,
        ]);
    }
  }
}

import { collaborators } from "../entity/collaborators";
import { Assembly } from "../entity/assembly";

/** Objects by key that all delegate to one `template`. */
@collaborators({ assembly: DictionaryAssembly })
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
    this.adopt(key, entry).assembly.link(this.template);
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
    copy.assembly.link(this);
    return copy;
  }

  private adopt(key: string | number, entry: T): T {
    entry.owner = this;
    this.entries.set(`${key}`, entry);
    return entry;
  }
}
