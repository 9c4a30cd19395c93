import { Animation, play } from "../../base/animation/animation";
import { quote } from "../../base/faults/wording";
import {
  boxContains,
  centerOf,
  NO_BOX,
  sameSize,
  type Box,
  type Point,
  type Size,
} from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import * as kinds from "../../base/kinds";
import type { DataItem } from "../../model/rows/data-item";
import { ancestorsOf, TreeItem } from "../../model/tree/tree-item";
import type { PointerInput } from "../../output/host/host";
import { clipTo, group, type Mark } from "../../output/marks/mark";
import type { Kinds, Run } from "../../pipeline/chart-type";
import type { SettingTable } from "../../pipeline/options";
import { listIn } from "../../pipeline/saved-view";
import type { Actor } from "../actor";
import type { Interaction } from "../interaction";
import { Grip } from "./grip";
import {
  between,
  follow,
  isZoomed,
  onTopOf,
  project,
  relativeTo,
  showAt,
  unproject,
  UNZOOMED,
  wheelFactor,
  type Move,
  type ZoomTransform,
} from "./transform";

/** The options of a chart that zooms. */
export interface ZoomOptions {
  /** Whether the user can zoom by wheel or pinch, and pan by dragging. Default `false`. */
  zoomable: boolean;
  /** `"zoom"` (default) zooms around the pointer; `"none"` leaves the wheel to the page. */
  mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  maxZoomLevel: number;
}

export const ZOOM_OPTIONS = {
  zoomable: [kinds.flag, false, "paint"],
  mouseWheelBehavior: [kinds.oneOf("zoom", "none"), "zoom", "paint"],
  maxZoomLevel: [kinds.between(1), 32, "paint"],
} as const satisfies SettingTable;

/** As much of a pipeline as a zoom needs. */
interface ZoomRun extends Pick<Run<Kinds>, "screen" | "notices" | "isEmpty" | "redraw"> {
  readonly options: Omit<ZoomOptions, "zoomable"> & {
    zoomable?: boolean;
    transitionDuration: number;
  };
}

/** What is zoomed. */
export interface Zoomed<Item> {
  /** The item that a user's reference names. */
  find(reference: never): Item | undefined;
  /** Where an item is in the unzoomed plot, if it shows. */
  positionOf(item: Item): Point | undefined;
  /** Hears that the transform is about to change. Default: a redraw, with nothing stale. */
  moved?(): void;
}

/** Where the user's input comes from. `button` is the reset button, if that lies inside the plot. */
export interface ZoomInput<A extends Actor> {
  interaction: Pick<Interaction<A>, "gestures" | "watchers">;
  plot: Actor;
  button?(): Actor | undefined;
}

/** Where a program sent the view. It holds until the user takes over, so it can follow a node. */
interface Aim {
  level: number;
  /** Unset for the way back to no zoom. */
  target?: { point(): Point | undefined; center: boolean; place?: Point };
  from: ZoomTransform;
  progress: number;
}

const LEVEL = kinds.between(0.01, 1000);

/**
 * Pan and zoom for one chart. It keeps the transform and leaves applying it to the chart, which can
 * then keep text and lines at their size. Drawing starts with `update` and ends with `frame`.
 */
export class Zoom<Item extends DataItem = TreeItem> {
  private current = UNZOOMED;
  /** The view at first, and after a reset. */
  private home = UNZOOMED;
  /** Whether the view stays where it is even if `home` moves. */
  private isHeld = false;
  private size: Size = NO_BOX;
  /** The content, while it is more than the plot. The view can then be panned, zoomable or not. */
  private overflow?: Box;
  private aim?: Aim;
  private glide?: Animation;
  private readonly grip = new Grip();

  constructor(
    private readonly run: ZoomRun,
    private readonly zoomed: Zoomed<Item>,
  ) {}

  /** The magnification that the view has, or is on its way to. */
  get level(): number {
    const { aim } = this;
    return (aim ? (aim.target ? aim : this.home) : this.current).level;
  }

  /** Whether the view is anywhere but at home, or on its way there, and so has a button that resets it. */
  get isResettable(): boolean {
    const { aim } = this;
    if (!aim) return this.isHeld || this.isAway();
    return (
      !!aim.target && (aim.level !== this.home.level || aim.target.center || this.isAway(aim.from))
    );
  }

