import { type DataItem, NodeElement, type Color, type Row, type Sprite } from "@ramify/core";
import { NodeLabel, siblingValue, type Attributes } from "@ramify/core/internal";
import type { Knot } from "./layout";
import { haloOf, isCard, lineInk, LINK, outlineInk, RING } from "./looks";
import { editorialTooltip, hasAmount } from "./tooltip";

const knotOf = (node: Sprite | undefined): Knot | undefined =>
  node instanceof TreeNode ? node.currentPlace?.geometry : undefined;

/** The circle or the card of one node of a tree. */
export class TreeNode<R extends Row = Row> extends NodeElement<Knot, R> {
  static override readonly typeName: string = "TreeNode";

  /** @internal */
  override specifiedValue(key: string): unknown {
    const value = super.specifiedValue(key);
    const isEditorial = key === "tooltipText" && value === editorialTooltip();
    return isEditorial ? editorialTooltip(this.item) : value;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "tooltipText")
      return this.item && hasAmount(this.item) ? "{name}: {value}" : "{name}";
    const isOutline = key === "stroke" && this.item && !this.ownerSeries.specifiedValue(key);
    return isOutline
      ? outlineInk(knotOf(this), () => this.fill, this.surfaceColor)
      : super.derived(key);
  }

  /** @internal The label lies on a card, but beside a circle. */
  override get backdropColor(): Color {
    return isCard(knotOf(this)) ? super.backdropColor : this.ownerSeries.backdropColor;
  }
}

/** A line in its node's colour. */
abstract class TreeLine<R extends Row = Row> extends NodeElement<Knot, R> {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "fill") return undefined;
    const { item } = this;
    if (key !== "stroke" || !item || this.ownerSeries.specifiedValue(key))
      return super.derived(key);
    return lineInk(
      this.currentPlace?.geometry,
      this.elementHost?.fills.of(item),
      this.solidSurface,
    );
  }
}

/** The ring around a node that has children. */
export class TreeRing<R extends Row = Row> extends TreeLine<R> {
  static override readonly typeName: string = "TreeRing";

  /** @internal A node's colour from the data or the series is the ring's line, not its inside. */
  override assignedValue(key: string, item?: DataItem): unknown {
    return key === "fill"
      ? siblingValue(this, key, this.basis?.offeredValue(key), item)
      : super.assignedValue(key, item);
  }

  /** @internal */
  override get kindClass(): string {
    return RING.className;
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
    return LINK.className;
  }
}

/** A label with a halo, which keeps it readable over the links. */
export class TreeLabel extends NodeLabel {
  static override readonly typeName: string = "TreeLabel";

  /** @internal */
  protected override derived(key: string): unknown {
    return (
      (key === "stroke" && haloOf(knotOf(this.outer), this.surfaceColor)) || super.derived(key)
    );
  }
}
