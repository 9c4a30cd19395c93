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

/** One legend item: a switch with a marker, a name and a value. It is active while it is off. */
export class ItemContainer extends Container {
  static override readonly typeName: string = "LegendItem";

  /** The item's swatch. */
  marker!: Marker;
  /** The item's name. */
  label!: Label;
  /** The item's value. */
  valueLabel!: Label;

  /** @internal The node that the hover texts read, while there is one. */
  pointedItem?: DataItem;
  /** @internal The width of a column legend's values. */
  valueWidth = 0;
  /** @internal */
  ownerLegend?: ItemLegend;
  /** @internal */
  itemList?: FocusKeeper;
  /** @internal */
  stretchedTo = 0;
  private demanded?: { at: number; room: Size; demand: Demand };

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
    if (type === "focus") this.itemList?.focused(this);
    super.emit(...args);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    switch (key) {
      case "minWidth":
        return this.stretchedTo || undefined;
      case "cursor":
        return this.clickable && this.togglable ? "pointer" : undefined;
      case "focusable":
        return this.ownerLegend?.configuredValue(key) ?? true;
      case "tooltipText":
        // A name that had to be cut can still be read.
        return this.label?.lastMark?.text?.endsWith("…") ? "{name}" : undefined;
      default:
        return super.derived(key);
    }
  }

  protected override members(): readonly Sprite[] {
    const { valueLabel } = this;
    const pieces = this.itemPieces.filter(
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
      "aria-label": texts.filter(Boolean).join(", ") || this.legendEntry.name,
      "aria-checked": `${!this.isActive}`,
      "aria-disabled": this.clickable && this.togglable ? undefined : "true",
      tabindex: this.focusable ? (this.itemList!.tabStop === this ? 0 : -1) : undefined,
    });
  }

  /** @internal */
  get legendEntry(): LegendEntry {
    return this.item as LegendEntry;
  }

  /** @internal */
  get copiesLook(): boolean {
    return !this.ownerLegend!.useDefaultMarker;
  }

  /** @internal */
  get inColumn(): boolean {
    return this.ownerLegend!.isColumn;
  }

  /** @internal Gives a new item its three parts. */
  assembleItem(legend: ItemLegend, list: FocusKeeper, entry: LegendEntry): ItemContainer {
    [this.ownerLegend, this.itemList] = [legend, list];
    this.ownStates = entry.hidden ? ["active"] : [];
    this.marker = legend.markers.make(this);
    this.label = legend.labels.make(this);
    this.valueLabel = legend.valueLabels.make(this);
    return this;
  }

  /** @internal Brings the item up to date with its source, while the legend is being drawn. */
  followEntry(entry: LegendEntry, pointed: DataItem | undefined): void {
    if (entry !== this.item || pointed !== this.pointedItem) {
      [this.item, this.pointedItem, this.demanded] = [entry, pointed, undefined];
      this.forgetDrawing();
      entry.element = this;
    }
    if (entry.hidden === this.isActive) return;
    this.switchState("active", entry.hidden);
    this.scene?.afterDraw(() => this.emit("toggled"));
  }

  /** @internal Room for the item's own hover texts is kept free, so that they move nothing. */
  demandIn(room: Size): Demand {
    const { demanded, pointedItem: pointed } = this;
    const at = this.outer!.styledAt;
    if (demanded?.at === at && sameSize(demanded.room, room)) return demanded.demand;
    const { node } = this.legendEntry;
    const hovers = legendSetting(node, "itemLabelText") ?? legendSetting(node, "itemValueText");
    const across = this.marginLeft + this.marginRight;
    const demand = { width: 0, height: 0, valueWidth: 0 };
    for (const subject of new Set([undefined, hovers === undefined ? undefined : node, pointed])) {
      [this.pointedItem, this.stretchedTo, this.valueWidth] = [subject, 0, 0];
      this.forgetDrawing();
      const { width, height } = this.footprintIn({ ...room, width: room.width - across });
      demand.width = Math.max(demand.width, width + across);
      demand.height = Math.max(demand.height, height + this.marginTop + this.marginBottom);
      demand.valueWidth = Math.max(demand.valueWidth, this.valueLabel.lastExtent.width);
    }
    [this.pointedItem, this.demanded] = [pointed, { at, room, demand }];
    this.forgetDrawing();
    return demand;
  }

  /** @internal Draws the item so that it fills a box. */
  drawIn(box: Box, valueWidth: number): Mark | undefined {
    if (this.disabled) return undefined;
    const width = box.width - this.marginLeft - this.marginRight;
    if (width !== this.stretchedTo || valueWidth !== this.valueWidth) {
      [this.stretchedTo, this.valueWidth] = [width, valueWidth];
      this.forgetDrawing();
    }
    const x = box.x + (this.mirrored ? this.marginRight : this.marginLeft);
    return this.drawAt({ x, y: box.y + this.marginTop }, { width, height: box.height });
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.demanded = undefined;
    super.markStale(stage, source);
  }

  /** @internal */
  override innerSprites(): Sprite[] {
    return this.itemList ? [...this.itemPieces, ...super.innerSprites()] : super.innerSprites();
  }

  /** @internal */
  get itemPieces(): Sprite[] {
    return [this.marker, this.label, this.valueLabel];
  }
}
