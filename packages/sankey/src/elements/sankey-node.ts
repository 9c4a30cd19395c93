import type { Label, Length, Point, Row, Size, Sprite } from "@ramify/core";
import {
  atRest,
  FlowNodeElement,
  kinds,
  part,
  property,
  type ElementHost,
  type Mark,
} from "@ramify/core/internal";
import { BAR_THICKNESS, nameSideKind, type NameSide } from "../options";
import type { PlacedSankey, SankeyForms } from "../placed-sankey";
import type { SankeyView } from "../sankey-view";
import { NameLabel } from "./name-label";

/** A node of a Sankey diagram: a bar as long as its value, with its name beside it. */
export class SankeyNode<R extends Row = Row> extends FlowNodeElement<R> {
  static override readonly typeName: string = "SankeyNode";

  /** The bar's thickness in a horizontal diagram. Default 10. */
  @property(kinds.length, BAR_THICKNESS, "layout") declare width: Length | undefined;
  /** The bar's thickness in a vertical diagram. Default 10. */
  @property(kinds.length, BAR_THICKNESS, "layout") declare height: Length | undefined;
  /** A shift to the right in pixels. The node's links and name go along. Default 0. */
  @property(kinds.number, 0, "layout") declare dx: number;
  /** The same downwards. */
  @property(kinds.number, 0, "layout") declare dy: number;
  /** Whether the node can be dragged along its column. Default `true`. */
  @property(kinds.flag, true) declare draggable: boolean;
  /** Where the name stands: `"after"`, `"before"`, `"above"` or `"below"` the bar. Default: as its row or the diagram says. */
  @property(nameSideKind, undefined, "layout") declare labelSide: NameSide | undefined;
  /** The name beside the bar. */
  @part(() => new NameLabel()) declare readonly nameLabel: NameLabel;

  /** @internal */
  declare elementHost?: ElementHost<PlacedSankey, SankeyView>;

  /** @internal */
  get nodeForm(): SankeyForms["node"] {
    const { width, height, minWidth, minHeight, labelSide } = this;
    const [unused, used] = this.isVertical ? ["width", "height"] : ["height", "width"];
    if (this.configuredValue(used) === undefined) this.warnOfUnused(this, unused, `Set ${used}.`);
    return { width, height, minWidth, minHeight, labelSide, shift: this.restingShift };
  }

  /** @internal */
  get nameParts(): readonly [Label, ...Sprite[]] {
    return [this.nameLabel.label, this.nameLabel];
  }

  /** @internal */
  protected get nameForm(): SankeyForms["name"] {
    const { width, height, locationX, locationY, hideOversized, dx, dy } = this.nameLabel;
    if (!this.isVertical)
      this.warnOfUnused(
        this.nameLabel,
        "locationY",
        'Set labelSide to "above" or "below", or set dy.',
      );
    return { width, height, locationX, locationY, hideOversized, shift: { x: dx, y: dy } };
  }

  /** @internal */
  override get nameContent(): readonly Sprite[] {
    return this.nameLabel.childSprites;
  }

  /** @internal The layout has shifted the node already, but for what a state adds. */
  override drawInPlace(room: Size): Mark | undefined {
    const { x, y } = this.restingShift;
    return this.drawAt({ x: -x, y: -y }, room);
  }

  /** @internal */
  override followDrag(shift: Point): void {
    this.elementHost?.pipeline.view.drag(this.item!, shift, this.restingShift);
  }

  private get isVertical(): boolean {
    return this.baseSprite.readSetting("orientation") === "vertical";
  }

  private warnOfUnused(sprite: Sprite, key: string, remedy: string): void {
    if (sprite.configuredValue(key) === undefined) return;
    const what = sprite === this ? "a node" : "a name";
    const diagram = this.isVertical ? "vertical" : "horizontal";
    this.warn(
      "no-effect",
      `${key} does nothing on ${what} of a ${diagram} Sankey diagram. ${remedy}`,
    );
  }

  private get restingShift(): Point {
    const read = (): Point => ({ x: this.dx, y: this.dy });
    return this.ownStates.length ? atRest([this], read) : read();
  }
}
