import { Animation, play } from "../../base/animation/animation";
import type { Chart } from "../../objects/chart/chart";
import { Button } from "../../objects/elements/button";
import * as kinds from "../../base/kinds";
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
import type { PointerInput } from "../../output/host/host";
import { clipTo, group, type Mark } from "../../output/marks/mark";
import type { Resident } from "../../objects/scene/scene";
import { paddingSettings } from "../../objects/sprites/container";
import type { Sprite } from "../../objects/sprites/sprite";
import { ancestorsOf, TreeItem } from "../../model/tree/tree-item";
import { Grip } from "./grip";
import {
  between,
  follow,
  isZoomed,
  project,
  showAt,
  unproject,
  UNZOOMED,
  wheelFactor,
  type Move,
  type ZoomTransform,
} from "./transform";
import type { DataItem } from "../../model/rows/data-item";
import { FlowNode } from "../../model/flow/flow-items";
import { listIn } from "../../pipeline/saved-view";

/** The settings that a chart with a `Zoom` declares. */
type ZoomableChart<Item> = Chart & {
  zoomable: boolean;
  maxZoomLevel: number;
  mouseWheelBehavior: "zoom" | "none";
  readonly zoomOutButton: Button;
  find(reference: never): Item | undefined;
};

/** Where a program sent the view. It holds until the user takes over, so it can follow a node. */
interface Aim {
  level: number;
  /** Unset for the way back to no zoom. */
  target?: { point(): Point | undefined; center: boolean; place?: Point };
  from: ZoomTransform;
  progress: number;
}

const LEVEL = kinds.between(0.01, 1000);

/** The button that resets the view, for a chart's `zoomOutButton` part. */
export function zoomResetButton(): Button {
  const place = { valign: "top", marginTop: 3, marginLeft: 3, marginRight: 3 };
  const button = new Button().preset({ ...place, ...paddingSettings(6) });
  button.icon.preset({ path: "M0,4V0H4M8,0H12V4M12,8V12H8M4,12H0V8" });
  return button.preset({ className: "ramify-zoom-out" });
}

/**
 * Pan and zoom for one chart. It keeps the transform and leaves applying it to the chart, which can
 * then keep text and lines at their size. `drawPlot` starts with `update` and ends with `frame`.
 */
export class Zoom<Item extends DataItem = TreeItem> implements Resident {
  private current = UNZOOMED;
  private size: Size = NO_BOX;
  /** The content, while it is more than the plot. The view can then be panned, zoomable or not. */
  private overflow?: Box;
  private aim?: Aim;
  private glide?: Animation;
  private readonly grip = new Grip();
  private readonly gesture = (input: PointerInput, path: readonly Sprite[]): boolean =>
    this.handlePointer(input, path);

  constructor(
    private readonly chart: ZoomableChart<Item>,
    /** Where a node is in the unzoomed plot, if it shows. */
    private readonly positionOf: (item: Item) => Point | undefined,
  ) {}

  /** The magnification that the view has, or is on its way to. */
  get level(): number {
    return (this.aim ?? this.current).level;
  }

  /** Zooms to a node or, while it does not show, to its nearest ancestor that does. */
  toItem(target: unknown, level: unknown, center: boolean): void {
    const { chart } = this;
    const before = this.aim;
    let wasFound = false;
    // The node is looked up in the frame, so that it may be named before its data has come.
    const point = (): Point | undefined => {
      const item = target instanceof FlowNode ? chart.find(target.id) : chart.find(target as never);
      wasFound ||= !!item;
      if (!wasFound && !chart.pipeline.isEmpty) {
        this.aim = before && { ...before, progress: 1 };
        chart.scene?.afterDraw(() => this.redraw());
        const message = `There is no node ${quote(target)} to zoom to. Pass an id, or the names from the top.`;
        chart.warn("unknown-item", message);
      }
      const trail = item instanceof TreeItem ? ancestorsOf(item).slice(0, -1) : item ? [item] : [];
      return trail.map((each) => this.positionOf(each as Item)).find(Boolean);
    };
    this.to(point, level, center);
  }

  /** Zooms to a point of the unzoomed plot that a user gave. */
  toPoint(point: Point, level: unknown, center: boolean): void {
    const { x, y } = point ?? {};
    if (Number.isFinite(x) && Number.isFinite(y)) return this.to(() => ({ x, y }), level, center);
    const message = `The point to zoom to is ${quote(point)} and was ignored. Expected { x, y } in pixels.`;
    this.chart.warn("bad-setting", message);
  }

  reset(): void {
    this.steer(1);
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
    else this.current = UNZOOMED;
    this.glide?.stop();
    this.aim = undefined;
  }

