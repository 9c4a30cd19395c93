import {
  configEntries,
  construct,
  isEntity,
  refuse,
  typeIn,
  type ConfigPath,
} from "../entity/config";
import { Entity } from "../entity/entity";
import type { List } from "./list";
import type { ListTemplate } from "./list-template";
import { isObject } from "../../base/faults/wording";
import { Assembly } from "../entity/assembly";

/** A list is put together from its entries. */
export class ListAssembly extends Assembly {
  declare readonly entity: List<unknown>;

  /** What an entry of a config has to be, and the class that one with no `type` gets. */
  entryType?: { base: abstract new () => object; implied?: string };

  /** The entries that are not its template's. */
  readonly own: unknown[] = [];

  override get isCustomized(): boolean {
    return this.own.length > 0;
  }

  override copyFrom(source: List<unknown>): void {
    const { entity } = this;
    super.copyFrom(source);
    entity.isModel = source.isModel;
    entity.clear();
    for (const entry of source.assembly.own) entity.push(isEntity(entry) ? entry.clone() : entry);
  }

  /** Appends an object for each entry of a config. */
  override applyConfig(config: unknown, path: ConfigPath): void {
    [config].flat().forEach((entry, index) => this.configureEntry(entry, index, [...path, index]));
  }

  protected configureEntry(config: unknown, _index: number, path: ConfigPath): void {
    const { entity } = this;
    const type = typeIn(config) ?? this.entryType?.implied;
    if (!isEntity(config) && (!isObject(config) || type == null)) {
      return refuse(entity, config, path, 'an object with a "type"');
    }
    const entry = isEntity(config) ? config : construct(entity, type, path);
    if (!(entry instanceof (this.entryType?.base ?? Entity))) {
      return refuse(entity, type, [...path, "type"], "a class that belongs in this list");
    }
    entity.push(entry);
    if (entry !== config) entry.assembly.applyConfig(config, path);
  }
}

/** The same for a list whose template is configured and copied with it. */
export class TemplateAssembly extends ListAssembly {
  declare readonly entity: ListTemplate<Entity>;

  override link(basis: Entity | undefined): void {
    const { entity } = this;
    super.link(basis);
    if (entity.template.owner === entity)
      entity.template.assembly.link((basis as ListTemplate<Entity> | undefined)?.template);
  }

  override copyFrom(source: ListTemplate<Entity>): void {
    this.entity.template.assembly.copyFrom(source.template);
    super.copyFrom(source);
  }

  /** An object configures the template, and an array appends elements. */
  override applyConfig(config: unknown, path: ConfigPath): void {
    const { entity } = this;
    if (Array.isArray(config)) return super.applyConfig(config, path);
    const { template, ...direct } = Object.fromEntries(configEntries(entity, config, path));
    if (template) entity.template.assembly.applyConfig(template, [...path, "template"]);
    entity.template.assembly.applyConfig(direct, path);
  }

  protected override configureEntry(config: unknown, index: number, path: ConfigPath): void {
    if (typeIn(config) || isEntity(config)) super.configureEntry(config, index, path);
    else this.entity.create().assembly.applyConfig(config, path);
  }
}
