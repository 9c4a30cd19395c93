import type { Entity } from "../entity/entity";
import { List } from "./list";
import { collaborators } from "../entity/collaborators";
import { TemplateAssembly } from "./list-assembly";

/** A list whose elements all delegate to one `template`, whenever they were made. */
@collaborators({ assembly: TemplateAssembly })
export class ListTemplate<T extends Entity> extends List<T> {
  static override readonly typeName: string = "ListTemplate";

  /** @internal For a list that a chart fills: gives the elements, making them on demand. */
  supply?: () => readonly T[];

  constructor(
    /** Its settings, states, adapters, handlers and children reach every element. */
    readonly template: T,
  ) {
    super();
    this.assembly.entryType = { base: template.constructor as new () => T };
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
    list.assembly.link(this);
    return list;
  }

  protected override added(element: T): void {
    element.owner = this.owner ?? this;
    if (!element.basis) element.assembly.link(this.template);
  }
}
