import {
  Circle,
  Container,
  DataItem,
  RoundedRectangle,
  Sprite,
  type Box,
  type Point,
  type Size,
  type Animation,
} from "@ramify/core";
import { attached, declare, drawAlone, extend, override } from "../extend";
import {
  Entity,
  fillTemplate,
  kinds,
  paddingSettings,
  pathOf,
  plainText,
  property,
  safeURL,
  toPixels,
  type Mark,
  type Arrangement,
  type LayoutOptions,
} from "@ramify/core/internal";
import { fillMarkup, fillURL } from "./text";
import { seen, uidOf } from "../items/views";
import { ForceDirectedNode } from "@ramify/force-directed";

const ORIGIN = { x: 0, y: 0 };

/** Cursors by name, as `cursorOverStyle` takes them. */
export const MouseCursorStyle = Object.fromEntries(
  Object.entries({
    default: "default",
    pointer: "pointer",
    grab: "grab",
    grabbing: "grabbing",
    move: "move",
    text: "text",
    notAllowed: "not-allowed",
    horizontalResize: "ew-resize",
    verticalResize: "ns-resize",
  }).map(([name, value]) => [name, [{ property: "cursor", value }]]),
);

const cursorStyle: kinds.Kind = {
  expects: "a MouseCursorStyle, such as am4core.MouseCursorStyle.pointer",
  parse: (value) =>
    Array.isArray(value) ? value : typeof value === "string" ? [{ value }] : undefined,
};

declare(Sprite, {
  id: property(kinds.text),
  cursorOverStyle: property(cursorStyle),
  cursorDownStyle: property(cursorStyle),
  showSystemTooltip: property(kinds.flag, false),
  hidden: property(kinds.flag, false),
  url: property(kinds.text),
  urlTarget: property(kinds.text, "_self"),
  strokeLinecap: property(kinds.text),
  strokeLinejoin: property(kinds.text),
});

override(
  Sprite,
  (Base) =>
    class extends Base {
      override get dataItem(): DataItem | undefined {
        return seen(super.dataItem);
      }

      override specifiedValue(key: string): unknown {
        if (key === "cursor") {
          const style =
            (this.ownStates.includes("down") && this.cursorDownStyle) || this.cursorOverStyle;
          return style?.at(-1)?.value ?? (this.url ? "pointer" : super.specifiedValue(key));
        }
        if (key === "interactionsEnabled" && this.url) return this.configuredValue(key) ?? true;
        return key === "visible" && this.configuredValue("hidden")
          ? false
          : super.specifiedValue(key);
      }

      override show(duration?: number): Animation {
        if (this.configuredValue("hidden")) this.hidden = false;
        return super.show(duration);
      }

      override emit(...[type, fields, passedOn]: Parameters<Sprite["emit"]>): void {
        super.emit(type, fields, passedOn);
        const url = type === "hit" && !passedOn && this.url && safeURL(fillURL(this.url, this));
        if (url) this.scene?.host.page?.defaultView?.open(url, this.urlTarget, "noopener");
      }

      protected override withEffects(mark: Mark): Mark {
        const { strokeLinecap, strokeLinejoin } = this;
        if (strokeLinecap) mark.attrs["stroke-linecap"] = strokeLinecap;
        if (strokeLinejoin) mark.attrs["stroke-linejoin"] = strokeLinejoin;
        const text =
          this.showSystemTooltip &&
          this.readerTitle &&
          plainText(fillTemplate(this.readerTitle, this));
        if (text && mark.text === undefined)
          mark.children = [{ tag: "title", attrs: {}, text }, ...(mark.children ?? [])];
        return super.withEffects(mark);
      }
    },
);

drawAlone(Sprite, (self) => self.showSystemTooltip);

/** Where a sprite is in its parent. The nodes and links of a chart are drawn in the plot's own pixels. */
function positionOf(sprite: Sprite): Point {
  const { lastPlacement: placement, lastExtent } = sprite;
  const spot = sprite instanceof ForceDirectedNode ? sprite.currentPlace?.spot : undefined;
  const { x, y } = spot ?? (sprite.item ? lastExtent : ORIGIN);
  return { x: placement.x + x, y: placement.y + y };
}

