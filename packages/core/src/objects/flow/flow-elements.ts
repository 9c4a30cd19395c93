import { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";
import { ElementPool } from "./element-pool";
import type { FlowLinkElement } from "./flow-link-element";
import { restingFill, type FlowNodeElement } from "./flow-node-element";
import type { FlowPicture } from "../../draw/flow/flow-picture";
import type { Paint } from "../sprites/paint";
import type { Sprite } from "../sprites/sprite";
import type { FlowPlotter } from "./flow-plotter";
import { StandIn } from "../legacy/stand-in";

/** The elements of a flow's nodes and links, and the picture that they were last drawn in. */
export class FlowElements<
  Node extends FlowNodeElement = FlowNodeElement,
  Link extends FlowLinkElement = FlowLinkElement,
> {
  readonly nodes: ElementPool<FlowNode, Node>;
  readonly links: ElementPool<FlowLink, Link>;
  /** Measures and draws the nodes and their names, with or without elements. */
  readonly anyNode: StandIn<FlowNode, Node>;
  picture?: FlowPicture;

  constructor(private readonly plotter: FlowPlotter) {
    const make = (list: "nodes" | "links", item: FlowNode | FlowLink): unknown => {
      const element = Object.assign(plotter.chart[list].make(plotter.plot), { item });
      element.elementHost = plotter;
      return element;
    };
    const nodes = (this.nodes = new ElementPool<FlowNode, Node>(
      (item) => make("nodes", item) as Node,
      (item) => this.freshPicture?.adopt(item),
    ));
    this.anyNode = new StandIn({
      peek: (item) => nodes.peek(item),
      of: (item) => nodes.of(item),
      make: nodes.make,
      partsOf: (node) => node.drawnParts,
      heatedKeys: () => plotter.chart.modeler.heatedKeys,
      styledAt: () => plotter.plot.styledAt,
    });
    this.links = new ElementPool((item) => make("links", item) as Link);
  }

  /** The picture, unless a setting has changed since it was made. */
  get freshPicture(): FlowPicture | undefined {
    const { picture } = this;
    return picture?.styledAt === this.plotter.plot.styledAt ? picture : undefined;
  }

  of(item: FlowNode | FlowLink): Node | Link {
    return item instanceof FlowNode ? this.nodes.of(item) : this.links.of(item);
  }

  /** A node's fill at rest. */
  paintOf(node: FlowNode): Paint | undefined {
    return this.freshPicture?.paintOf(node) ?? this.anyNode.read(node, restingFill);
  }

  /** Notes that a sprite in the plot changed. */
  touched(source: Sprite): void {
    let sprite: Sprite | undefined = source;
    while (sprite && sprite.outer !== this.plotter.plot) sprite = sprite.outer;
    const item = sprite?.item;
    if (item instanceof FlowNode || item instanceof FlowLink) this.picture?.touch(item);
  }

  /** Notes that there is a new layout. */
  rearranged(): void {
    this.nodes.forget();
    this.links.forget();
    this.picture = undefined;
  }

  /** Hands the elements to the items of a new model, or with none disposes them. */
  carryOver(model: FlowModel | undefined): void {
    this.nodes.carryOver(model);
    this.links.carryOver(model);
    this.anyNode.reset();
    this.picture = undefined;
  }
}
