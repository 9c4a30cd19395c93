import {
  Container,
  type Box,
  type DataItem,
  type Label,
  type ListTemplate,
  type Size,
  type Sprite,
} from "@ramify/core";
import {
  collaborators,
  ContainerFigure,
  group,
  paddingSettings,
  rectangleOutline,
  sameSize,
  type Mark,
  type Stage,
} from "@ramify/core/internal";
import type { LegendFrame } from "../legend-frame";
import type { Marker } from "./marker";

import { legendSetting, type LegendEntry } from "./legend-entry";

/** The room that an item needs, margins included, and the part of it that its value takes. */
export interface Demand extends Size {
  valueWidth: number;
}

/** What items ask of their legend. */
export interface ItemLegend extends LegendFrame {
  readonly itemContainers: ListTemplate<ItemContainer>;
  readonly markers: ListTemplate<Marker>;
  readonly labels: ListTemplate<Label>;
  readonly valueLabels: ListTemplate<Label>;
  readonly useDefaultMarker: boolean;
}

/** Keeps track of which item has the focus. */
export interface FocusKeeper {
  /** The one item that the Tab key reaches. */
  readonly tabStop?: ItemContainer;
  focused(item: ItemContainer): void;
}

/** Keeps a legend's item in step with its source, and fits it to its place in the list. */
export class ItemFigure extends ContainerFigure {
  declare readonly sprite: ItemContainer;

  /** The node that the hover texts read, while there is one. */
  pointed?: DataItem;
  /** The width of a column legend's values. */
  valueWidth = 0;

  legend?: ItemLegend;
  list?: FocusKeeper;
  stretched = 0;
  private demanded?: { at: number; room: Size; demand: Demand };

  get entry(): LegendEntry {
    return this.sprite.item as LegendEntry;
  }

  get copiesLook(): boolean {
    return !this.legend!.useDefaultMarker;
  }

  get inColumn(): boolean {
    return this.legend!.isColumn;
  }

  /** Gives a new item its three parts. */
  assemble(legend: ItemLegend, list: FocusKeeper, entry: LegendEntry): ItemContainer {
    const { sprite } = this;
    [this.legend, this.list] = [legend, list];
    sprite.ownStates = entry.hidden ? ["active"] : [];
    sprite.marker = legend.markers.make(sprite);
    sprite.label = legend.labels.make(sprite);
    sprite.valueLabel = legend.valueLabels.make(sprite);
    return sprite;
  }

  /** Brings the item up to date with its source, while the legend is being drawn. */
  follow(entry: LegendEntry, pointed: DataItem | undefined): void {
    const { sprite } = this;
    if (entry !== sprite.item || pointed !== this.pointed) {
      [sprite.item, this.pointed, this.demanded] = [entry, pointed, undefined];
      this.forget();
      entry.element = sprite;
    }
    if (entry.hidden === sprite.isActive) return;
    sprite.switchState("active", entry.hidden);
    sprite.scene?.afterDraw(() => sprite.emit("toggled"));
  }

  /** Room for the item's own hover texts is kept free, so that they move nothing. */
  demand(room: Size): Demand {
    const { sprite, demanded, pointed } = this;
    const at = sprite.outer!.figure.styledAt;
    if (demanded?.at === at && sameSize(demanded.room, room)) return demanded.demand;
    const { node } = this.entry;
    const hovers = legendSetting(node, "itemLabelText") ?? legendSetting(node, "itemValueText");
    const across = sprite.marginLeft + sprite.marginRight;
    const demand = { width: 0, height: 0, valueWidth: 0 };
    for (const subject of new Set([undefined, hovers === undefined ? undefined : node, pointed])) {
      [this.pointed, this.stretched, this.valueWidth] = [subject, 0, 0];
      this.forget();
      const { width, height } = this.footprint({ ...room, width: room.width - across });
      demand.width = Math.max(demand.width, width + across);
      demand.height = Math.max(demand.height, height + sprite.marginTop + sprite.marginBottom);
      demand.valueWidth = Math.max(demand.valueWidth, sprite.valueLabel.figure.lastExtent.width);
    }
    [this.pointed, this.demanded] = [pointed, { at, room, demand }];
    this.forget();
    return demand;
  }

