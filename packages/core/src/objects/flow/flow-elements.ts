import type { Size } from "../../base/geometry/box";
import type { OwnItems } from "../../draw/flow/flow-style";
import type { LinkRoom } from "../../draw/flow/link-labels";
import type { FlowItem, PlacedFlow } from "../../draw/flow/placed-flow";
import type { Drawn } from "../../draw/layers/element-layer";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import type { FlowKinds } from "../../pipeline/flow/flow-type";
import type { Pipeline } from "../../pipeline/pipeline";
import type { ListTemplate } from "../lists/list-template";
import type { Sprite } from "../sprites/sprite";
import type { ElementHost } from "./element-host";
import type { FlowLinkElement } from "./flow-link-element";
import type { FlowNodeElement } from "./flow-node-element";

/** The chart whose elements are meant. */
export interface FlowSite {
  readonly pipeline: Pipeline<FlowKinds>;
  readonly plotArea: Sprite;
  readonly nodes: ListTemplate<FlowNodeElement>;
  readonly links: ListTemplate<FlowLinkElement>;
}

type ElementOf<Item> = Item extends FlowNode ? FlowNodeElement : FlowLinkElement;

/** The elements of a flow's nodes and links. Each is made on demand, and follows its item to new data. */
export class FlowElements implements OwnItems, ElementHost {
  placed: PlacedFlow | undefined;
  hovered: FlowItem | undefined;

  private kept = new Map<FlowItem, FlowNodeElement | FlowLinkElement>();

  constructor(private readonly chart: FlowSite) {}

  get pipeline(): Pipeline<FlowKinds> {
    return this.chart.pipeline;
  }

  /** The item's element, if it has one. */
  peek<Item extends FlowItem>(item: Item): ElementOf<Item> | undefined {
    return this.kept.get(item) as ElementOf<Item> | undefined;
  }

  of<Item extends FlowItem>(item: Item): ElementOf<Item> {
    const known = this.peek(item);
    if (known) return known;
    const element = this.make(item);
    this.kept.set(item, element);
    const fitted = item instanceof FlowNode && this.pipeline.lastPicture?.fittedName(item);
    if (fitted) (element as FlowNodeElement).nameText.takePlace(fitted);
    return element;
  }

  /** Makes an element that is not kept. */
  make<Item extends FlowItem>(item: Item): ElementOf<Item> {
    const { chart } = this;
    const list = item instanceof FlowNode ? chart.nodes : chart.links;
    const element = list.make(chart.plotArea) as ElementOf<Item>;
    return Object.assign(element, { item, elementHost: this });
  }

  /** Notes that a sprite in the plot changed. */
  touched(source: Sprite): void {
    let sprite: Sprite | undefined = source;
    while (sprite && sprite.outer !== this.chart.plotArea) sprite = sprite.outer;
    const item = sprite?.item as FlowItem | undefined;
    // What an adapter writes to its own target is about to be read with the rest of its look.
    if (!item || this.kept.get(item) !== sprite || source.isAdapting) return;
    if (sprite!.isHover) this.hovered = item;
    else if (this.hovered === item) this.hovered = undefined;
    this.pipeline.refresh(item);
  }

  /** Gives each element its item's match in the new model, and disposes those that have none. */
  carryOver(): void {
    const { kept, pipeline } = this;
    const { model } = pipeline;
    this.kept = new Map();
    this.placed = undefined;
    this.hovered &&= model.match(this.hovered);
    for (const [item, element] of kept) {
      const match = model.match(item);
      if (match) this.kept.set(match, Object.assign(element, { item: match }));
      else element.dispose();
    }
  }

  dispose(): void {
    for (const element of this.kept.values()) element.dispose();
  }

  placeIn(placed: PlacedFlow): void {
    this.placed = placed;
    for (const element of this.kept.values()) element.forgetDrawing();
  }

  draw(item: FlowItem, room: Size): Drawn {
    const element = this.of(item);
    return { mark: element.drawInPlace(room), zIndex: element.zIndex };
  }

  drawContent(link: FlowLink, free: LinkRoom): Drawn {
    const element = this.of(link);
    return { mark: element.drawChildren(free), zIndex: element.zIndex };
  }
}
