import type { Registration } from "../settings/adapters/registration";
import type { Color } from "../base/color/color";
import { dataColorOf, type DataItem } from "../data/rows/data-item";
import type { Mark } from "../output/marks/mark";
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

  protected override finish(mark: Mark | undefined): Mark | undefined {
    return asLink(super.finish(mark), this.item);
  }

  /** @internal */
  protected override fromData(key: string): unknown {
    const { item } = this;
    if (!item) return undefined;
    return (
      this.coerce(key, item.owner?.heatValue(item, key)) ??
      (key === "fill" ? dataColorOf(item) : undefined)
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

/** An item's mark inside a link, if `dataFields.url` gives it one. The plot stays the only tab stop. */
export function asLink(mark: Mark | undefined, item: DataItem | undefined): Mark | undefined {
  const href = mark && item?.owner?.ledger.urlOf(item);
  if (!href) return mark;
  mark.attrs.cursor = "pointer";
  return { tag: "a", attrs: { href, tabindex: -1 }, children: [mark], key: item };
}

/** What a node's level or series says of a setting that it hands to its nodes. */
export function fromSeries(node: Sprite, series: Sprite, key: string): unknown {
  const isHanded = key === "fill" || key === "tooltipText";
  return isHanded && node.item ? node.select(key, series.configured(key)) : undefined;
}
