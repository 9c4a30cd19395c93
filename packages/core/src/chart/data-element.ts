import type { Color } from "../color/color";
import { Container } from "../sprites/container";

/** The sprite of one data item. Heat rules and the `color` field reach it. */
export class DataElement extends Container {
  static override readonly typeName: string = "DataElement";

  /** @internal The shape's path data in the plot's pixels, for the focus ring. Default: its box. */
  get outline(): string | undefined {
    return undefined;
  }

  /** @internal */
  override get backdrop(): Color {
    return this.over(super.backdrop);
  }

  /** @internal */
  protected override fromData(key: string): unknown {
    const { item } = this;
    if (!item) return undefined;
    return (
      this.coerce(key, item.owner?.heatValue(item, key)) ??
      (key === "fill" ? item.dataColor : undefined)
    );
  }
}
