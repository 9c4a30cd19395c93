import { centerOf, type Point } from "../base/geometry/box";
import type { KeyInput, PointerInput } from "../output/host/host";
import { pathOf, type Actor } from "./actor";

/** Pixels that a press may wander and still be a click. */
const DRAG_THRESHOLD = 4;

/**
 * Sees each pointer input before the actors do, as pan and pinch must. Returning `true` keeps the
 * input from the page; for a move, it also cancels the click.
 */
export type Gesture<A = Actor> = (input: PointerInput, path: readonly A[]) => boolean;

/** A click of any kind, by pointer or by key. */
export interface Click<A = Actor> {
  kind: "hit" | "doublehit" | "rightclick";
  path: readonly A[];
  point: Point;
  event?: Event;
  key?: string;
}

/**
 * Sees a click before the actors do. `"stop"` leaves out its built-in answer, and `"act"` gives a double
 * click the answer that a single one would have.
 */
export type Judge<A = Actor> = (click: Click<A>) => Verdict;
export type Verdict = "stop" | "act" | undefined;

/** Milliseconds within which two taps on one actor are a double click. Not all browsers report those. */
const DOUBLE_TAP = 350;

interface Press<A> {
  pointerId?: number;
  path: A[];
  last: Point;
  draggable?: A;
  dragging?: boolean;
}

/** Turns a host's raw input into actors' events and states. */
export class Interaction<A extends Actor = Actor> {
  readonly gestures = new Set<Gesture<A>>();
  readonly judges = new Set<Judge<A>>();
  /** They hear where the pointer or, with no point, the keyboard or a program has moved to. */
  readonly watchers = new Set<(path: readonly A[], point: Point | undefined) => void>();
  /** Whose tooltip may show, innermost first, and where. With no point, it goes by the actor. */
  pointed?: { path: readonly A[]; point?: Point };

  private hovered: A[] = [];
  private press?: Press<A>;
  /** Who gets the click that follows a release. */
  private clicked?: A[];
  private isTouch = false;
  /** The actors of the last tap, for as long as they stay pointed at. */
  private introduced: readonly A[] = [];
  /** Whether the click that is being answered is a finger's. */
  private isTapping = false;
  private tapped?: { actor: A | undefined; at: number };

  constructor(
    private readonly root: A,
    private readonly pointedChanged: () => void,
  ) {}

