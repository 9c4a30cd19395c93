import { Label, NodeElement, type Color, type Row } from "@ramify/core";
import type { Attributes } from "@ramify/core/internal";
import type { Knot } from "./layout";

/** The circle of one node of a tree. */
export class TreeNode<R extends Row = Row> extends NodeElement<Knot, R> {
  static override readonly typeName: string = "TreeNode";

  /** @internal The label lies beside the circle, and not on it. */
  override get backdrop(): Color {
    return this.series.backdrop;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    if (key !== "tooltipText") return super.derived(key);
    return this.item?.value === undefined ? "{name}" : "{name}: {value}";
  }
}

/** A line in its node's colour. */
abstract class TreeLine<R extends Row = Row> extends NodeElement<Knot, R> {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "fill") return undefined;
    if (key !== "stroke" || !this.item) return super.derived(key);
    return this.series.specified("stroke")
      ? super.derived(key)
      : this.host?.chart.fills.of(this.item);
  }
}

/** The ring around a node that has children. */
export class TreeRing<R extends Row = Row> extends TreeLine<R> {
  static override readonly typeName: string = "TreeRing";

  /** @internal A node's colour from the data or the series is the ring's line, not its inside. */
  override assigned(key: string): unknown {
    return key === "fill" ? this.select(key, this.basis?.offered(key)) : super.assigned(key);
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
export class TreeLabel extends Label {
  /** @internal */
  protected override derived(key: string): unknown {
    return key === "stroke" ? this.surfaceColor : super.derived(key);
  }
}
