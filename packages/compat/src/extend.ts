// Ramify's classes are never changed. Each has a subclass here, which is put together from what the other files
// say of it and of its base classes. So a page's other charts keep their behaviour.
import type { Sprite } from "@ramify/core";
import type { Entity } from "@ramify/core/internal";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what is added here is unknown to Ramify's types
export type Untyped = any;
/** An object with the members that this package adds. */
export type Open<T> = T & Record<string, Untyped>;
type Class<T> = { prototype: T };
type Constructor<T = Untyped> = new (...args: Untyped[]) => T;

/** What this package says of one of Ramify's classes, and so of all its subclasses. */
interface Changes {
  /** Holds the new members and settings. */
  additions: Untyped;
  overrides: ((Base: Constructor) => Class<object>)[];
}

/** By the prototype of each of Ramify's classes. */
export const changes = new Map<object, Changes>();
/** In the same way, and by their own prototypes too. */
const subclasses = new Map<object, Constructor>();

function changesTo({ prototype }: Class<Untyped>): Changes {
  if (subclasses.size) throw new Error("A class was changed after the first subclass was made.");
  if (!changes.has(prototype)) changes.set(prototype, { additions: {}, overrides: [] });
  return changes.get(prototype)!;
}

/** Adds methods and accessors. A subclass of Ramify's that has one of these names keeps its own. */
export function extend<T>(type: Class<T>, members: object & ThisType<Open<T>>): void {
  Object.defineProperties(changesTo(type).additions, Object.getOwnPropertyDescriptors(members));
}

/** Adds settings in the same way. Configs, adapters and `propertyFields` then know them too. */
export function declare(
  type: Class<Entity>,
  settings: Record<string, (prototype: Entity, name: string) => void>,
): void {
  const { additions } = changesTo(type);
  for (const [name, decorate] of Object.entries(settings)) decorate(additions, name);
}

/** Overrides methods and getters, which the compiler checks. The class has no fields, since its constructor never runs. */
export function override<T>(
  type: Class<T>,
  subclass: (Base: Constructor<Open<T>>) => Class<object>,
): void {
  changesTo(type).overrides.push(subclass);
}

/** This package's subclass of one of Ramify's classes. */
export function subclassOf<T extends Class<object>>(type: T): T {
  if (!subclasses.has(type.prototype)) {
    const made = assemble(type as never);
    subclasses.set(type.prototype, made).set(made.prototype, made);
  }
  return subclasses.get(type.prototype) as never;
}

function assemble(type: Constructor): Constructor {
  const chain: Untyped[] = [];
  for (let each = type.prototype; each; each = Object.getPrototypeOf(each)) chain.unshift(each);
  const overrides = chain.flatMap((each) => changes.get(each)?.overrides ?? []);
  const overridden = overrides.reduce((Base, subclass) => subclass(Base) as Constructor, type);

  const made = class extends type {};
  Object.defineProperty(made, "name", { value: type.name });
  Object.setPrototypeOf(made.prototype, overridden.prototype);
  const members = new Map<string, PropertyDescriptor>();
  const settings = Object.create(type.prototype.properties ?? null);
  for (const each of chain) {
    for (const name of Object.getOwnPropertyNames(each)) {
      members.delete(name);
      delete settings[name];
    }
    const { additions = {} } = changes.get(each) ?? {};
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(additions)))
      members.set(name, { ...member, enumerable: false });
    Object.assign(settings, additions.properties);
  }
  if (type.prototype.properties) members.set("properties", { value: settings });
  Object.defineProperties(made.prototype, Object.fromEntries(members));
  return made;
}

/** Whether an object is of one of this package's subclasses. */
export function isOurs(value: object): boolean {
  for (let each = value; (each = Object.getPrototypeOf(each));)
    if (subclasses.get(each)?.prototype === each) return true;
  return false;
}

/** Turns an object that Ramify has made for one of this package's into one of them. */
export function adopt<T extends object>(object: T): Open<T> {
  if (isOurs(object)) return object;
  return Object.setPrototypeOf(object, subclassOf(object.constructor).prototype);
}

/** Has the sprites that pass a test drawn by their own elements, and not as plain or joined paths. */
export function drawAlone<T extends Sprite>(
  type: Class<T>,
  test: (self: Open<T>) => unknown,
): void {
  override<Sprite>(
    type,
    (Base) =>
      class extends Base {
        override get isElaborate(): boolean {
          return super.isElaborate || !!test(this as never);
        }
      },
  );
}

const attachments = new WeakMap<object, Map<string, unknown>>();

/** A value that belongs to an object, made on first use. */
export function attached<Value>(owner: object, name: string, make: () => Value): Value {
  const values = attachments.get(owner) ?? attachments.set(owner, new Map()).get(owner)!;
  if (!values.has(name)) values.set(name, make());
  return values.get(name) as Value;
}
