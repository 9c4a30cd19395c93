import type { Stage } from "../../base/events/broadcast";
import type { Entity } from "./entity";
import { anything, type Kind } from "../../base/kinds";

/** Everything that is known about one setting of a class. */
export interface Property {
  readonly kind: Kind;
  readonly stage: Stage;
  readonly fallback?: unknown;
  /** The value passes down from a sprite to those inside it. */
  readonly inherited?: boolean;
  /** The value is an object that the entity owns, and that a config merges into. */
  readonly part?: Part;
  /** The value is a plain object whose edits are noticed, and that a config merges into. */
  readonly record?: boolean;
  /** The setting that this one is a second name for. */
  readonly alias?: string;
}

export interface Part {
  /** Makes the part on first use. Without it, the part is absent until one is assigned. */
  readonly make?: () => Entity;
  /** The class that a config with no `type` stands for. */
  readonly implied?: string;
}

/** A class's settings by name. It inherits from the table of its base class. */
export type PropertyTable = Record<string, Property | undefined>;

type Decorator = (prototype: Entity, key: string, accessors?: PropertyDescriptor) => void;

/** Enters a setting in its class's table, and gives it accessors unless it has its own. */
function declare(
  property: Property,
  get = (entity: Entity, key: string) => entity.resolver.read(key),
): Decorator {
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
      get(this: Entity) {
        return get(this, name);
      },
      set(this: Entity, value: unknown) {
        this.resolver.write(name, value);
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
export function part(make: (() => Entity) | string, stage: Stage = "paint"): Decorator {
  const part = typeof make === "string" ? { implied: make } : { make };
  return declare({ kind: anything, stage, part }, (entity, key) => entity.assembly.part(key));
}

/** Declares a plain object that may be edited in place, such as `dataFields`. */
export function record(stage: Stage, fallback?: object): Decorator {
  return declare({ kind: anything, stage, fallback, record: true }, (entity, key) =>
    entity.resolver.record(key),
  );
}

/** Declares a second name for a setting. */
export function alias(name: string): Decorator {
  return declare({ kind: anything, stage: "paint", alias: name }, (entity) =>
    Reflect.get(entity, name),
  );
}

/** Every setting name in a table, inherited ones included. */
export function settingNames(table: PropertyTable): string[] {
  const names: string[] = [];
  for (const name in table) names.push(name);
  return names;
}

/** Whether a key can be assigned, as a setting or through an accessor of the class. */
export function hasSetter(entity: Entity, key: string): boolean {
  for (let each: object = entity; each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    if (Object.getOwnPropertyDescriptor(each, key)?.set) return true;
  }
  return false;
}
