import type { Registration } from "../settings/adapters/registration";
import type { Color } from "../base/color/color";
import { part } from "../settings/entity/property";
import { LegendSettings } from "./legend/legend-settings";
import { Container } from "../scene/sprites/container";
import type { Sprite } from "../scene/sprites/sprite";
import { fillOver } from "../scene/sprites/paint-attributes";

/** The sprite of one data item. Heat rules and the `color` field reach it. */
export class DataElement extends Container {
  static override readonly typeName: string = "DataElement";

  /** How a legend shows this node. */
  @part(() => new LegendSettings()) declare legendSettings: LegendSettings;

  /** @internal The sprite whose paint the shape takes. */
  get painter(): Sprite {
    return this;
  }

  /** @internal The shape's path data in the plot's pixels, for the focus ring. Default: its box. */
  get outline(): string | undefined {
    return undefined;
  }

  /** @internal */
  override get backdrop(): Color {
    return fillOver(this, super.backdrop);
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

/** A node's callbacks. Those of its series for `fill` and `stroke` run for each node, before its own. */
export function withSeriesPaint(
  own: readonly Registration[],
  series: Sprite | undefined,
): readonly Registration[] {
  const shared = series?.callbacks();
  return shared?.length
    ? [...shared.filter(({ key }) => key === "fill" || key === "stroke"), ...own]
    : own;
}
