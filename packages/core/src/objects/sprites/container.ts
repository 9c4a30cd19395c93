import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import type { Box, Size } from "../../base/geometry/box";
import type { List } from "../lists/list";
import { group, type Mark } from "../../output/marks/mark";
import { ChildList } from "./child-list";
import {
  arrange,
  type Arrangement,
  type Layout,
  type LayoutOptions,
  type Slot,
} from "./container-layout";
import { SHARE, sizeLimits } from "../../base/geometry/sizes";
import { RoundedRectangle } from "./rounded-rectangle";
import { Sprite } from "./sprite";
import type { Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import { fillOver } from "./paint-attributes";

/** A background takes no paint from its container, whose `fill` is meant for the children. */
class Background extends RoundedRectangle {
  protected override derived(key: string): unknown {
    return key.startsWith("fill") || key.startsWith("stroke") ? undefined : super.derived(key);
  }
}

/** A sprite that holds and lays out others. Font and colour settings pass down to them. */
export class Container extends Sprite {
  static override readonly typeName: string = "Container";

  /** The sprites inside. On a template, each element gets its own copy of every child. */
  @part(() => new ChildList()) declare readonly children: List<Sprite>;
  /** A rectangle behind the children. It shows once it has a `fill` or a `stroke`. */
  @part(() => new Background().preset({ width: "100%", height: "100%" }))
  declare readonly background: RoundedRectangle;
  /**
   * How children are placed: `"none"` by `x` and `y` alone, `"absolute"` (default) by alignment
   * too, `"horizontal"` in a row, `"vertical"` in a column, `"grid"` in rows that wrap.
   */
  @property(kinds.oneOf("none", "absolute", "horizontal", "vertical", "grid"), "absolute")
  declare layout: Layout;
  /** Where a flowing layout puts its content across any spare room. Default `"left"`. */
  @property(kinds.oneOf("left", "center", "right"), "left") declare contentAlign:
    "left" | "center" | "right";
  /** Where a flowing layout puts its content down any spare room. Default `"top"`. */
  @property(kinds.oneOf("top", "middle", "bottom"), "top") declare contentValign:
    "top" | "middle" | "bottom";
  /** Pixels inside the top edge. Default 0. */
  @property(kinds.size, 0) declare paddingTop: number;
  /** Pixels inside the right edge. Default 0. */
  @property(kinds.size, 0) declare paddingRight: number;
  /** Pixels inside the bottom edge. Default 0. */
  @property(kinds.size, 0) declare paddingBottom: number;
  /** Pixels inside the left edge. Default 0. */
  @property(kinds.size, 0) declare paddingLeft: number;

  private slots: Slot<Sprite>[] = [];

  /** Sets the four paddings, clockwise from the top. */
  padding(top: number, right = top, bottom = top, left = right): this {
    return Object.assign(this, paddingSettings(top, right, bottom, left));
  }

  /** Adds a new child of a class, and returns it. */
  createChild<Child extends Sprite>(type: new () => Child): Child {
    return this.children.push(new type());
  }

  /** Removes and disposes every child. */
  disposeChildren(): void {
    this.children.each((child) => child.dispose());
  }

  /** @internal `children`, without making the list where there is none. */
  get childSprites(): readonly Sprite[] {
    return this.hasPart("children") ? this.children.entries : [];
  }

  /** @internal */
  override innerSprites(): Sprite[] {
    return [...super.innerSprites(), ...this.childSprites];
  }

  /** @internal What is inside takes its ink from the background, so it changes with it. */
  override markStale(stage: Stage, source: Sprite): void {
    if (this.hasPart("background") && source === this.background) this.forgetDrawing();
    super.markStale(stage, source);
  }

  /** @internal */
  override get backdropColor(): Color {
    const below = super.backdropColor;
    return this.hasPart("background") && this.background.isDrawable
      ? fillOver(this.background, below)
      : below;
  }

  /** The sprites to lay out and draw. A subclass adds its built-in parts. */
  protected members(): readonly Sprite[] {
    return this.childSprites;
  }

  /** Whether the layout runs from the right. Built-in controls follow the page's direction. */
  protected get mirrored(): boolean {
    return false;
  }

  /** Gives each member its place inside the padding. */
  protected layOutMembers(members: readonly Sprite[], options: LayoutOptions): Arrangement<Sprite> {
    return arrange(members, options);
  }

  protected override measure(room: Size): Box {
    const { min, max } = sizeLimits(this, room);
    const across = this.paddingLeft + this.paddingRight;
    const down = this.paddingTop + this.paddingBottom;
    const inside = ({ width, height }: Size): Size => ({
      width: Math.max(0, width - across),
      height: Math.max(0, height - down),
    });
    const most = (axis: keyof Size): number => Math.max(min[axis], Math.min(max[axis], room[axis]));
    const { slots, size } = this.layOutMembers(
      this.members().filter((member) => !member.disabled),
      {
        layout: this.layout,
        min: inside(min),
        max: inside(max),
        room: inside({ width: most("width"), height: most("height") }),
        contentShare: { x: SHARE[this.contentAlign]!, y: SHARE[this.contentValign]! },
        mirrored: this.mirrored,
      },
    );
    this.slots = slots;
    return {
      x: 0,
      y: 0,
      width: Math.min(max.width, size.width + across),
      height: Math.min(max.height, size.height + down),
    };
  }

  protected override paint(extent: Box): Mark | undefined {
    return group([this.paintBackground(extent), super.paint(extent), ...this.paintMembers(extent)]);
  }

  protected paintBackground(extent: Box): Mark | undefined {
    const shows = this.hasPart("background") && (this.background.fill ?? this.background.stroke);
    return shows ? this.background.drawAt(extent, extent) : undefined;
  }

  /** The members' marks, where `measure` put them, with the lowest `zIndex` first. */
  protected paintMembers(extent: Box): (Mark | undefined)[] {
    const left = extent.x + (this.mirrored ? this.paddingRight : this.paddingLeft);
    const top = extent.y + this.paddingTop;
    return this.slots
      .map((slot) => ({ slot, z: slot.child.zIndex }))
      .sort((a, b) => a.z - b.z)
      .map(({ slot: { child, position, room } }) =>
        child.drawAt({ x: left + position.x, y: top + position.y }, room),
      );
  }
}

/** The four padding settings, for `preset`. */
export function paddingSettings(
  top: number,
  right = top,
  bottom = top,
  left = right,
): Record<string, number> {
  return { paddingTop: top, paddingRight: right, paddingBottom: bottom, paddingLeft: left };
}
