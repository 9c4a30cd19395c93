import { Animation, Chart, EventDispatcher, Sprite, type Point } from "@ramify/core";
import { around, attached, declare, extend, type Untyped } from "../extend";
import {
  Interaction,
  kinds,
  pathOf,
  play,
  property,
  type PointerInput,
} from "@ramify/core/internal";

/** The events that follow each of Ramify's. */
const ALSO: Record<string, string[]> = {
  drag: ["dragged", "positionchanged"],
  dragstop: ["dragstopped"],
  ready: ["appeared"],
  datavalidated: ["beforedatavalidated", "dataitemsvalidated"],
};
/** The events of a sprite that was drawn in another size or place. */
const RESIZED = [
  "maxsizechanged",
  "sizechanged",
  "transformed",
  "positionchanged",
  "layoutvalidated",
  "validated",
];
/** Milliseconds for which a released sprite glides on, and how much of its last speed it keeps over that time. */
const [GLIDE, GLIDE_SHARE] = [500, 0.2];
/** A sprite that was held still for this many milliseconds has no speed left. */
const PAUSE = 100;

around(Sprite, "emit", (self, inner, type: string, fields: Untyped, passedOn) => {
  if (passedOn) return inner();
  const point: Point | undefined = fields?.point;
  const page = fields?.event && { x: fields.event.clientX, y: fields.event.clientY };
  const all = point
    ? {
        ...fields,
        svgPoint: point,
        spritePoint: self.toLocal(point),
        pointer: { point: page ?? point, lastUpEvent: fields.event },
      }
    : fields;
  for (const each of [type, ...(ALSO[type] ?? [])]) inner(each, all);
  if (self.inert) followDrag(self, type, fields);
});

around(
  Sprite,
  "listens",
  (self, inner, type: string) =>
    inner() || (type === "inited" && RESIZED.some((each) => inner(each))),
);

around(Sprite, "finish", (self, inner) => {
  const mark = inner();
  if (!mark || !RESIZED.some((type) => self.listens(type))) return mark;
  const last = attached(self, "drawnAt", () => ({ place: "" }));
  const place = JSON.stringify([self.lastExtent, self.lastPlacement]);
  if (place !== last.place) self.scene?.afterDraw(() => RESIZED.forEach((type) => self.emit(type)));
  last.place = place;
  return mark;
});

// The wheel is the page's, except over a sprite that listens for it.
around(Interaction, "pointer", (_, inner, { kind, target, point, event }: PointerInput) => {
  if (kind !== "wheel" || !event) return inner();
  const { deltaX: x, deltaY: y } = event as WheelEvent;
  const types = [
    "wheel",
    y ? (y < 0 ? "wheelup" : "wheeldown") : x < 0 ? "wheelleft" : "wheelright",
  ];
  const path = pathOf(typeof target === "function" ? target(point) : target);
  const listeners = path.filter((sprite) => types.some((type) => sprite.listens(type)));
  for (const sprite of listeners)
    for (const type of types) sprite.emit(type, { point, event, shift: { x, y } });
  return inner() || listeners.length > 0;
});

around(Sprite, "dispose", (self, inner) => {
  // A chart has fired it already.
  if (!self.isDisposed() && !(self instanceof Chart)) self.emit("beforedisposed");
  inner();
});

declare(Sprite, { inert: property(kinds.flag, false) });
extend(Sprite, {
  get isDragging(): boolean {
    return this.scene?.interaction.dragged === this;
  },
  dragStart(): void {
    this.scene?.interaction.grab(this);
  },
  dispatch(type: string, fields?: object): void {
    this.emit(type, fields);
  },
  dispatchImmediately(type: string, fields?: object): void {
    this.emit(type, fields);
  },
});

function followDrag(sprite: Sprite, type: string, fields: { shift: Point; event?: Event }): void {
  const motion = attached(
    sprite,
    "motion",
    (): { at: number; speed?: Point; glide?: Animation } => ({ at: 0 }),
  );
  const now = fields?.event?.timeStamp ?? 0;
  if (type === "down") motion.glide?.stop();
  if (type === "drag") {
    const time = Math.max(now - motion.at, 16);
    Object.assign(motion, {
      at: now,
      speed: { x: fields.shift.x / time, y: fields.shift.y / time },
    });
  }
  // A simulation moves its own nodes on.
  if (type !== "dragstop" || !motion.speed || now - motion.at > PAUSE || "spot" in sprite) return;
  const { x, y } = motion.speed;
  let done = 0;
  const step = (progress: number): void => {
    const time = (progress - done) * GLIDE * GLIDE_SHARE;
    done = progress;
    sprite.followDrag({ x: x * time, y: y * time });
  };
  if (sprite.scene?.animates) motion.glide = play(sprite, new Animation(GLIDE, step));
}

const switchedOff = (dispatcher: object): Set<unknown> =>
  attached(dispatcher, "off", () => new Set());
const ALL = Symbol("all");

around(
  EventDispatcher,
  "deliver",
  (self, inner, { type }) => switchedOff(self).has(type) || switchedOff(self).has(ALL) || inner(),
);
extend(EventDispatcher, {
  disableType(type: unknown): void {
    switchedOff(this).add(type);
  },
  enableType(type: unknown): void {
    switchedOff(this).delete(type);
  },
  disable(): void {
    this.disableType(ALL);
  },
  enable(): void {
    this.enableType(ALL);
  },
});
