import { EventDispatcher, Sprite } from "@ramify/core";
import { Entity, kinds, property } from "@ramify/core/internal";
import { around, attached, declare } from "./extend";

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

around(Entity, "invalidateKey", (self, inner, key: string) => {
  inner();
  const { ownSettings: overrides, ownAdapter } = self;
  if (key === "propertyFields")
    for (const bound of Object.keys(overrides?.get(key) ?? {})) check(self, bound, UNKNOWN);
  const isAdapted = ownAdapter?.entries.some((entry) => entry.key === key);
  check(self, key, isAdapted ? UNKNOWN : overrides?.get(key));
});

around(new Sprite().states.constructor, "invalidate", (self, inner) => {
  inner();
  for (const { settings } of self.owner ? self.byName.values() : [])
    for (const [key, value] of Object.entries(settings)) check(self.owner, key, value);
});

/** The manual's events that nothing here fires. */
const UNFIRED = new Set(
  (
    "beforevalidated propertychanged parentset visibilitychanged zIndexChanged enabled disabled transitionended " +
    "childadded childremoved track hold swipe swipeleft swiperight resize input keydown keyup keypress " +
    "datarangechanged rangechangestarted rangechangeended dataitemsadded animationstarted animationprogress " +
    "animationstopped"
  ).split(" "),
);

around(EventDispatcher, "listen", (self, inner, type: string) => {
  const { target } = self;
  if (UNFIRED.has(type))
    if (target instanceof Entity) warnOfLack(target, `events.on("${type}")`);
    else console.warn(`Ramify: ${lackMessage(`The event "${type}"`)}`);
  return inner();
});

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
    Object.assign(new type(), {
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