  /** Draws the item so that it fills a box. */
  drawIn(box: Box, valueWidth: number): Mark | undefined {
    const { sprite } = this;
    if (sprite.disabled) return undefined;
    const width = box.width - sprite.marginLeft - sprite.marginRight;
    if (width !== this.stretched || valueWidth !== this.valueWidth) {
      [this.stretched, this.valueWidth] = [width, valueWidth];
      this.forget();
    }
    const x = box.x + (sprite.mirrored ? sprite.marginRight : sprite.marginLeft);
    return this.draw({ x, y: box.y + sprite.marginTop }, { width, height: box.height });
  }

  override touch(stage: Stage, source: Sprite): void {
    this.demanded = undefined;
    super.touch(stage, source);
  }

  override inner(): Sprite[] {
    return this.list ? [...this.pieces, ...super.inner()] : super.inner();
  }

  get pieces(): Sprite[] {
    const { sprite } = this;
    return [sprite.marker, sprite.label, sprite.valueLabel];
  }
}

/** One legend item: a switch with a marker, a name and a value. It is active while it is off. */
@collaborators({ figure: ItemFigure })
export class ItemContainer extends Container {
  static override readonly typeName: string = "LegendItem";
  /** @internal */
  declare readonly figure: ItemFigure;

  /** The item's swatch. */
  marker!: Marker;
  /** The item's name. */
  label!: Label;
  /** The item's value. */
  valueLabel!: Label;

  constructor() {
    super();
    this.preset({
      layout: "horizontal",
      togglable: true,
      role: "switch",
      className: "ramify-legend-item",
      ...paddingSettings(4, 7),
    });
  }

  /** Its `dataContext` is the item's source. It is unset only on the template. */
  override get dataItem(): DataItem & { dataContext: object } {
    return super.dataItem as never;
  }

  /** @internal */
  override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  /** @internal */
  override emit(...args: Parameters<Container["emit"]>): void {
    const [type] = args;
    // An item that only follows its source has nothing to tell it.
    if (type === "toggled" && this.item?.hidden !== this.isActive)
      this.item?.[this.isActive ? "hide" : "show"]();
    if (type === "focus") this.figure.list?.focused(this);
    super.emit(...args);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    switch (key) {
      case "minWidth":
        return this.figure.stretched || undefined;
      case "cursor":
        return this.clickable && this.togglable ? "pointer" : undefined;
      case "focusable":
        return this.figure.legend?.configuredValue(key) ?? true;
      case "tooltipText":
        // A name that had to be cut can still be read.
        return this.label?.figure.lastMark?.text?.endsWith("…") ? "{name}" : undefined;
      default:
        return super.derived(key);
    }
  }

  protected override members(): readonly Sprite[] {
    const { valueLabel } = this;
    const pieces = this.figure.pieces.filter(
      (piece) => piece !== valueLabel || valueLabel.currentText,
    );
    return [...pieces, ...super.members()];
  }

  protected override paint(extent: Box): Mark {
    const texts = [this.label, this.valueLabel].map((each) =>
      each.disabled ? "" : each.currentText,
    );
    const hitArea = {
      tag: "path",
      attrs: { d: rectangleOutline(extent), opacity: 0 },
      transient: true,
    };
    return group([hitArea, ...super.paint(extent)!.children!], {
      "aria-label": texts.filter(Boolean).join(", ") || this.figure.entry.name,
      "aria-checked": `${!this.isActive}`,
      "aria-disabled": this.clickable && this.togglable ? undefined : "true",
      tabindex: this.focusable ? (this.figure.list!.tabStop === this ? 0 : -1) : undefined,
    });
  }
}
