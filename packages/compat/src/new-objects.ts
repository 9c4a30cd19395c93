import type { Class } from "./types";
import { Entity } from "@ramify/core/internal";
import { around, type Untyped } from "./extend";

/** What is done to each new object, in order: this package's conventions, and then the user's themes. */
export const conventions: ((object: Untyped) => void)[] = [];
export const themeFunctions = new Set<(object: Untyped) => void>();
const greeted = new WeakSet<object>();

/** An element is left out, since it follows its template. */
export function greet<T extends object>(object: T): T {
  if (greeted.has(object) || (object as Partial<Entity>).basis) return object;
  greeted.add(object);
  for (const visit of [...conventions, ...themeFunctions]) visit(object);
  const { template } = object as { template?: Entity };
  if (template) greet(template);
  return object;
}

/** A class as programs see it: with the types that they expect, and with each new object greeted. */
export function offered<Instance>(
  type: abstract new (...args: never[]) => object,
): Class<Instance> {
  return new Proxy(type, { construct: (...args) => greet(Reflect.construct(...args)) }) as never;
}

around(Entity, "partFor", (self, inner, key: string) => {
  const isNew = !self.ownParts?.has(key);
  const part = inner();
  return isNew && part ? greet(part) : part;
});
around(Entity, "applyConfig", (self, inner) => (greet(self), inner()));
