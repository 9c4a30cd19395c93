import { configure, type ConfigPath } from "./config";
import { replacePart } from "./replace-part";
import type { Entity } from "./entity";

/** Puts an entity together: its parts, its tie to a template, and what a config or a copy gives it. */
export class Assembly {
  /** The list that this object is in, and leaves when it is disposed. */
  declare holder?: { removeValue(entry: never): void };

  parts?: Map<string, Entity>;
  /** Marks one that serves several owners, and so outlives each. */
  shared?: boolean;

  constructor(readonly entity: Entity) {}

  /** Whether the object differs from a new one of the same template. */
  get isCustomized(): boolean {
    return (
      this.entity.resolver.hasOwn ||
      [...(this.parts?.values() ?? [])].some((part) => part.assembly.isCustomized)
    );
  }

  /** An owned object. It comes into being on first use, and follows the template's. */
  part(key: string): Entity | undefined {
    const { entity } = this;
    const model = entity.basis?.assembly.part(key);
    let part = this.parts?.get(key);
    if (!part) {
      part = model?.instantiate() ?? entity.properties[key]?.part?.make?.();
      if (!part) return undefined;
      part.owner = entity;
      (this.parts ??= new Map()).set(key, part);
    }
    if (model && part.basis !== model) part.assembly.link(model);
    return part;
  }

  /** Whether a part has been touched here or on a template, without making it. */
  hasPart(key: string): boolean {
    return !!(this.parts?.has(key) || this.entity.basis?.assembly.hasPart(key));
  }

  /** One that already serves another owner, such as a formatter, then serves both. */
  joinAsPart(owner: Entity): void {
    const { entity } = this;
    this.shared ||= !!entity.owner && entity.owner !== owner;
    entity.owner = owner;
  }

  /** Makes an entity the template of this one. */
  link(basis: Entity | undefined): void {
    this.entity.basis = basis;
  }

  /** Takes on another entity's settings, parts, adapters and handlers. */
  copyFrom(source: Entity): void {
    const { entity } = this;
    entity.resolver.copyFrom(source.resolver);
    source.assembly.parts?.forEach((part, key) => {
      // A part that the constructor made is wired into the object, and has to stay.
      const made = this.parts?.get(key);
      if (made?.constructor === part.constructor) made.assembly.copyFrom(part);
      else replacePart(entity, key, part.clone());
    });
    if (source.resolver.ownAdapter) entity.adapter.copyFrom(source.resolver.ownAdapter);
    if (source.hasHandlers) entity.events.copyFrom(source.events);
  }

  applyConfig(config: unknown, path: ConfigPath): void {
    configure(this.entity, config, path);
  }
}
