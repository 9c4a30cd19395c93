import { asLink } from "../../draw/item-link";
import type { Color } from "../../base/color/color";
import { dataColorOf, type DataItem } from "../../model/rows/data-item";
import type { Mark } from "../../output/marks/mark";
import { keeperOf } from "./item-sprites";
import { part } from "../entity/property";
import { LegendSettings } from "../legend/legend-settings";
import { Container } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { fillOver } from "../sprites/paint-attributes";

/** The sprite of one data item. Heat rules and the `color` field reach it. */
export class DataElement extends Container {
  static override readonly typeName: string = "DataElement";

  /** How a legend shows this node. */
  @part(() => new LegendSettings()) declare legendSettings: LegendSettings;

  protected override finish(mark: Mark | undefined): Mark | undefined {
    return asLink(super.finish(mark), this.item);
  }

  /** @internal */
  override valueFromData(key: string, item: DataItem): unknown {
    if (!this.item) return undefined;
    return (
      this.coerceValue(key, keeperOf(item)?.heatValue(item, key)) ??
      (key === "fill" ? dataColorOf(item) : undefined)
    );
  }

  /** @internal The sprite whose paint the shape takes. */
  get paintSource(): Sprite {
    return this;
  }

  /** @internal The shape's path data in the plot's pixels, for the focus ring. Default: its box. */
  get outlinePath(): string | undefined {
    return undefined;
  }

  /** @internal */
  override get backdropColor(): Color {
    return fillOver(this, super.backdropColor);
  }
}
