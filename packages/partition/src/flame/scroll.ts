import type { Color, Size } from "@ramify/core";
import {
  clamp,
  clipTo,
  Grip,
  group,
  neutralOn,
  rectangleOutline,
  type Actor,
  type Interaction,
  type Mark,
  type PointerInput,
} from "@ramify/core/internal";

/** The thumb's width and least length, and the width in which a press takes hold of it. */
const THUMB = { width: 5, least: 24, reach: 12 };

/** Scrolls content that is taller than its plot, by wheel, drag and keyboard focus. */
export class Scroll {
  /** The pixels of the content that are out of sight on the side where it starts. */
  offset = 0;
  private plot: Size = { width: 0, height: 0 };
  private length = 0;
  /** 1 if the content starts at the top, and -1 if at the bottom. */
  private sign = 1;
  /** How far the content moves for a pixel of the drag that is under way. */
  private gear = -1;
  private readonly grip = new Grip();

  constructor(private readonly moved: () => void) {}

  get overflows(): boolean {
    return this.length > this.plot.height + 0.5;
  }

  update(plot: Size, length: number, startsAtTop: boolean): void {
    Object.assign(this, { plot, length, sign: startsAtTop ? 1 : -1 });
    this.offset = this.within(this.offset);
  }

  /** Moves what is at some height of the plot to its middle. */
  center(y: number): void {
    this.by(y - this.plot.height / 2);
  }

  /** It returns what ends the listening. */
  listen<A extends Actor>(
    { gestures, watchers }: Pick<Interaction<A>, "gestures" | "watchers">,
    plot: Actor,
  ): () => void {
    const gesture = (input: PointerInput, path: readonly Actor[]): boolean =>
      this.answer(input, plot.toLocal(input.point), this.overflows && path.includes(plot));
    const watcher = (path: readonly Actor[], point: unknown): void => {
      if (point || !path[0]?.item || !path.includes(plot)) return;
      const { bounds } = path[0];
      const { y } = plot.toLocal(bounds);
      this.by(y - clamp(y, 0, this.plot.height - bounds.height));
    };
    gestures.add(gesture);
    watchers.add(watcher);
    return () => void (gestures.delete(gesture), watchers.delete(watcher));
  }

  /** Clips a picture to the plot, and shows how much of the content that is. */
  frame(picture: Mark, surface: Color): Mark {
    const { plot, length } = this;
    const keyed = { ...picture, key: "picture" };
    if (!this.overflows) return group([keyed]);
    const height = Math.max(THUMB.least, plot.height ** 2 / length);
    const share = this.offset / (length - plot.height);
    const y = (this.sign > 0 ? share : 1 - share) * (plot.height - height);
    const [width, r] = [THUMB.width, THUMB.width / 2];
    const d = rectangleOutline({ x: plot.width - width - 2, y, width, height }, [r, r, r, r]);
    const paint = { fill: `${neutralOn(surface, 0.6)}`, stroke: `${surface}` };
    const ground = { ...plot, fill: "none", "pointer-events": "all" };
    return group(
      [
        { tag: "rect", attrs: ground, transient: true },
        keyed,
        { tag: "path", attrs: { d, ...paint, class: "ramify-thumb" }, transient: true },
      ],
      { "clip-path": clipTo(rectangleOutline({ x: 0, y: 0, ...plot })) },
    );
  }

  private answer(input: PointerInput, point: { x: number; y: number }, isOn: boolean): boolean {
    const { grip, plot } = this;
    const { kind, pointerId, deltaY = 0 } = input;
    // At either end, the wheel is the page's again.
    if (kind === "wheel") return isOn && this.by(deltaY);
    if (kind === "down") {
      const isOnThumb = !input.touch && point.x > plot.width - THUMB.reach;
      this.gear = isOnThumb ? this.length / plot.height : -1;
      return isOn && grip.press(pointerId, point, true);
    }
    const move = kind === "move" ? grip.move(pointerId, point) : void grip.release(pointerId);
    if (move) this.by((move.to.y - move.from.y) * this.gear);
    return !!move;
  }

  /** Looks some pixels further down, and says whether there was any more to see. */
  private by(pixels: number): boolean {
    const offset = this.within(this.offset + pixels * this.sign);
    if (offset === this.offset) return false;
    this.offset = offset;
    this.moved();
    return true;
  }

  private within(offset: number): number {
    return clamp(offset, 0, Math.max(0, this.length - this.plot.height));
  }
}
