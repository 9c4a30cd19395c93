import type { Stage } from "../../base/events/broadcast";
import type { Configurable, Property, PropertyTable } from "./configurable";
import { anything, type Kind } from "../../base/kinds";

type Decorator = (prototype: Configurable, key: string, accessors?: PropertyDescriptor) => void;

function getterOf({ part, record, alias }: Property, key: string): (this: Configurable) => unknown {
  if (part)
    return function () {
      return this.partFor(key);
    };
  if (record)
    return function () {
      return this.ownRecord(key);
    };
  if (alias)
    return function () {
      return Reflect.get(this, key);
    };
  return function () {
    return this.readSetting(key);
  };
}

/** Enters a setting in its class's table, and gives it accessors unless it has its own. */
function declare(property: Property): Decorator {
  return (prototype, key, accessors) => {
    if (!Object.hasOwn(prototype, "properties")) {
      Object.defineProperty(prototype, "properties", {
        value: Object.create(prototype.properties ?? null),
      });
    }
    prototype.properties[key] = property;
    if (accessors) return;
    const name = property.alias ?? key;
    Object.defineProperty(prototype, key, {
      configurable: true,
      get: getterOf(property, name),
      set(this: Configurable, value: unknown) {
        this.writeSetting(name, value);
      },
    });
  };
}

/**
 * Declares a setting: its kind, its default, and the stage that a change invalidates.
 *
 *     @property(kinds.size, 2, "layout") declare gap: number;
 */
export function property(kind: Kind, fallback?: unknown, stage: Stage = "paint"): Decorator {
  return declare({ kind, fallback, stage });
}

/** Declares a setting that passes down to the sprites inside. */
export function inherited(kind: Kind, fallback?: unknown): Decorator {
  return declare({ kind, fallback, stage: "paint", inherited: true });
}

/**
 * Declares an object that the entity owns: one that `make` builds on first use, or an optional one
 * whose config may leave out the `type` given here.
 */
export function part(make: (() => Configurable) | string, stage: Stage = "paint"): Decorator {
  const part = typeof make === "string" ? { implied: make } : { make };
  return declare({ kind: anything, stage, part });
}

/** Declares a plain object that may be edited in place, such as `dataFields`. */
export function record(stage: Stage, fallback?: object): Decorator {
  return declare({ kind: anything, stage, fallback, record: true });
}

/** Declares a second name for a setting. */
export function alias(name: string): Decorator {
  return declare({ kind: anything, stage: "paint", alias: name });
}

/** Every setting name in a table, inherited ones included. */
export function settingNames(table: PropertyTable): string[] {
  const names: string[] = [];
  for (const name in table) names.push(name);
  return names;
}

/** Whether a key can be assigned, as a setting or through an accessor of the class. */
export function hasSetter(entity: Configurable, key: string): boolean {
  for (let each: object = entity; each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    if (Object.getOwnPropertyDescriptor(each, key)?.set) return true;
  }
  return false;
}
