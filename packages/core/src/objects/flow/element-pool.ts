import { MarkKeys } from "../../draw/layers/mark-keys";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";
import type { Sprite } from "../sprites/sprite";

/** The elements of one kind of item. Each is made on demand, and follows its item to new data. */
export class ElementPool<Item extends FlowNode | FlowLink, Element extends Sprite> {
  readonly keys = new MarkKeys<Item>();
  private elements = new Map<Item, Element>();

  constructor(
    /** Makes an element that the pool does not keep. */
    readonly make: (item: Item) => Element,
    /** Hears of each element that the pool comes to keep. */
    private readonly added?: (item: Item) => void,
  ) {}

  /** The item's element, if it has one. */
  peek(item: Item): Element | undefined {
    return this.elements.get(item);
  }

  of(item: Item): Element {
    if (!this.elements.has(item)) {
      this.elements.set(item, this.make(item));
      this.added?.(item);
    }
    return this.elements.get(item)!;
  }

  /** Notes that every element has moved. */
  forget(): void {
    for (const element of this.elements.values()) element.forgetDrawing();
  }

  /** Gives each element its item's match in a model, and disposes those that have none. */
  carryOver(model: FlowModel | undefined): void {
    this.keys.carryOver((item) => model?.match(item));
    const old = this.elements;
    this.elements = new Map();
    for (const [item, element] of old) {
      const match = model?.match(item);
      if (match) this.elements.set(match, Object.assign(element, { item: match }));
      else element.dispose();
    }
  }
}
