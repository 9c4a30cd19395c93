import { Entity } from "../entity/entity";
import { List } from "./list";
import { configEntries, typeIn } from "../entity/config";
import type { ConfigPath } from "../entity/configurable";

/** A list whose elements all delegate to one `template`, whenever they were made. */
export class ListTemplate<T extends Entity> extends List<T> {
  static override readonly typeName: string = "ListTemplate";

  /** @internal For a list that a chart fills: gives the elements, making them on demand. */
  supply?: () => readonly T[];

  constructor(
    /** Its settings, states, adapters, handlers and children reach every element. */
    readonly template: T,
  ) {
    super();
    this.entryType = { base: template.constructor as new () => T };
    template.isModel = true;
    template.owner ??= this;
  }

  /** Appends a new element, and returns it. */
  create(): T {
    return this.push(this.template.instantiate());
  }

  /** @internal */
  override get entries(): readonly T[] {
    return this.supply?.() ?? this.own;
  }

  /** @internal An element that belongs to `owner`, and that the list does not hold. */
  make(owner: Entity): T {
    const element = this.template.instantiate();
    element.owner = owner;
    return element;
  }

  /** @internal */
  override instantiate(): this {
    const list = new (this.constructor as new (template: T) => this)(this.template.instantiate());
    list.setBasis(this);
    return list;
  }

  /** @internal */
  override setBasis(basis: ListTemplate<T> | undefined): void {
    super.setBasis(basis);
    if (this.template.owner === this) this.template.setBasis(basis?.template);
  }

  /** @internal An object configures the template, and an array appends elements. */
  override applyConfig(config: unknown, path: ConfigPath): void {
    if (Array.isArray(config)) return super.applyConfig(config, path);
    const { template, ...direct } = Object.fromEntries(configEntries(this, config, path));
    if (template) this.template.applyConfig(template, [...path, "template"]);
    this.template.applyConfig(direct, path);
  }

  /** @internal */
  protected override configureEntry(config: unknown, index: number, path: ConfigPath): void {
    if (typeIn(config) || config instanceof Entity) super.configureEntry(config, index, path);
    else this.create().applyConfig(config, path);
  }

  protected override added(element: T): void {
    element.owner = this.owner ?? this;
    if (!element.basis) element.setBasis(this.template);
  }
}
