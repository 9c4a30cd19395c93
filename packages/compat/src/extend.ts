import { classFor, type Entity } from "@ramify/core/internal";

// This package is built with a copy of Ramify of its own, and these functions change that copy alone. So a
// page's other charts keep their behaviour, and other programs pay nothing.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what is added here is unknown to Ramify's types
export type Untyped = any;
/** An object with the members that this package adds. */
export type Open<T> = T & Record<string, Untyped>;
type Class<T> = { prototype: T };

/** Adds methods and accessors to a class. */
export function extend<T>(type: Class<T>, members: object & ThisType<Open<T>>): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    Object.defineProperty(type.prototype, name, { ...member, enumerable: false });
}

/** What each of an object's collaborators calls that object. */
const OWNERS: Record<string, string> = {
  modeler: "component",
  plotter: "chart",
};

/**
 * Finds a member such as `"show"`, or a collaborator's such as `"plotter.arrange"`. Other classes may have the same
 * collaborator, and for theirs `selfOf` gives nothing.
 */
function locate(
  type: Class<Untyped>,
  path: string,
): { prototype: Untyped; name: string; selfOf(holder: Untyped): Untyped } {
  const [job, name] = path.split(".") as [string, string?];
  const prototype = name ? classFor(type.prototype, job)?.prototype : type.prototype;
  if (!prototype || !((name ?? job) in prototype))
    throw new Error(`Ramify has no member ${path} to wrap.`);
  if (!name) return { prototype, name: job, selfOf: (holder) => holder };
  const selfOf = ({ [OWNERS[job]!]: self }: Untyped): unknown =>
    self instanceof (type as Untyped) && self;
  return { prototype, name, selfOf };
}

/** Puts a function around a method. `inner` calls the method, with the same arguments unless it is given others. */
export function around<T>(
  type: Class<T>,
  path: string,
  outer: (self: Open<T>, inner: (...args: Untyped[]) => Untyped, ...args: Untyped[]) => unknown,
): void {
  const { prototype, name, selfOf } = locate(type, path);
  // An inherited method is looked up on each call, since it may be wrapped later.
  const own = Object.hasOwn(prototype, name) ? prototype[name] : undefined;
  const base = Object.getPrototypeOf(prototype);
  prototype[name] = function (this: Untyped, ...args: unknown[]): unknown {
    const inner = (...others: unknown[]): unknown =>
      (own ?? base[name]).apply(this, others.length ? others : args);
    const self = selfOf(this);
    return self ? outer(self, inner, ...args) : inner();
  };
}

/** The same for a getter. A setter stays as it is. */
export function aroundGetter<T>(
  type: Class<T>,
  path: string,
  outer: (self: Open<T>, value: Untyped) => unknown,
): void {
  const { prototype, name, selfOf } = locate(type, path);
  let holder: object = prototype;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const member = Object.getOwnPropertyDescriptor(holder, name)!;
  Object.defineProperty(prototype, name, {
    ...member,
    get(this: Untyped) {
      const [self, value] = [selfOf(this), member.get!.call(this)];
      return self ? outer(self, value) : value;
    },
  });
}

/** Adds settings to a class, which configs, adapters and `propertyFields` then know too. */
export function declare(
  type: Class<Entity>,
  settings: Record<string, (prototype: Entity, name: string) => void>,
): void {
  for (const [name, decorate] of Object.entries(settings)) decorate(type.prototype, name);
}

/** Has the sprites that pass a test drawn by their own elements, and not as plain or joined paths. */
export function drawAlone<T extends Entity>(
  type: Class<T>,
  test: (self: Open<T>) => unknown,
): void {
  around(type, "listens", (self, inner, event) => inner() || (event === "inited" && !!test(self)));
}

const attachments = new WeakMap<object, Map<string, unknown>>();

/** A value that belongs to an object, made on first use. */
export function attached<Value>(owner: object, name: string, make: () => Value): Value {
  const values = attachments.get(owner) ?? attachments.set(owner, new Map()).get(owner)!;
  if (!values.has(name)) values.set(name, make());
  return values.get(name) as Value;
}
