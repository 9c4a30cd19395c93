import { Circle, Label, type Color, type DataItem, type Paint, type Sprite } from "@ramify/core";
import { ringAround } from "../draw/bubble";
import { haloOn } from "../draw/styles";
import { itemOf } from "@ramify/core/internal";

/** The node that a circle is part of. */
interface Whole extends Sprite {
  readonly drawnRadius: number;
  readonly isFolded: boolean;
  readonly ownColor: Paint | undefined;
}

const nodeOf = ({ owner }: Circle): Whole => owner as Whole;

/** A circle that works out what its settings leave open. */
class NodeCircle extends Circle {
  /** @internal Whether nothing but the node decides a setting. */
  followsNode(key: string): boolean {
    return (this.givenValue(key) ?? super.derived(key)) === undefined;
  }
}

/** A node's bubble. Heat rules and the `color` field outrank its template, as they do the node's. */
export class Bubble extends NodeCircle {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "radius" && itemOf(this)) return nodeOf(this).drawnRadius;
    return super.derived(key);
  }

  /** @internal */
  override valueFromData(key: string, item: DataItem): unknown {
    return key === "fill" ? nodeOf(this).valueFromData(key, item) : undefined;
  }
}

/** The ring around a node that has children. */
export class Ring extends NodeCircle {
  /** @internal */
  protected override derived(key: string): unknown {
    if (key === "fill") return undefined;
    const passed = super.derived(key);
    if (!itemOf(this) || passed !== undefined) return passed;
    const node = nodeOf(this);
    if (key === "stroke") return node.ownColor;
    if (key !== "radius" && key !== "strokeWidth") return undefined;
    const { radius, width } = ringAround(node.drawnRadius, node.isFolded);
    return key === "radius" ? radius : width;
  }
}

/** A label that lies on the chart's surface, with a halo against the lines under it. */
export class LooseLabel extends Label {
  /** @internal */
  isLoose = true;

  /** @internal */
  override get backdropColor(): Color {
    return (this.isLoose && this.outer?.outer?.backdropColor) || super.backdropColor;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const isHalo = this.isLoose && key.startsWith("stroke") && itemOf(this);
    return isHalo ? haloOn(this.backdropColor)[key] : super.derived(key);
  }
}

/** The text on a bubble, which a theme can tell from other labels by this name. */
export class BubbleLabel extends LooseLabel {
  static override readonly typeName: string = "BubbleLabel";

  /** @internal */
  override isLoose = false;

  /** @internal Reads the label as it is beside its bubble. */
  readBeside<T>(read: (label: Label) => T): T {
    this.isLoose = true;
    try {
      return read(this);
    } finally {
      this.isLoose = false;
    }
  }
}
