import type { DataItem } from "../../model/rows/data-item";
import { Looks, type Channel } from "../../style/looks";
import type { Sprite } from "../sprites/sprite";
import { siblingValue, type Constants } from "../sprites/sprite-values";
import { adaptedKeys, ANY, boundKeys, constantsOf, isSeen } from "./varying-keys";

/** The settings that a look holds. An adapter of any other may do what only a sprite can draw. */
const IN_A_LOOK =
  /^(fill(Opacity)?|stroke.*|opacity|font.*|text(Align|Decoration)?|wrap|truncate|hideOversized|v?align|rotation|d[xy]|cornerRadius.*|className|cursor|visible|disabled|interactionsEnabled)$/;

/** The elements of one template. An element is an item's handle: what its adapters get as their target. */
export interface Template<Item, Element, Look> {
  /** Makes an item's element, which nothing keeps. */
  make(item: Item): Element;
  /** The item's element for as long as it is being drawn, so that what an adapter writes to it counts. */
  handleOf(item: Item): Element;
  /** An element, and those of its parts that its look is read from. */
  partsOf(element: Element): readonly Sprite[];
  lookOf(element: Element): Look;
  /** The settings of an element that heat rules give. */
  heated?: readonly string[];
  /** A setting of the element that the caller reads itself, and so keeps from multiplying the looks. */
  apart?: string;
}

/** Whether an element may look different from a new one of its template. */
export function differs(element: Sprite | undefined): boolean {
  return !!element && (element.ownStates.length > 0 || element.isCustomized);
}

/**
 * A template resolved into constants and channels. An adapter, a binding, an array of colours or a heat rule
 * makes its own key a function of the item, and no other. A style is good until a setting changes.
 */
export class TemplateStyle<Item extends DataItem, Element extends Sprite, Look> {
  /** Whether an adapter has a say, so that each item needs a handle. */
  readonly isScripted: boolean;
  /** Whether one has a say in something that no look holds, so that each item is drawn by its element. */
  readonly needsElements: boolean;
  /** The settings that can differ by item, and those of them that do so by more than a heat rule. */
  private readonly keys = new Set<string>();
  private readonly bound = new Set<string>();
  private readonly channels: Channel<Item>[] = [];
  private readonly looks = new Looks(this.channels, (item: Item) => this.resolve(item));
  /** For each part, the values that all items share, as far as they have been read. */
  private readonly constants?: Constants[];

  constructor(
    /** An element of the template, to ask what it binds and adapts. */
    readonly sample: Element,
    private readonly template: Template<Item, Element, Look>,
  ) {
    const { heated = [], apart } = template;
    const parts = template.partsOf(sample);
    const adapted = parts.map(adaptedKeys);
    this.isScripted = adapted.some((keys) => keys.length);
    this.needsElements = adapted.flat().some((key) => !IN_A_LOOK.test(key));
    parts.forEach((part, index) => {
      if (parts.indexOf(part) < index) return;
      const bound = [...adapted[index]!, ...boundKeys(part)];
      for (const key of bound) this.bound.add(key);
      for (const key of new Set([...bound.filter(isSeen), ...(part.item ? heated : [])])) {
        this.keys.add(key);
        if ((key === apart && !index) || this.needsElements) continue;
        const isAdapted = adapted[index]!.includes(key);
        this.channels.push(isAdapted ? this.adapterChannel(index, key) : dataChannel(part, key));
      }
    });
    this.constants = constantsOf(parts, heated);
  }

  /** Whether a look depends on nothing but its context. */
  get isUniform(): boolean {
    return !this.isScripted && !this.channels.length;
  }

  /** Whether an adapter, a binding or an array has a say in a setting. */
  binds(key: string): boolean {
    return this.bound.has(key) || this.bound.has(ANY);
  }

  /** Whether any of some settings can differ by item. */
  varies(keys: RegExp): boolean {
    return [...this.keys].some((key) => key === ANY || keys.test(key));
  }

  /** An item's look. `context` is all else that it depends on. */
  look(item: Item, ...context: unknown[]): Look {
    const key = this.looks.keyOf(item, context);
    const handle = this.isScripted ? this.template.handleOf(item) : undefined;
    // What adapters have just written to their target is that item's alone.
    return handle && (this.needsElements || differs(handle))
      ? this.template.lookOf(handle)
      : this.looks.get(item, key);
  }

  private adapterChannel(index: number, key: string): Channel<Item> {
    const { handleOf, partsOf } = this.template;
    return (item) => partsOf(handleOf(item))[index]!.readSetting(key);
  }

  private resolve(item: Item): Look {
    const { template, constants } = this;
    const element = this.isScripted ? template.handleOf(item) : template.make(item);
    const parts = template.partsOf(element);
    parts.forEach((each, index) => (each.sharedConstants = constants?.[index]));
    try {
      return template.lookOf(element);
    } finally {
      for (const part of parts) part.sharedConstants = undefined;
    }
  }
}

/** What rows, heat rules and arrays of colours give a key of the elements that are like `part`. */
function dataChannel(part: Sprite, key: string): Channel<DataItem> {
  const { outer, templateField } = part;
  if (key === ANY) return (item) => item.row?.[templateField!];
  const passed = outer?.specifiedValue(key);
  return (item) => part.assignedValue(key, item) ?? siblingValue(part, key, passed, item);
}