  /** Follows the user's gestures and keyboard focus. It returns what ends that. */
  listen<A extends Actor>(input: ZoomInput<A>): () => void {
    const { gestures, watchers } = input.interaction;
    const gesture = (pointer: PointerInput, path: readonly Actor[]): boolean =>
      this.handlePointer(pointer, path, input);
    const watcher = (path: readonly Actor[], point: Point | undefined): void => {
      if (!point && path[0]?.item && path.includes(input.plot))
        this.reveal(input.plot.toLocal(centerOf(path[0].bounds)));
    };
    gestures.add(gesture);
    watchers.add(watcher);
    return () => {
      this.glide?.stop();
      gestures.delete(gesture);
      watchers.delete(watcher);
    };
  }

  /** Zooms to a node or, while it does not show, to its nearest ancestor that does. */
  toItem(target: unknown, level: unknown, center: boolean): void {
    const { run, zoomed } = this;
    const before = this.aim;
    let wasFound = false;
    // The node is looked up in the frame, so that it may be named before its data has come.
    const point = (): Point | undefined => {
      const item = zoomed.find(target as never);
      wasFound ||= !!item;
      if (!wasFound && !run.isEmpty) {
        this.aim = before && { ...before, progress: 1 };
        run.screen?.afterDraw(() => this.redraw());
        const message = `There is no node ${quote(target)} to zoom to. Pass an id, or the names from the top.`;
        run.notices.warn("unknown-item", message);
      }
      const trail = item instanceof TreeItem ? ancestorsOf(item).slice(0, -1) : item ? [item] : [];
      return trail.map((each) => zoomed.positionOf(each as Item)).find(Boolean);
    };
    this.to(point, level, center);
  }

  /** Zooms to a point of the unzoomed plot that a user gave. */
  toPoint(point: Point, level: unknown, center: boolean): void {
    const { x, y } = point ?? {};
    if (Number.isFinite(x) && Number.isFinite(y)) return this.to(() => ({ x, y }), level, center);
    const message = `The point to zoom to is ${quote(point)} and was ignored. Expected { x, y } in pixels.`;
    this.run.notices.warn("bad-setting", message);
  }

  reset(): void {
    this.steer(1);
  }

  /** Keeps the view where it is, for a change of the content that moves its home. */
  hold(): void {
    this.stop();
    this.isHeld = true;
  }

  /** The magnification, and the shift as shares of the plot. There is none while nothing is zoomed. */
  save(): [level: number, x: number, y: number] | undefined {
    const [{ level, x, y }, { width, height }] = [this.current, this.size];
    return isZoomed(this.current)
      ? [level, +(x / width).toFixed(5), +(y / height).toFixed(5)]
      : undefined;
  }

  /** Goes to what `save` gave. Anything else stands for no zoom. */
  restore(saved: unknown): void {
    const [level, x, y] = listIn(saved).map((each, i) => (i ? kinds.number : LEVEL).parse(each));
    // The shift is in shares, as it would be in a plot of one pixel.
    if (level && x !== undefined && y !== undefined)
      [this.current, this.size] = [
        { level, x, y },
        { width: 1, height: 1 },
      ];
    else this.current = this.home;
    this.stop();
    this.redraw();
  }

  /**
   * The transform to draw a plot of this size with. `content` is given where it may outgrow the plot, as it
   * lies in the view `home`.
   */
  update(size: Size, content?: Box, home = UNZOOMED): ZoomTransform {
    const outgrows =
      content && (content.width > size.width + 0.5 || content.height > size.height + 0.5);
    this.overflow = outgrows ? content : undefined;
    const staysHome = !this.isHeld && !this.isAway();
    this.home = home;
    if (!sameSize(this.size, size)) {
      const { level, x, y } = this.current;
      const { width, height } = this.size;
      this.current = {
        level,
        x: x && (x * size.width) / width,
        y: y && (y * size.height) / height,
      };
      if (size.width && size.height) this.size = size;
    }
    if (staysHome) this.current = home;
    const { aim } = this;
    const goal = aim && this.goalOf(aim);
    if (goal) this.current = between(aim.from, goal, aim.progress);
    return this.current;
  }