  /** The transform to draw a plot of this size with. `content` is given where it may outgrow the plot. */
  update(size: Size, content?: Box): ZoomTransform {
    const outgrows =
      content && (content.width > size.width + 0.5 || content.height > size.height + 0.5);
    this.overflow = outgrows ? content : undefined;
    const { scene } = this.chart;
    scene?.interaction.gestures.add(this.gesture);
    scene?.residents.add(this);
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
    const { aim } = this;
    const goal = aim && this.goalOf(aim);
    if (goal) this.current = between(aim.from, goal, aim.progress);
    return this.current;
  }

  /** Puts a picture on a background that can be grabbed, and clips it while zoomed. */
  frame(picture: Mark | undefined): Mark {
    const { width, height } = this.size;
    const attrs = { width, height, fill: "none", "pointer-events": "all", cursor: "grab" };
    const background = (this.chart.zoomable || !!this.overflow) && {
      tag: "rect",
      attrs,
      transient: true,
    };
    const clip = this.hidesSome && clipTo(rectangleOutline({ x: 0, y: 0, width, height }));
    return group([background, picture && { ...picture, key: "picture" }], {
      "clip-path": clip || undefined,
    });
  }

  /** For the chart's `controls`. */
  controls(): Sprite[] {
    const { aim, chart } = this;
    if (!(aim ? aim.target : isZoomed(this.current))) return [];
    if (aim?.level === 1 && !aim.target?.center && !isZoomed(aim.from)) return [];
    const align = chart.scene?.environment.rtl ? "left" : "right";
    return [chart.zoomOutButton.preset({ align, readerTitle: chart.translate("Zoom Out") })];
  }

  /** For the chart's `handleHit`. Says whether the click was one that resets the view. */
  handleHit(path: readonly Sprite[]): boolean {
    const { zoomOutButton: button, plotArea: plot } = this.chart;
    if (!path.includes(button) || !this.controls().length) return false;
    // The button is about to go, and would take the keyboard's place in the page with it.
    if (button.ownStates.includes("focus") && !button.isHover) plot.focus();
    this.reset();
    return true;
  }

  /** For the chart's `dispose`, before the chart leaves its scene. */
  dispose(): void {
    this.glide?.stop();
    this.chart.scene?.interaction.gestures.delete(this.gesture);
    this.chart.scene?.residents.delete(this);
  }

  /** Brings a node that the keyboard has moved to into view. */
  pointedChanged([sprite]: readonly Sprite[]): void {
    const { scene, plotArea: plot } = this.chart;
    if (!sprite?.item || scene?.interaction.pointed?.point || sprite.baseSprite !== this.chart)
      return;
    const place = plot.toLocal(centerOf(sprite.bounds));
    if (!this.hidesSome || boxContains(plot.lastExtent, place)) return;
    const point = unproject(this.current, place);
    this.steer(this.level, { point: () => point, center: true });
  }

  invalidate(): void {}

  cameToRest(): void {}

  private get hidesSome(): boolean {
    return !!this.overflow || isZoomed(this.current);
  }

  private goalOf({ level, target, from }: Aim): ZoomTransform | undefined {
    if (!target) return UNZOOMED;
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
    this.chart.warn("bad-setting", message);
  }

  private steer(level: number, target?: Aim["target"]): void {
    const aim = (this.aim = { level, target, from: this.current, progress: 0 });
    this.glide?.stop();
    this.glide = play(
      this.chart,
      new Animation(this.chart.transitionDuration, (progress) => {
        aim.progress = progress;
        this.redraw();
      }),
    );
  }

  private handlePointer(input: PointerInput, path: readonly Sprite[]): boolean {
    const { chart, grip } = this;
    const { kind, pointerId, touch, deltaY = 0 } = input;
    const point = chart.plotArea.toLocal(input.point);
    const onPlot = path.includes(chart.plotArea) && !path.includes(chart.zoomOutButton);
    switch (kind) {
      case "down": {
        // A view that followed a node while the user drags it would run away.
        if (onPlot && this.aim?.progress === 1) this.aim = undefined;
        if (!onPlot || !(chart.zoomable || this.overflow)) return false;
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
        if (!onPlot || !chart.zoomable || chart.mouseWheelBehavior === "none") return false;
        if (!deltaY || (deltaY > 0 && !isZoomed(this.current))) return false;
        this.apply({ from: point, to: point, factor: wheelFactor(deltaY) });
        return true;
      }
      default:
        grip.release(pointerId);
        return false;
    }
  }

  private apply(move: Move): void {
    this.glide?.stop();
    this.aim = undefined;
    this.current = follow(
      this.current,
      this.chart.zoomable ? move : { ...move, factor: 1 },
      this.size,
      this.chart.maxZoomLevel,
      this.overflow,
    );
    this.redraw();
  }

  private redraw(): void {
    const { plotArea: plot } = this.chart;
    plot.markStale("paint", plot);
  }
}
