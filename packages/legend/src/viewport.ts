import { Sprite, type Box, type Size } from "@ramify/core";
import {
  clamp,
  clipTo,
  group,
  rectangleOutline,
  type Gesture,
  type Mark,
} from "@ramify/core/internal";
import { quietColor } from "./quiet-color";

/** What a viewport shows a part of. */
export interface Content extends Size {
  /** The marks that reach between two heights, moved up so that `top` is at 0. */
  draw(top: number, bottom: number): (Mark | undefined)[];
}

/** What a viewport asks of its legend. */
export interface ContentSource {
  layOut(room: Size): Content;
  /** Whether content that is too tall scrolls. If not, it is cut off. */
  readonly scrolls: boolean;
}

/** The scrollbar lies in the legend's padding, so that its coming and going moves nothing. */
const BAR = { width: 4, gutter: 10, shortest: 20 };
/** Pixels that a finger may wander and still tap. */
const SLOP = 4;

/** A window on a legend's content. The wheel, a finger and a scrollbar move it up and down. */
export class Viewport extends Sprite {
  private content?: Content;
  private offset = 0;
  private gestures?: Set<Gesture<Sprite>>;
  private grip?: { y: number; offset: number; onBar: boolean; moved?: boolean };

  constructor(private readonly source: ContentSource) {
    super();
  }

  /** Scrolls just far enough to show a box of the content. */
  scrollIntoView({ y, height }: Box): void {
    this.scrollTo(Math.min(y, Math.max(this.offset, y + height - this.lastExtent.height)));
  }

  override dispose(): void {
    this.gestures?.delete(this.gesture);
    super.dispose();
  }

  protected override measure(room: Size): Box {
    const { width, height } = (this.content = this.source.layOut(room));
    return {
      x: 0,
      y: 0,
      width: Math.min(width, room.width),
      height: Math.min(height, room.height),
    };
  }

  protected override paint(extent: Box): Mark {
    const { content, range } = this;
    this.gestures?.delete(this.gesture);
    this.gestures = range ? this.scene?.interaction.gestures : undefined;
    this.gestures?.add(this.gesture);

    const top = (this.offset = Math.min(this.offset, range));
    const marks = content!.draw(top, top + extent.height);
    const overflows = content!.height > extent.height || content!.width > extent.width + 0.01;

    return group([
      range > 0 && {
        tag: "path",
        attrs: { d: rectangleOutline(extent), opacity: 0 },
        transient: true,
      },
      {
        ...group(marks, {
          "clip-path": overflows ? clipTo(rectangleOutline(extent)) : undefined,
        }),
        key: this,
      },
      range > 0 && this.scrollbar(extent),
    ]);
  }

  /** How far the content can scroll. */
  private get range(): number {
    const excess = (this.content?.height ?? 0) - this.lastExtent.height;
    return this.source.scrolls && excess > 0.01 ? excess : 0;
  }

  private get thumb(): { top: number; length: number; travel: number } {
    const { range } = this;
    const {
      lastExtent: { height },
    } = this;
    const length = Math.max(Math.min(BAR.shortest, height / 2), height ** 2 / (height + range));
    return { top: ((height - length) * this.offset) / range, length, travel: height - length };
  }

  private scrollbar({ width, height }: Box): Mark {
    const left = this.scene?.environment.rtl ? -BAR.gutter : width;
    const x = left + (BAR.gutter - BAR.width) / 2;
    const { top, length } = this.thumb;
    const pill = (y: number, height: number, strength: number): Mark => ({
      tag: "path",
      attrs: {
        d: rectangleOutline({ x, y, width: BAR.width, height }, [2, 2, 2, 2]),
        fill: `${quietColor(this, strength)}`,
      },
    });
    const d = rectangleOutline({ x: left, y: 0, width: BAR.gutter, height });
    return group(
      [{ tag: "path", attrs: { d, opacity: 0 } }, pill(0, height, 0.08), pill(top, length, 0.5)],
      { class: "ramify-scrollbar", "aria-hidden": "true" },
    );
  }

  /** Says whether anything moved. At either end, the page gets the rest of the gesture. */
  private scrollTo(wanted: number): boolean {
    const offset = clamp(wanted, 0, this.range);
    if (offset === this.offset) return false;
    this.offset = offset;
    this.markStale("paint", this);
    return true;
  }

  private readonly gesture: Gesture<Sprite> = ({ kind, point, touch, deltaY = 0 }, path) => {
    const inside = path.includes(this);
    if (kind === "wheel") return inside && this.scrollTo(this.offset + deltaY);
    const { x, y } = this.toLocal(point);
    const { grip, thumb } = this;
    const gain = this.range / thumb.travel;
    if (kind === "down") {
      const onBar = x < 0 || x > this.lastExtent.width;
      if (inside && onBar && (y < thumb.top || y > thumb.top + thumb.length))
        this.scrollTo((y - thumb.length / 2) * gain);
      this.grip = inside && (onBar || touch) ? { y, offset: this.offset, onBar } : undefined;
      return inside && onBar;
    }
    if (kind === "up" || kind === "cancel") this.grip = undefined;
    if (kind !== "move" || !grip) return false;
    if (!grip.onBar && !grip.moved && Math.abs(y - grip.y) < SLOP) return false;
    const moved = this.scrollTo(grip.offset + (y - grip.y) * (grip.onBar ? gain : -1));
    return (grip.moved ||= moved) || grip.onBar;
  };

  /** @internal */
  override get canShrink(): boolean {
    return true;
  }
}
