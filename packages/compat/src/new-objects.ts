import { List } from "@ramify/core";
import { Entity, type ConfigPath } from "@ramify/core/internal";
import { adopt, isOurs, override, subclassOf, type Open, type Untyped } from "./extend";
import type { Class } from "./types";

/** What is done to each new object, in order: this package's conventions, and then the user's themes. */
export const conventions: ((object: Untyped) => void)[] = [];
export const themeFunctions = new Set<(object: Untyped) => void>();
const greeted = new WeakSet<object>();

/** Makes a new object this package's, with all that its constructor gave it, and applies the conventions. */
export function greet<T extends object>(object: T): Open<T> {
  // An element is left out, since it follows its template.
  if (greeted.has(object) || (object as Partial<Entity>).basis) return object;
  greeted.add(object);
  if (object instanceof Entity) {
    adoptAll(object);
    for (const part of [...(object.ownParts?.values() ?? [])]) greet(part);
  }
  for (const visit of [...conventions, ...themeFunctions]) visit(object);
  const { template } = object as { template?: Entity };
  if (template) greet(template);
  return object;
}

function adoptAll(entity: Entity): void {
  adopt(entity);
  const fields = Object.values(entity).filter((value) => value?.owner === entity);
  const entries = entity instanceof List ? entity.allEntries : [];
  for (const inner of [...(entity.ownParts?.values() ?? []), ...fields, ...entries])
    if (inner instanceof Entity) adoptAll(inner);
}

/** A class as programs see it: with the types that they expect, and with each new object greeted. */
export function offered<Instance>(
  type: abstract new (...args: never[]) => object,
): Class<Instance> {
  const isInstance = (value: unknown): boolean =>
    value instanceof type && (!(value instanceof Entity) || isOurs(value));
  const proxy: object = new Proxy(subclassOf(type), {
    construct: (...args) => greet(Reflect.construct(...args)),
    // The subclass for a label is no subclass of that for a sprite.
    get: (made, key, receiver) =>
      key === Symbol.hasInstance && receiver === proxy
        ? isInstance
        : Reflect.get(made, key, receiver),
  });
  return proxy as never;
}

override(
  Entity,
  (Base) =>
    class extends Base {
      override partFor(key: string): Entity | undefined {
        const isNew = !this.ownParts?.has(key);
        const part = super.partFor(key);
        return isNew && part ? greet(part) : part;
      }

      override applyConfig(config: unknown, path: ConfigPath): void {
        greet(this);
        super.applyConfig(config, path);
      }

      /** A part that is cleared starts afresh. */
      override writeSetting(key: string, value: unknown): void {
        super.writeSetting(key, value);
        const part = value == null && this.ownParts?.get(key);
        if (part) greet(part);
      }
    },
);