function moveAmongSiblings(
  sprite: Sprite,
  pick: (...zIndices: number[]) => number,
  step: number,
): void {
  const { outer, basis } = sprite;
  // The elements of one template share a count, so that the one moved last is in front.
  const reached = attached(basis ?? sprite, "zIndices", () => [0]);
  const others = outer?.innerSprites().map((each) => each.zIndex) ?? [];
  sprite.zIndex = pick(...reached, ...others) + step;
  reached.splice(0, 2, Math.min(...reached, sprite.zIndex), Math.max(...reached, sprite.zIndex));
}

override(
  Container,
  (Base) =>
    class extends Base {
      /** In a row or a column, the order of drawing is the order of places too. */
      protected override layOutMembers(
        members: readonly Sprite[],
        options: LayoutOptions,
      ): Arrangement<Sprite> {
        if (/^(none|absolute)$/.test(options.layout) || !members.some((each) => each.zIndex))
          return super.layOutMembers(members, options);
        const { slots, size } = super.layOutMembers(
          members.toSorted((a, b) => a.zIndex - b.zIndex),
          options,
        );
        return {
          size,
          slots: slots.toSorted((a, b) => members.indexOf(a.child) - members.indexOf(b.child)),
        };
      }
    },
);

extend(Sprite, {
  get uid(): string {
    return uidOf(this);
  },
  get _dataItem(): unknown {
    return this.dataItem;
  },
  get pixelX(): number {
    return positionOf(this).x;
  },
  get pixelY(): number {
    return positionOf(this).y;
  },
  get pixelWidth(): number {
    return sizeOf(this).width;
  },
  get pixelHeight(): number {
    return sizeOf(this).height;
  },
  get measuredWidth(): number {
    return this.pixelWidth;
  },
  get measuredHeight(): number {
    return this.pixelHeight;
  },
  get innerWidth(): number {
    return this.pixelWidth - (this.paddingLeft ?? 0) - (this.paddingRight ?? 0);
  },
  get innerHeight(): number {
    return this.pixelHeight - (this.paddingTop ?? 0) - (this.paddingBottom ?? 0);
  },
  get availableWidth(): number {
    return roomOf(this).width;
  },
  get availableHeight(): number {
    return roomOf(this).height;
  },
  get bbox(): Box {
    return this.lastExtent;
  },
  get realFill(): unknown {
    return this.fill;
  },
  padding(top: number, right = top, bottom = top, left = right): unknown {
    return Object.assign(this, paddingSettings(top, right, bottom, left));
  },
  moveTo({ x, y }: Point): void {
    Object.assign(this, { x, y });
  },
  toFront(): void {
    moveAmongSiblings(this, Math.max, 1);
  },
  toBack(): void {
    moveAmongSiblings(this, Math.min, -1);
  },
  populateString(text: string, item?: DataItem): string {
    return fillMarkup(text, item?.sprite ?? this);
  },
  getPropertyValue(key: string): unknown {
    return this.readSetting(key);
  },
  setPropertyValue(key: string, value: unknown): void {
    Reflect.set(this, key, value);
  },
  showTooltip(): void {
    this.scene?.interaction.pointAt(pathOf(this));
  },
  hideTooltip(): void {
    if (this.scene?.interaction.pointed?.path.includes(this)) this.scene.interaction.pointAt([]);
  },
  deepInvalidate(): void {
    this.invalidate("layout");
  },
  invalidateLayout(): void {
    this.invalidate("layout");
  },
});

/** The size of the node or link that a sprite is on, or else of its parent. */
function roomOf(sprite: Sprite): Size {
  return sizeOf(pathOf(sprite).find((each) => each.item) ?? sprite.outer ?? sprite);
}

/** Before it is first drawn, a chart is as large as its element. */
function sizeOf(sprite: Sprite): Size {
  return sprite.ownScene?.environment ?? sprite.lastExtent;
}

extend(Entity, {
  get _disposed(): boolean {
    return this.isDisposed();
  },
  get className(): string {
    return (this.constructor as typeof Entity).typeName;
  },
});
extend(Container, {
  removeChildren(): void {
    this.children.clear();
  },
});
extend(Circle, {
  get pixelRadius(): number {
    return toPixels(this.radius, this.lastExtent.width / 2);
  },
});

// A tooltip's background takes one radius as a value, and any other rectangle takes four as arguments.
const { cornerRadius } = RoundedRectangle.prototype;
declare(RoundedRectangle, { cornerRadius: property(kinds.size) });
extend(RoundedRectangle, {
  get cornerRadius(): unknown {
    return cornerRadius;
  },
  set cornerRadius(radius: unknown) {
    cornerRadius.call(this, radius as number);
  },
});
