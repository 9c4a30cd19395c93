import { kinds, play, property, Entity, type Mark, type Gesture } from "@ramify/core/internal";
import { Animation, Chart, EventDispatcher, Sprite, type Point } from "@ramify/core";
import { attached, declare, extend, adopt, override, drawAlone, type Untyped } from "../extend";
import { ForceDirectedNode } from "@ramify/force-directed";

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

const isWatched = (sprite: Sprite): boolean => RESIZED.some((type) => sprite.listens(type));
drawAlone(Sprite, isWatched);

override(
  Sprite,
  (Base) =>
    class extends Base {
      override emit(...[type, fields, passedOn]: Parameters<Sprite["emit"]>): void {
        if (passedOn) return super.emit(type, fields, passedOn);
        const { point, event } = (fields ?? {}) as { point?: Point; event?: MouseEvent };
        const page = event && { x: event.clientX, y: event.clientY };
        const all = point
          ? {
              ...fields,
              svgPoint: point,
              spritePoint: this.toLocal(point),
              pointer: { point: page ?? point, lastUpEvent: event },
            }
          : fields;
        for (const each of [type, ...(ALSO[type] ?? [])]) super.emit(each, all);
        if (this.inert) glideOn(this, type, fields as never);
      }

      override dispose(): void {
        // A chart fires it itself.
        if (!this.isDisposed() && !(this instanceof Chart)) this.emit("beforedisposed");
        super.dispose();
      }

      protected override withEffects(mark: Mark): Mark {
        this.ownScene?.interaction.gestures.add(wheel);
        if (isWatched(this)) {
          const last = attached(this, "drawnAt", () => ({ place: "" }));
          const place = JSON.stringify([this.lastExtent, this.lastPlacement]);
          if (place !== last.place)
            this.scene?.afterDraw(() => RESIZED.forEach((type) => this.emit(type)));
          last.place = place;
        }
        return super.withEffects(mark);
      }
    },
);

/** The wheel is the page's, except over a sprite that listens for it. */
const wheel: Gesture = ({ kind, point, event }, path) => {
  if (kind !== "wheel" || !event) return false;
  const { deltaX: x, deltaY: y } = event as WheelEvent;
  const types = [
    "wheel",
    y ? (y < 0 ? "wheelup" : "wheeldown") : x < 0 ? "wheelleft" : "wheelright",
  ];
  const listeners = path.filter((sprite) => types.some((type) => sprite.listens(type)));
  for (const sprite of listeners)
    for (const type of types) sprite.emit(type, { point, event, shift: { x, y } });
  return listeners.length > 0;
};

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

function glideOn(sprite: Sprite, type: string, fields: { shift: Point; event?: Event }): void {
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
  if (
    type !== "dragstop" ||
    !motion.speed ||
    now - motion.at > PAUSE ||
    sprite instanceof ForceDirectedNode
  )
    return;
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

override(
  Entity,
  (Base) =>
    class extends Base {
      override get events(): Untyped {
        return adopt(super.events);
      }
    },
);
override(
  EventDispatcher,
  (Base) =>
    class extends Base {
      override deliver(event: { type: PropertyKey; target: unknown }): void {
        const off = switchedOff(this);
        if (!off.has(event.type) && !off.has(ALL)) super.deliver(event);
      }
    },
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
