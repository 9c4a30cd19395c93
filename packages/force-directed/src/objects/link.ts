import { Sprite, type Box, type Chart, type DataItem, type Label, type Row } from "@ramify/core";
import {
  boxAround,
  createHeatRules,
  kinds,
  part,
  property,
  type Mark,
} from "@ramify/core/internal";
import type { Arrow } from "../draw/link-course";
import type { PlacedLink } from "../draw/placed-link";
import { DEFAULTS } from "../layout/forces";
import type { ForceDirectedLinkItem } from "../model/link-item";
import { ITEM_OPTIONS } from "../pipeline/options";
import type { GraphSite } from "./graph-site";
import type { ForceDirectedNode } from "./node";
import { LooseLabel } from "./node-parts";

/** The line between two nodes of a force-directed chart. */
export class ForceDirectedLink<R extends Row = Row> extends Sprite {
  static override readonly typeName: string = "ForceDirectedLink";

  /** The rest length between the centres, as a multiple of the two radii together. Default 1.5. */
  @property(ITEM_OPTIONS.distance[0], DEFAULTS.distance, "layout") declare distance: number;
  /** How well the link holds its rest length against the other forces. Default 2. */
  @property(...ITEM_OPTIONS.strength) declare strength: number;
  /** Which ends have an arrowhead. With any, each direction between two nodes has its own line. Default `"none"`. */
  @property(...ITEM_OPTIONS.arrow) declare arrow: Arrow;
  /** Text on the middle of the link, where there is room. Default: none. */
  @part(() => new LooseLabel().preset({ fontSize: 10, interactionsEnabled: false }))
  declare readonly label: Label<R>;
  /** On the template: rules that map the links' sizes, or a field, onto a setting such as `strokeWidth`. */
  @part(createHeatRules) declare heatRules: Chart["heatRules"];
  /** `true` gives the link pointer events and its tooltip. Default `false`. */
  @property(kinds.flag, false) declare interactionsEnabled: boolean;
  /** From 0 to 1. Default 0.5. */
  @property(kinds.fraction, 0.5) declare strokeOpacity: number;

  /** @internal */
  declare item: ForceDirectedLinkItem | undefined;

  /** The link. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): ForceDirectedLinkItem<R> {
    return super.dataItem as ForceDirectedLinkItem<R>;
  }

  /** The node that the link starts at: the parent, or the one that named the other. */
  get source(): ForceDirectedNode {
    return this.item?.source.sprite as ForceDirectedNode;
  }

  /** The node that the link leads to. */
  get target(): ForceDirectedNode {
    return this.item?.target.sprite as ForceDirectedNode;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item } = this;
    return key === "stroke" && item ? this.ownerSeries.inkOf(item.source) : super.derived(key);
  }

  /** @internal Whether the line takes the colour of its source. */
  get followsSource(): boolean {
    return this.givenValue("stroke") === undefined;
  }

  /** @internal */
  get ownerSeries(): GraphSite {
    return this.owner as GraphSite;
  }

  protected override measure(): Box {
    return this.lastExtent;
  }

  /** The line's look. It has no path data, which changes in every frame and is added then. */
  protected override paint(): Mark {
    return {
      tag: "path",
      attrs: { class: "ramify-link", ...this.paintAttributes(), fill: "none" },
    };
  }

  /** @internal */
  override valueFromData(key: string, item: DataItem): unknown {
    const { basis } = this;
    return this.item && basis?.hasPart("heatRules")
      ? this.coerceValue(key, (basis as ForceDirectedLink).heatRules.scales.valueFor(item, key))
      : undefined;
  }

  /** @internal Unset on a template, and for a link that does not show. */
  get currentPlace(): PlacedLink | undefined {
    const { item } = this;
    return item && this.ownerSeries.pipeline.lastLayout?.links.get(item);
  }

  /** @internal */
  override get lastExtent(): Box {
    return boxAround(this.currentPlace?.points ?? []);
  }
}