  pointer(input: PointerInput): boolean {
    const { kind, point, target, event } = input;
    const path = pathOf(
      ((typeof target === "function" ? target(point) : target) ?? this.root) as A,
    );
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
        for (const actor of path) actor.switchState("down", true);
        for (const actor of path) actor.emit("down", fields);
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
        for (const actor of path) actor.emit("doublehit", fields);
        if (!this.isTouch || !event) this.doubleHit(path, fields);
        return claimed;
      case "contextmenu": {
        const verdict = this.judge({ kind: "rightclick", path, ...fields });
        for (const actor of path) actor.emit("rightclick", fields);
        return claimed || verdict === "stop" || path.some((actor) => actor.listens("rightclick"));
      }
    }
  }

  key(input: KeyInput): boolean {
    const actor = typeof input.target === "function" ? undefined : (input.target as A | undefined);
    if (input.kind !== "key") {
      const { kind, byPointer, event } = input;
      if (kind === "focus" && !byPointer) this.pointAt(pathOf(actor));
      else if (!this.pointed?.point) this.pointAt([]);
      actor?.switchState("focus", kind === "focus" && !byPointer);
      actor?.emit(kind, { event });
      return false;
    }
    const path = pathOf(actor);
    const closes = input.key === "Escape" && this.pointed;
    if (closes) this.pointAt([]);
    if (path.some((each) => each.answerKey(input))) return true;
    if (!actor || (input.key !== "Enter" && input.key !== " ")) return false;
    this.hit(path, { point: centerOf(actor.bounds), event: input.event }, input.key);
    return true;
  }

  /** Clicks the first actor of a path. Those around it hear of it too. */
  hit(path: readonly A[], fields: { point: Point; event?: Event }, key?: string): void {
    const defaultPrevented = this.judge({ kind: "hit", path, ...fields, key }) === "stop";
    for (const actor of path) {
      if (!actor.clickable) return;
      if (actor.togglable && !defaultPrevented) actor.isActive = !actor.isActive;
      actor.emit("hit", { ...fields, ...(defaultPrevented && { defaultPrevented }) });
      if (!defaultPrevented) actor.answerHit(path);
    }
  }

  /** Whether the click that is being answered is the tap that brings up an actor's tooltip. A finger has no other way to. */
  isFirstTap(actor: A): boolean {
    return this.isTapping && !!actor.tooltipText && !this.introduced.includes(actor);
  }

  /** Does all that the pointer does when it comes to an actor, or with none when it leaves. */
  highlight(actor: A | undefined): void {
    const path = pathOf(actor);
    this.hover(path, { kind: "move", point: actor ? centerOf(actor.bounds) : { x: 0, y: 0 } });
    // The actor may be yet to be drawn, or may move.
    this.pointAt(path);
  }

  /** The actor that is being dragged. */
  get dragged(): A | undefined {
    return this.press?.dragging ? this.press.draggable : undefined;
  }

  /** Has the press that is under way drag an actor, whatever it began on. */
  grab(actor: A): void {
    if (this.press && !this.press.dragging) this.press.draggable = actor;
  }

  /** Moves the tooltip to an actor, or closes it. */
  pointAt(path: readonly A[], point?: Point): void {
    if (!path.length && !this.pointed) return;
    this.introduced = this.introduced.filter((actor) => path.includes(actor));
    this.pointed = path.length ? { path, point } : undefined;
    this.pointedChanged();
    for (const watcher of this.watchers) watcher(path, point);
  }

  private judge(click: Click<A>): Verdict {
    return [...this.judges].map((judge) => judge(click)).find(Boolean);
  }

  private tap(path: readonly A[], { point, event }: { point: Point; event?: Event }): void {
    this.isTapping = true;
    try {
      this.hit(path, { point, event });
    } finally {
      this.isTapping = false;
    }
    this.introduced = path;
    if (!event) return;
    const { tapped } = this;
    const isSecond = tapped && tapped.actor === path[0] && event.timeStamp - tapped.at < DOUBLE_TAP;
    this.tapped = isSecond ? undefined : { actor: path[0], at: event.timeStamp };
    if (isSecond) this.doubleHit(path, { point, event });
  }

  private doubleHit(path: readonly A[], fields: { point: Point; event?: Event }): void {
    if (this.judge({ kind: "doublehit", path, ...fields }) !== "act") return;
    for (const actor of path) {
      if (actor.togglable) actor.isActive = !actor.isActive;
      actor.answerHit(path, true);
    }
  }

  private hover(path: A[], { point, event }: PointerInput): void {
    const before = this.hovered;
    const unmoved = path[0] === before[0] && event?.type === "pointerover";
    this.hovered = path;
    for (const [from, to, type] of [
      [before, path, "out"],
      [path, before, "over"],
    ] as const) {
      for (const actor of from) {
        if (to.includes(actor)) continue;
        actor.isHover = type === "over";
        actor.emit(type, { point, event });
      }
    }
    if (!unmoved) this.pointAt(path, point);
  }

  private drag(press: Press<A>, { point, event }: PointerInput): boolean {
    const { draggable: actor, last } = press;
    if (!actor) return false;
    if (!press.dragging && Math.hypot(point.x - last.x, point.y - last.y) < DRAG_THRESHOLD)
      return false;
    const [from, to] = [last, point].map((each) => actor.outer?.toLocal(each) ?? each) as [
      Point,
      Point,
    ];
    const fields = { point, event, shift: { x: to.x - from.x, y: to.y - from.y } };
    if (!press.dragging) actor.emit("dragstart", fields);
    Object.assign(press, { dragging: true, last: point });
    this.pointAt([]);
    actor.followDrag(fields.shift);
    actor.emit("drag", fields);
    return true;
  }

  /** Ends the press. The click goes to the actors that were under the pointer at both ends. */
  private release({ point, event }: PointerInput, path: A[]): void {
    const { press } = this;
    if (!press) return;
    this.press = undefined;
    this.clicked = press.dragging ? [] : press.path.filter((actor) => path.includes(actor));
    for (const actor of press.path) actor.switchState("down", false);
    for (const actor of press.path) actor.emit("up", { point, event });
    if (press.dragging) press.draggable?.emit("dragstop", { point, event, shift: { x: 0, y: 0 } });
  }
}
