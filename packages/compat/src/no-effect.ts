import { EventDispatcher, Sprite, type Disposer } from "@ramify/core";
import { Entity, kinds, property, States, type Stage } from "@ramify/core/internal";
import { attached, declare, adopt, override } from "./extend";

/** The kind of a setting that has no effect. `actual` is the value that describes what is drawn anyway. */
type Lacking = kinds.Kind & { actual: unknown };

/**
 * Takes settings that have no effect here, and warns of each use. Only `actual` passes in silence, since it asks
 * for what is so already.
 */
export function lack(type: { prototype: Entity }, names: string, actual?: unknown): void {
  const kind: Lacking = { ...kinds.anything, actual };
  for (const name of names.split(/\s+/)) declare(type, { [name]: property(kind, actual) });
}

export function lackMessage(name: string): string {
  return `${name} is not in @ramify/compat, and has no effect.`;
}

export function warnOfLack(entity: Entity, name: string, holder = nameOf(entity)): void {
  // A chart says each thing once, but an object that is in none yet does not.
  const said = attached(entity, "lacks", () => new Set<string>());
  if (!said.has(name)) entity.warn("unsupported", lackMessage(`${holder}.${name}`));
  said.add(name);
}

const nameOf = (entity: Entity): string => (entity.constructor as typeof Entity).typeName;

/** Stands for any value that an adapter or a row may give. */
const UNKNOWN = Symbol("unknown");

function check(entity: Entity, key: string, value: unknown): void {
  const kind = entity.properties[key]?.kind;
  if (kind && "actual" in kind && value != null && value !== kind.actual) warnOfLack(entity, key);
}

override(
  Entity,
  (Base) =>
    class extends Base {
      override invalidateKey(key: string): void {
        super.invalidateKey(key);
        const own = this.ownSettings?.get(key);
        if (key === "propertyFields")
          for (const bound of Object.keys(own ?? {})) check(this, bound, UNKNOWN);
        const isAdapted = this.ownAdapter?.entries.some((entry) => entry.key === key);
        check(this, key, isAdapted ? UNKNOWN : own);
      }
    },
);

override(
  States,
  (Base) =>
    class extends Base {
      override invalidate(stage: Stage): void {
        super.invalidate(stage);
        for (const { settings } of this.owner ? this.byName.values() : [])
          for (const [key, value] of Object.entries(settings)) check(this.owner!, key, value);
      }
    },
);

/** The manual's events that nothing here fires. */
const UNFIRED = new Set(
  (
    "beforevalidated propertychanged parentset visibilitychanged zIndexChanged enabled disabled transitionended " +
    "childadded childremoved track hold swipe swipeleft swiperight resize input keydown keyup keypress " +
    "datarangechanged rangechangestarted rangechangeended dataitemsadded animationstarted animationprogress " +
    "animationstopped"
  ).split(" "),
);

override(
  EventDispatcher,
  (Base) =>
    class extends Base {
      protected override listen(type: PropertyKey, listener: never): Disposer {
        const { target } = this;
        if (typeof type === "string" && UNFIRED.has(type))
          if (target instanceof Entity) warnOfLack(target, `events.on("${type}")`);
          else console.warn(`Ramify: ${lackMessage(`The event "${type}"`)}`);
        return super.listen(type, listener);
      }
    },
);

/**
 * A sprite that programs may change, and that is never drawn. Its owner is drawn again when they do. A change warns,
 * but for those to the `heeded` settings.
 */
export function unseenSprite<T extends Sprite>(
  owner: Sprite,
  name: string,
  type: new () => T,
  heeded = /^(disabled|visible)$/,
): T {
  return attached(owner, name, () =>
    Object.assign(adopt(new type()), {
      invalidate: () => owner.invalidate("paint"),
      invalidateKey: (key: string) =>
        heeded.test(key) ? owner.invalidate("paint") : warnOfLack(owner, `${name}.${key}`),
    }),
  );
}

/** A plain object of options, of which only the `heeded` have an effect. */
export function optionsOf<T extends object>(name: string, options: T, heeded?: RegExp): T {
  const said = new Set<string>();
  return new Proxy(options, {
    set(_, key: string, value) {
      if (value && !heeded?.test(key) && !said.has(key)) {
        said.add(key);
        console.warn(`Ramify: ${lackMessage(`${name}.${key}`)}`);
      }
      return Reflect.set(options, key, value);
    },
  });
}
