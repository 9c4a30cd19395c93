import { type DataItem, NodeElement, type Color, type Row, type Sprite } from "@ramify/core";
import { neutralOn, NodeLabel, type Attributes } from "@ramify/core/internal";
import type { Knot } from "./layout";

const isCard = (node: Sprite | undefined): boolean =>
  node instanceof TreeNode && !!node.currentPlace?.geometry.width;

/** The circle or the card of one node of a tree. */
export class TreeNode<R extends Row = Row> extends NodeElement<Knot, R> {
  static override readonly typeName: string = "TreeNode";

  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "stroke" && isCard(this) && !this.ownerSeries.specifiedValue(key)) return this.fill;
    if (key !== "tooltipText") return super.derived(key);
    return this.item?.value === undefined ? "{name}" : "{name}: {value}";
  }

  /** @internal The label lies on a card, but beside a circle. */
  override get backdropColor(): Color {
    return isCard(this) ? super.backdropColor : this.ownerSeries.backdropColor;
  }
}

/** A line in its node's colour. */
abstract class TreeLine<R extends Row = Row> extends NodeElement<Knot, R> {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "fill") return undefined;
    if (key !== "stroke" || !this.item) return super.derived(key);
    // The links of cards share stretches, where several colours would mix.
    if (this.currentPlace?.geometry.width && !this.ownerSeries.specifiedValue(key))
      return neutralOn(this.solidSurface, 0.7);
    return this.ownerSeries.specifiedValue("stroke")
      ? super.derived(key)
      : this.elementHost?.fills.of(this.item);
  }
}

/** The ring around a node that has children. */
export class TreeRing<R extends Row = Row> extends TreeLine<R> {
  static override readonly typeName: string = "TreeRing";

  /** @internal A node's colour from the data or the series is the ring's line, not its inside. */
  override assignedValue(key: string, item?: DataItem): unknown {
    return key === "fill"
      ? this.siblingValue(key, this.basis?.offeredValue(key), item)
      : super.assignedValue(key, item);
  }

  /** @internal */
  override get kindClass(): string {
    return "ramify-ring";
  }
}

/** The line from a parent to one child, which is its `dataItem`. */
export class TreeLink<R extends Row = Row> extends TreeLine<R> {
  static override readonly typeName: string = "TreeLink";

  /** @internal */
  override paintAttributes(): Attributes {
    return { ...super.paintAttributes(), fill: "none" };
  }

  /** @internal */
  override get kindClass(): string {
    return "ramify-link";
  }
}

/** A label with a halo, which keeps it readable over the links. */
export class TreeLabel extends NodeLabel {
  static override readonly typeName: string = "TreeLabel";

  /** @internal */
  protected override derived(key: string): unknown {
    return key === "stroke" && !isCard(this.outer) ? this.surfaceColor : super.derived(key);
  }
}
