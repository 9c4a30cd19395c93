import { centerOf, type Point } from "../base/geometry/box";
import type { KeyInput, PointerInput } from "../output/host/host";
import type { Sprite } from "../objects/sprites/sprite";

/** Pixels that a press may wander and still be a click. */
const DRAG_THRESHOLD = 4;

/**
 * Sees each pointer input before the sprites do, as pan and pinch must. Returning `true` keeps the
 * input from the page; for a move, it also cancels the click.
 */
export type Gesture = (input: PointerInput, path: readonly Sprite[]) => boolean;

/** A click of any kind, by pointer or by key. */
export interface Click {
  kind: "hit" | "doublehit" | "rightclick";
  path: readonly Sprite[];
  point: Point;
  event?: Event;
  key?: string;
}

/**
 * Sees a click before the sprites do. `"stop"` leaves out its built-in answer, and `"act"` gives a double
 * click the answer that a single one would have.
 */
export type Judge = (click: Click) => "stop" | "act" | undefined;

/** Milliseconds within which two taps on one sprite are a double click. Not all browsers report those. */
const DOUBLE_TAP = 350;

interface Press {
  pointerId?: number;
  path: Sprite[];
  last: Point;
  draggable?: Sprite;
  dragging?: boolean;
}

/** A sprite and those around it, innermost first. */
export function pathOf(sprite: Sprite | undefined): Sprite[] {
  const path: Sprite[] = [];
  for (let each = sprite; each; each = each.outer) path.push(each);
  return path;
}

/** Turns a host's raw input into sprites' events and states. */
export class Interaction {
  readonly gestures = new Set<Gesture>();
  readonly judges = new Set<Judge>();
  /** Whose tooltip may show, innermost first, and where. With no point, it goes by the sprite. */
  pointed?: { path: readonly Sprite[]; point?: Point };

  private hovered: Sprite[] = [];
  private press?: Press;
  /** Who gets the click that follows a release. */
  private clicked?: Sprite[];
  private isTouch = false;
  /** The sprites of the last tap, for as long as they stay pointed at. */
  private introduced: readonly Sprite[] = [];
  /** Whether the click that is being answered is a finger's. */
  private isTapping = false;
  private tapped?: { sprite: Sprite | undefined; at: number };

  constructor(
    private readonly root: Sprite,
    private readonly pointedChanged: () => void,
  ) {}

  pointer(input: PointerInput): boolean {
    const { kind, point, target, event } = input;
    const path = pathOf((typeof target === "function" ? target(point) : target) ?? this.root);
    const fields = { point, event };
    let claimed = false;
    for (const gesture of this.gestures) claimed = gesture(input, path) || claimed;
    const press = this.press?.pointerId === input.pointerId ? this.press : undefined;

    switch (kind) {
      case "down":
        if (this.press && !press) return claimed;
        this.release(input, []);
        this.hover(path, input);
        this.press = {
          pointerId: input.pointerId,
          path,
          last: point,
          draggable: path.find((each) => each.draggable),
        };
        this.clicked = undefined;
        this.isTouch = !!input.touch;
        for (const sprite of path) sprite.switchState("down", true);
        for (const sprite of path) sprite.emit("down", fields);
        return claimed || !!this.press?.draggable;
      case "move":
        if (claimed) this.release(input, []);
        if (claimed) this.hover([], input);
        else if (press && this.drag(press, input)) return true;
        else this.hover(path, input);
        return claimed;
      case "up":
        if (press) this.release(input, path);
        return claimed;
      case "cancel":
      case "leave":
        // A finger leaves as it lifts, and its tooltip stays until the next press.
        if (kind === "leave" && (input.touch || press?.dragging)) return claimed;
        this.release(input, []);
        this.hover([], input);
        return claimed;
      case "click":
        if (this.isTouch && this.clicked) this.tap(this.clicked, fields);
        else this.hit(this.clicked ?? path, fields);
        this.clicked = undefined;
        return claimed;
      case "wheel":
        return claimed;
      case "dblclick":
        for (const sprite of path) sprite.emit("doublehit", fields);
        if (!this.isTouch || !event) this.doubleHit(path, fields);
        return claimed;
      case "contextmenu": {
        const verdict = this.judge({ kind: "rightclick", path, ...fields });
        for (const sprite of path) sprite.emit("rightclick", fields);
        return claimed || verdict === "stop" || path.some((sprite) => sprite.listens("rightclick"));
      }
    }
  }

  key(input: KeyInput): boolean {
    const sprite = typeof input.target === "function" ? undefined : input.target;
    if (input.kind !== "key") {
      const { kind, byPointer, event } = input;
      if (kind === "focus" && !byPointer) this.pointAt(pathOf(sprite));
      else if (!this.pointed?.point) this.pointAt([]);
      sprite?.switchState("focus", kind === "focus" && !byPointer);
      sprite?.emit(kind, { event });
      return false;
    }
    const path = pathOf(sprite);
    const closes = input.key === "Escape" && this.pointed;
    if (closes) this.pointAt([]);
    if (path.some((each) => each.answerKey(input))) return true;
    if (!sprite || (input.key !== "Enter" && input.key !== " ")) return false;
    this.hit(path, { point: centerOf(sprite.bounds), event: input.event }, input.key);
    return true;
  }

