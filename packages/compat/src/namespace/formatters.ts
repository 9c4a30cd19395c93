import type { FormatterClass } from "../types";
import { greet } from "../new-objects";
import { Entity, isObject } from "@ramify/core/internal";
import { subclassOf } from "../extend";

/** A formatter's class that also takes a root before its settings, and has `new` as a function. */
export function offeredFormatter(base: new (settings?: object) => object): FormatterClass {
  const type = subclassOf(base);
  const make = (...args: unknown[]): object => {
    const settings = args.findLast((each) => isObject(each) && !(each instanceof Entity));
    return greet(new type(args.length > 1 ? (args[1] as object) : (settings as object)));
  };
  return new Proxy(type, {
    construct: (_, args) => make(...args),
    get: (target, key) => (key === "new" ? make : Reflect.get(target, key)),
  }) as never;
}