  /** Puts a picture on a background that can be grabbed, and clips it while zoomed. */
  frame(picture: Mark | undefined): Mark {
    const { width, height } = this.size;
    const attrs = { width, height, fill: "none", "pointer-events": "all", cursor: "grab" };
    const background = this.isPannable && {
      tag: "rect",
      attrs,
      transient: true,
    };
    const clip = this.hidesSome && clipTo(rectangleOutline({ x: 0, y: 0, width, height }));
    return group([background, picture && { ...picture, key: "picture" }], {
      "clip-path": clip || undefined,
    });
  }

  /** Brings a place of the plot into view. */
  private reveal(place: Point): void {
    if (!this.hidesSome || boxContains({ ...NO_BOX, ...this.size }, place)) return;
    const point = unproject(this.current, place);
    this.steer(this.level, { point: () => point, center: true });
  }

  private get hidesSome(): boolean {
    return !!this.overflow || this.isHeld || this.isAway();
  }

  /** Where the option is unset, the user can zoom in on content that had to shrink to fit. */
  private get isZoomable(): boolean {
    return this.run.options.zoomable ?? this.home.level < 1;
  }

  private get isPannable(): boolean {
    return this.isZoomable || !!this.overflow || (this.home !== UNZOOMED && this.hidesSome);
  }

  private isAway(zoom = this.current): boolean {
    return isZoomed(relativeTo(this.home, zoom));
  }

  private stop(): void {
    this.glide?.stop();
    this.aim = undefined;
    this.isHeld = false;
  }

  private goalOf({ level, target, from }: Aim): ZoomTransform | undefined {
    if (!target) return this.home;
    const point = target.point();
    if (!point) return undefined;
    const place = target.center
      ? centerOf({ ...NO_BOX, ...this.size })
      : (target.place ??= project(from, point));
    return showAt(point, place, level);
  }

  /** `point` is asked for on each redraw, so it may move. */
  private to(point: () => Point | undefined, level: unknown, center: boolean): void {
    const parsed = LEVEL.parse(level);
    if (parsed) return this.steer(parsed, { point, center });
    const message = `The zoom level is ${quote(level)} and was ignored. Expected ${LEVEL.expects}.`;
    this.run.notices.warn("bad-setting", message);
  }

  private steer(level: number, target?: Aim["target"]): void {
    this.stop();
    const aim = (this.aim = { level, target, from: this.current, progress: 0 });
    this.glide = play(
      { scene: this.run.screen },
      new Animation(this.run.options.transitionDuration, (progress) => {
        aim.progress = progress;
        this.redraw();
      }),
    );
  }

  private handlePointer(
    input: PointerInput,
    path: readonly Actor[],
    site: Omit<ZoomInput<Actor>, "interaction">,
  ): boolean {
    const { grip } = this;
    const { mouseWheelBehavior } = this.run.options;
    const { kind, pointerId, touch, deltaY = 0 } = input;
    const point = site.plot.toLocal(input.point);
    const onPlot = path.includes(site.plot) && !path.includes(site.button?.() as Actor);
    switch (kind) {
      case "down": {
        // A view that followed a node while the user drags it would run away.
        if (onPlot && this.aim?.progress === 1) this.aim = undefined;
        if (!onPlot || !this.isPannable) return false;
        // With all in view, one finger scrolls the page.
        const mayPan = (!touch || this.hidesSome) && !path.some((each) => each.draggable);
        return grip.press(pointerId, point, mayPan);
      }
      case "move": {
        const move = grip.move(pointerId, point);
        if (move) this.apply(move);
        return !!move;
      }
      case "wheel": {
        if (!onPlot || !this.isZoomable || mouseWheelBehavior === "none") return false;
        if (!deltaY || (deltaY > 0 && !this.isAway())) return false;
        this.apply({ from: point, to: point, factor: wheelFactor(deltaY) });
        return true;
      }
      default:
        grip.release(pointerId);
        return false;
    }
  }

  private apply(move: Move): void {
    const { home } = this;
    this.stop();
    const moved = follow(
      relativeTo(home, this.current),
      this.isZoomable ? move : { ...move, factor: 1 },
      this.size,
      this.run.options.maxZoomLevel / home.level,
      this.overflow,
    );
    this.current = onTopOf(home, moved);
    this.redraw();
  }

  private redraw(): void {
    if (this.zoomed.moved) this.zoomed.moved();
    else this.run.redraw();
  }
}