  /** Clicks the first sprite of a path. Those around it hear of it too. */
  hit(path: readonly Sprite[], fields: { point: Point; event?: Event }, key?: string): void {
    const defaultPrevented = this.judge({ kind: "hit", path, ...fields, key }) === "stop";
    for (const sprite of path) {
      if (!sprite.clickable) return;
      if (sprite.togglable && !defaultPrevented) sprite.isActive = !sprite.isActive;
      sprite.emit("hit", { ...fields, ...(defaultPrevented && { defaultPrevented }) });
      if (!defaultPrevented) sprite.answerHit(path);
    }
  }

  /** Whether the click that is being answered is the tap that brings up a sprite's tooltip. A finger has no other way to. */
  isFirstTap(sprite: Sprite): boolean {
    return this.isTapping && !!sprite.tooltipText && !this.introduced.includes(sprite);
  }

  /** Does all that the pointer does when it comes to a sprite, or with none when it leaves. */
  highlight(sprite: Sprite | undefined): void {
    const path = pathOf(sprite);
    this.hover(path, { kind: "move", point: sprite ? centerOf(sprite.bounds) : { x: 0, y: 0 } });
    // The sprite may be yet to be drawn, or may move.
    this.pointAt(path);
  }

  /** The sprite that is being dragged. */
  get dragged(): Sprite | undefined {
    return this.press?.dragging ? this.press.draggable : undefined;
  }

  /** Has the press that is under way drag a sprite, whatever it began on. */
  grab(sprite: Sprite): void {
    if (this.press && !this.press.dragging) this.press.draggable = sprite;
  }

  /** Moves the tooltip to a sprite, or closes it. */
  pointAt(path: readonly Sprite[], point?: Point): void {
    if (!path.length && !this.pointed) return;
    this.introduced = this.introduced.filter((sprite) => path.includes(sprite));
    this.pointed = path.length ? { path, point } : undefined;
    this.pointedChanged();
  }

  private judge(click: Click): ReturnType<Judge> {
    return [...this.judges].map((judge) => judge(click)).find(Boolean);
  }

  private tap(path: readonly Sprite[], { point, event }: { point: Point; event?: Event }): void {
    this.isTapping = true;
    try {
      this.hit(path, { point, event });
    } finally {
      this.isTapping = false;
    }
    this.introduced = path;
    if (!event) return;
    const { tapped } = this;
    const isSecond =
      tapped && tapped.sprite === path[0] && event.timeStamp - tapped.at < DOUBLE_TAP;
    this.tapped = isSecond ? undefined : { sprite: path[0], at: event.timeStamp };
    if (isSecond) this.doubleHit(path, { point, event });
  }

  private doubleHit(path: readonly Sprite[], fields: { point: Point; event?: Event }): void {
    if (this.judge({ kind: "doublehit", path, ...fields }) !== "act") return;
    for (const sprite of path) {
      if (sprite.togglable) sprite.isActive = !sprite.isActive;
      sprite.answerHit(path, true);
    }
  }

  private hover(path: Sprite[], { point, event }: PointerInput): void {
    const before = this.hovered;
    const unmoved = path[0] === before[0] && event?.type === "pointerover";
    this.hovered = path;
    for (const [from, to, type] of [
      [before, path, "out"],
      [path, before, "over"],
    ] as const) {
      for (const sprite of from) {
        if (to.includes(sprite)) continue;
        sprite.isHover = type === "over";
        sprite.emit(type, { point, event });
      }
    }
    if (!unmoved) this.pointAt(path, point);
  }

  private drag(press: Press, { point, event }: PointerInput): boolean {
    const { draggable: sprite, last } = press;
    if (!sprite) return false;
    if (!press.dragging && Math.hypot(point.x - last.x, point.y - last.y) < DRAG_THRESHOLD)
      return false;
    const [from, to] = [last, point].map((each) => sprite.outer?.toLocal(each) ?? each) as [
      Point,
      Point,
    ];
    const fields = { point, event, shift: { x: to.x - from.x, y: to.y - from.y } };
    if (!press.dragging) sprite.emit("dragstart", fields);
    Object.assign(press, { dragging: true, last: point });
    this.pointAt([]);
    sprite.followDrag(fields.shift);
    sprite.emit("drag", fields);
    return true;
  }

  /** Ends the press. The click goes to the sprites that were under the pointer at both ends. */
  private release({ point, event }: PointerInput, path: Sprite[]): void {
    const { press } = this;
    if (!press) return;
    this.press = undefined;
    this.clicked = press.dragging ? [] : press.path.filter((sprite) => path.includes(sprite));
    for (const sprite of press.path) sprite.switchState("down", false);
    for (const sprite of press.path) sprite.emit("up", { point, event });
    if (press.dragging) press.draggable?.emit("dragstop", { point, event, shift: { x: 0, y: 0 } });
  }
}
